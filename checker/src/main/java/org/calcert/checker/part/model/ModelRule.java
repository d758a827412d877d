package org.calcert.checker.part.model;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.calcert.certificate.Model;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.part.Parts;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Asserted;
import org.jspecify.annotations.Nullable;

/** A model makes every active assertion true. Only new assertions are evaluated, and those that a change reaches. */
public final class ModelRule {
    private final Definitions definitions;
    private final Lemmas lemmas;
    private final Parts parts;
    private final Assignment assignment;
    private final ClaimRule claims;
    private final Evaluation evaluation;

    /** This assertion and each below it is either open or listed as satisfied by its formula's memo. */
    private @Nullable Asserted covered;

    public ModelRule(Definitions definitions, Lemmas lemmas, Parts parts) {
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.parts = parts;
        this.assignment = new Assignment(definitions);
        this.claims = new ClaimRule(definitions, lemmas, parts);
        this.evaluation = new Evaluation(definitions.formulas(), assignment, claims, null);
    }

    /** Takes over the values of a model, on which later ones may build even if it is never verified. */
    public void update(Model model) {
        evaluation.forget(assignment.update(model));
        evaluation.models++;
    }

    /** Returns null if the latest model is right, or else a fault that is no forgery in an entry of this version. */
    public @Nullable String verify(Model model, @Nullable Asserted top, int version) {
        if (model.inexact() != null) {
            solution(model).satisfies(top);
            return null;
        }
        while (covered != null && !covered.isActive()) {
            covered = covered.below;
        }
        Deque<Asserted> open = evaluation.open;
        for (Asserted each = top; each != null && each != covered; each = each.below) {
            open.push(each);
        }
        covered = top;
        String excuse = null;
        List<Asserted> skipped = new ArrayList<>();
        do {
            evaluation.forget(evaluation.displaced);
            evaluation.displaced.clear();
            claims.verify(model.claims(), evaluation);
            while (!open.isEmpty()) {
                Asserted asserted = open.pop();
                try {
                    verify(asserted);
                } catch (Violation violation) {
                    if (asserted.origin.version() <= version) {
                        throw violation;
                    }
                    skipped.add(asserted);
                    excuse = "line " + asserted.origin.line()
                            + " has an assertion that version " + version
                            + " of the format skips, and the model fails: "
                            + violation.getMessage();
                }
            }
        } while (!evaluation.displaced.isEmpty());
        open.addAll(skipped);
        return excuse;
    }

    /** Whether the latest model may rest on a value of 1/0 other than 0. */
    public boolean hasNonzeroReciprocalOfZero() {
        return evaluation.hasNonzeroReciprocalOfZero();
    }

    /** The latest model, to be judged from nothing. */
    public Solution solution(Model model) {
        return new Solution(model, assignment, definitions, lemmas, parts);
    }

    private void verify(Asserted asserted) {
        Worker.spend(50);
        if (asserted.isActive()) {
            evaluation.require(asserted);
            evaluation.memo(asserted.literal).satisfied.add(asserted);
        }
    }
}
