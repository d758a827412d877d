package org.calcert.checker.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Model;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Violation;
import org.calcert.checker.script.Asserted;
import org.jspecify.annotations.Nullable;

/** A model makes every active assertion true. One object verifies a whole model, and then each model of changes. */
public final class ModelRule {
    private final Assignment assignment;
    private final ClaimRule claims;
    private final Evaluation evaluation;

    /** For a formula, the assertions of it or its negation that were found true since it was last forgotten. */
    private final Map<Integer, List<Asserted>> satisfied = new HashMap<>();

    /** The top of the assertion stack at the last model, which made it and all below it true. */
    private @Nullable Asserted covered;

    public ModelRule(Definitions definitions, Lemmas lemmas) {
        this.assignment = new Assignment(definitions);
        this.claims = new ClaimRule(definitions, lemmas);
        this.evaluation = new Evaluation(definitions.formulas(), assignment, claims);
    }

    public void verify(Model model, @Nullable Asserted top) {
        while (covered != null && !covered.isActive()) {
            covered = covered.below();
        }
        List<Asserted> open = new ArrayList<>();
        for (Asserted asserted = top; asserted != null && asserted != covered; asserted = asserted.below()) {
            open.add(asserted);
        }
        evaluation.overZero.fixed.clear();
        evaluation.negativeRoot.fixed.clear();
        Collection<Integer> stale = assignment.update(model);
        do {
            List<Integer> forgotten = new ArrayList<>();
            for (int node : stale) {
                evaluation.forget(node, forgotten);
            }
            evaluation.displaced.clear();
            claims.verify(model.claims(), evaluation, forgotten);
            for (int node : forgotten) {
                open.addAll(satisfied.getOrDefault(node, List.of()));
                satisfied.remove(node);
            }
            for (Asserted asserted : open) {
                if (asserted.isActive()) {
                    verify(asserted);
                }
            }
            open.clear();
            stale = evaluation.displaced;
        } while (!stale.isEmpty());
        covered = top;
    }

    private void verify(Asserted asserted) {
        int truth = evaluation.truth(asserted.literal());
        if (truth <= 0) {
            throw new Violation(
                    "model",
                    "the " + (asserted.origin().assumption() ? "assumption" : "assertion") + " on line "
                            + asserted.origin().line()
                            + (truth < 0 ? " is false" : " lacks a claim"));
        }
        List<Asserted> same = satisfied.getOrDefault(Math.abs(asserted.literal()), new ArrayList<>(1));
        same.add(asserted);
        satisfied.put(Math.abs(asserted.literal()), same);
    }
}
