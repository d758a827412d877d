package org.calcert.checker.part.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Model;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Parts;
import org.calcert.checker.part.interpretation.Interpretation;
import org.calcert.checker.part.interpretation.Interpretations;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.proof.Lemmas;

/** An {@code exists} is true if its body is; and a valid clause's literal is true if all its others are false. */
final class ClaimRule {
    private static final String RULE = "claim";
    private static final String NEEDLESS = "not an exists, or an atom that has no value";

    private final Definitions definitions;
    private final Lemmas lemmas;
    private final Parts parts;

    /** The formulas that are false by what the model says of functions and sorts. */
    private Set<Integer> denied = Set.of();

    /** For each claimed formula, the claims whose check has not begun. Renamings can give one formula several. */
    private Map<Integer, Deque<Model.Claim>> waiting = new HashMap<>();

    ClaimRule(Definitions definitions, Lemmas lemmas, Parts parts) {
        this.parts = parts;
        this.definitions = definitions;
        this.lemmas = lemmas;
    }

    /** Puts these claims in the place of the earlier ones, and verifies each. */
    void verify(List<Model.Claim> claims, Evaluation evaluation) {
        evaluation.forget(waiting.keySet());
        evaluation.forget(denied);
        waiting = new HashMap<>();
        Interpretation interpretation = null;
        for (Model.Claim claim : claims) {
            if (claim.interprets()) {
                interpretation = interpretation == null
                        ? ((Interpretations) parts.owner(claim)).of(claims, definitions)
                        : interpretation;
                continue;
            }
            int formula = Math.abs(literal(claim));
            Node node = definitions.formulas().node(formula);
            Violation.unless(node.kind() == Node.Kind.EXISTS || node.isAtom(), RULE, NEEDLESS);
            waiting.computeIfAbsent(formula, key -> new ArrayDeque<>()).add(claim);
        }
        denied = interpretation == null ? Set.of() : interpretation.denied();
        evaluation.forget(denied);
        evaluation.forget(waiting.keySet());
        for (Map.Entry<Integer, Deque<Model.Claim>> each : waiting.entrySet()) {
            evaluation.truth(each.getKey());
            boolean atom = definitions.formulas().node(each.getKey()).isAtom();
            Violation.unless(!atom || evaluation.memo(each.getKey()).inexact, RULE, NEEDLESS);
            while (!each.getValue().isEmpty()) {
                truth(each.getKey(), evaluation);
            }
        }
        if (interpretation != null) {
            interpretation.requireExactBodies(evaluation::isApproximated);
            interpretation.requireAgreement(evaluation.valued(), evaluation);
        }
    }

    private int literal(Model.Claim claim) {
        return claim instanceof Model.Derived derived
                ? definitions.literal(derived.literal())
                : definitions.exists(((Model.Witness) claim).of()).literal();
    }

    /** The truth value of a formula by its next claim, which is verified first; unknown if it never had one. */
    int truth(int formula, Evaluation evaluation) {
        Deque<Model.Claim> claims = waiting.get(formula);
        if (claims == null) {
            return denied.contains(formula) ? -1 : 0;
        }
        Violation.unless(!claims.isEmpty(), RULE, "claims rest on each other in a circle");
        Model.Claim claim = claims.remove();
        int claimed = literal(claim);
        if (claim instanceof Model.Derived derived) {
            Lemma lemma = lemmas.get(derived.step());
            Violation.unless(lemma.isValid(), RULE, "the step rests on an input");
            Violation.unless(lemma.clause().contains(claimed), RULE, "the step's clause lacks the literal");
            for (int other : lemma.clause().literals()) {
                Violation.unless(other == claimed || evaluation.truth(other) < 0, RULE, "another literal is not false");
            }
        } else {
            int body = definitions.exists(((Model.Witness) claim).of()).body();
            Violation.unless(evaluation.truth(body) > 0, RULE, "the body is not true at the witness");
        }
        return Integer.signum(claimed);
    }
}
