package org.calcert.solver.derive.condition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/** Keeps the strongest of a conjunction's constraints on polynomials that differ only in scale and constant term. */
final class Tightening {
    /** The constraint compares its form with the threshold. */
    private record Comparison(Literal constraint, Rational threshold) {
        boolean allows(Rational value) {
            return constraint.allows(Integer.signum(value.compareTo(threshold)));
        }

        boolean isTighterThan(@Nullable Comparison other, int direction) {
            int order = other == null ? 1 : direction * threshold.compareTo(other.threshold);
            return order > 0 || order == 0 && constraint.isStrict();
        }
    }

    private Tightening() {}

    /** An equivalent conjunction; falsity alone if the constraints on one form contradict each other. */
    static List<Literal> of(Formulas formulas, Collection<Literal> conjuncts) {
        List<Literal> kept = new ArrayList<>();
        Map<Polynomial, List<Comparison>> byForm = new LinkedHashMap<>();
        for (Literal conjunct : conjuncts) {
            if (conjunct.isConstraint()) {
                Polynomial p = conjunct.polynomial();
                Polynomial form = p.withoutConstant();
                Rational threshold = Rational.of(p.constantTerm().negate(), form.content());
                byForm.computeIfAbsent(form.primitive(), unused -> new ArrayList<>())
                        .add(new Comparison(conjunct, threshold));
            } else {
                kept.add(conjunct);
            }
        }
        for (List<Comparison> group : byForm.values()) {
            if (!tighten(formulas, group, kept)) {
                return new ArrayList<>(List.of(formulas.truth().not()));
            }
        }
        return kept;
    }

    private static boolean tighten(Formulas formulas, List<Comparison> group, List<Literal> kept) {
        Comparison lower = null;
        Comparison upper = null;
        for (Comparison each : group) {
            if (!each.constraint.allows(-1) && each.isTighterThan(lower, 1)) {
                lower = each;
            }
            if (!each.constraint.allows(1) && each.isTighterThan(upper, -1)) {
                upper = each;
            }
        }
        if (lower != null && upper != null && lower.threshold.compareTo(upper.threshold) >= 0) {
            Rational only = lower.threshold;
            kept.add(formulas.zero(lower.constraint.polynomial()));
            return group.stream().allMatch(each -> each.allows(only));
        }
        for (Comparison each : group) {
            boolean inside =
                    (lower == null || lower.allows(each.threshold)) && (upper == null || upper.allows(each.threshold));
            if (each == lower || each == upper) {
                Polynomial p = each.constraint.polynomial();
                boolean excluded = group.stream()
                        .anyMatch(other -> other.constraint == formulas.zero(p).not());
                kept.add(excluded ? formulas.hasSign(p, each.constraint.direction()) : each.constraint);
            } else if (each.constraint.isDisequation() && inside && !isAt(lower, each) && !isAt(upper, each)) {
                kept.add(each.constraint);
            }
        }
        return true;
    }

    private static boolean isAt(@Nullable Comparison bound, Comparison other) {
        return bound != null && bound.threshold.equals(other.threshold);
    }
}
