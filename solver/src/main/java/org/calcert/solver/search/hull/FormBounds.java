package org.calcert.solver.search.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.jspecify.annotations.Nullable;

/** The bounds on one form that hold however a few clauses are satisfied. */
final class FormBounds {
    private FormBounds() {}

    /** Unit clauses: at most one for each direction, and none that is among the clauses already. */
    static List<Step> of(Formulas formulas, List<Problem.Clause> clauses, Collection<Threshold> thresholds) {
        Entailment entailment = new Entailment();
        clauses.forEach(clause -> entailment.add(clause.step()));
        List<Step> bounds = new ArrayList<>();
        for (int direction = -1; direction <= 1; direction += 2) {
            Step bound = bound(formulas, entailment, thresholds, direction);
            if (bound != null) {
                bounds.add(bound);
            }
        }
        return bounds;
    }

    /** Finds a disjunction of bounds that follows, and asks again without its weakest until none does. */
    private static @Nullable Step bound(
            Formulas formulas, Entailment entailment, Collection<Threshold> thresholds, int direction) {
        Map<Literal, Threshold> allowed = new LinkedHashMap<>();
        for (Threshold threshold : thresholds) {
            if (threshold.bounds(direction)) {
                allowed.put(threshold.constraint(), threshold);
            }
        }
        Comparator<Threshold> byWeakness = Comparator.comparing(
                        (Threshold t) -> direction > 0 ? t.value() : t.value().negate())
                .thenComparing(t -> !t.constraint().isStrict());
        Step disjunction = null;
        List<Threshold> cases = List.of();
        while (!allowed.isEmpty()) {
            Step found = entailment.find(List.copyOf(allowed.keySet()));
            if (found == null) {
                break;
            }
            if (found.clause().length == 0) {
                return found;
            }
            disjunction = found;
            cases = Arrays.stream(found.clause())
                    .map(literal -> Objects.requireNonNull(allowed.get(literal)))
                    .toList();
            Threshold weakest = Collections.max(cases, byWeakness);
            allowed.values().removeIf(other -> byWeakness.compare(other, weakest) >= 0);
        }
        return disjunction == null || cases.size() < 2
                ? null
                : join(formulas, disjunction, cases, Collections.max(cases, byWeakness), direction);
    }

    private static Step join(
            Formulas formulas, Step disjunction, List<Threshold> cases, Threshold weakest, int direction) {
        Polynomial p = weakest.constraint().polynomial();
        Literal bound = weakest.constraint().isEquation()
                ? formulas.hasSign(p, direction).not()
                : weakest.constraint();
        List<Step> hints = new ArrayList<>();
        for (Threshold each : cases) {
            if (each.constraint() != bound) {
                hints.add(new Contradiction()
                        .add(each.constraint(), each.weight().multiply(Rational.of(-direction)))
                        .add(bound.not(), weakest.weight())
                        .linear());
            }
        }
        hints.add(disjunction);
        return Step.resolution(hints, bound);
    }
}
