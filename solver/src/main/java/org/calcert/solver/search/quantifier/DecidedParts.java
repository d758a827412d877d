package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.Outcome;

/** The outcomes of parts with quantifiers. Each is found once, and kept while its part is active and a while longer. */
final class DecidedParts {
    /** So many outcomes are kept beyond those of the present query, since a pop may bring their parts back. */
    private static final int FORMER_PARTS = 32;

    private final QuantifierSearch search;

    /** Gets the parts that have only outer existentials. */
    private final Engine engine;

    /** By a part's assertions, in the order of their last use. */
    private final Map<List<Literal>, Outcome> outcomes = new LinkedHashMap<>(16, 0.75f, true);

    DecidedParts(QuantifierSearch search) {
        this.search = search;
        this.engine = new Engine(search.context.formulas(), search.options, search.context.statistics());
    }

    /** A model must not be asked for more values, which would then pass for the part's. */
    Outcome outcome(List<Literal> part) {
        Outcome outcome = outcomes.get(part);
        if (outcome == null) {
            outcome = outcome(part, search.decide(part, new HashSet<>(part), engine));
            outcomes.put(part, outcome);
        }
        return outcome;
    }

    void forgetAllBut(int activeParts) {
        while (outcomes.size() > activeParts + FORMER_PARTS) {
            outcomes.remove(outcomes.keySet().iterator().next());
        }
    }

    private Outcome outcome(List<Literal> literals, Decision decision) {
        if (decision instanceof Decision.Refuted refuted) {
            return new Outcome.Unsat(fromInputs(refuted.step()));
        } else if (decision instanceof Decision.Satisfied satisfied) {
            List<Claim> claims = satisfied.claims().get();
            if (claims != null) {
                return new Outcome.Sat(complete(satisfied.model(), literals, claims), claims);
            }
        }
        return new Outcome.Unknown("incomplete");
    }

    /** The empty clause, from one that denies assertions. */
    static Step fromInputs(Step step) {
        List<Step> hints = new ArrayList<>();
        for (Literal denial : step.clause()) {
            if (!denial.isFalse()) {
                hints.add(Step.input(denial.not()));
            }
        }
        hints.add(step);
        return Step.resolution(hints);
    }

    /** A model with a value for all that the literals and the claims speak of, and for nothing else. */
    private Interpretation complete(Interpretation found, List<Literal> literals, List<Claim> claims) {
        List<Literal> reached = new ArrayList<>(literals);
        claims.forEach(claim -> Collections.addAll(reached, claim.step().clause()));
        Occurrences occurrences = search.occurrences;
        int[] variables = occurrences.withParts(
                Occurrences.union(reached.stream().map(occurrences::parameters).toList()));
        Arrays.stream(variables).forEach(found::value);
        List<Literal> trues = occurrences.leaves(reached).stream()
                .filter(leaf -> leaf.kind() == Formula.Kind.BOOL)
                .map(leaf -> found.holds(leaf.literal())
                        ? leaf.literal()
                        : leaf.literal().not())
                .toList();
        Assignment values = new Assignment();
        found.assignment().values().forEach(values::add);
        trues.forEach(values::add);
        claims.forEach(claim -> values.add(claim.literal()));
        Interpretation model = new Interpretation(search.context.formulas(), search.context.algebra(), values)
                .within(found.structure());
        Arrays.stream(variables).forEach(model::value);
        if (!model.satisfies(trues)) {
            throw new IllegalStateException("a value does not fit its definition");
        }
        return model;
    }
}
