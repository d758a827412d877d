package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Gives a refuted cell a step of its own, whose clause denies the signs of the cell's bounds. A covering spells out
 * every use of a cell, so along a chain of constraints its size multiplies with each link. A clause is proved once.
 */
final class CellLemma {
    /** A smaller proof is spelt out about as fast as the cell is projected to all its lower levels. */
    private static final long LEAST_SIZE = 40;

    /** That projection may never be needed otherwise, so it may cost only as much as a few uses of the cell. */
    private static final long BUDGET_PER_CELL = 1000;

    private final Context context;
    private final Closure closure;
    private final VariableOrder order;
    private final Point point = new Point();

    /** The constraints that hold in the cell. */
    private final Set<Literal> description = new LinkedHashSet<>();

    private CellLemma(Context context, Closure closure, VariableOrder order) {
        this.context = context;
        this.closure = closure;
        this.order = order;
    }

    /** The same interval with a lemma for its reason, or else the one that was given. It has no quantifier. */
    static Interval shorten(Context context, Closure closure, Line line, Interval interval) {
        Conflict conflict = interval.conflict();
        if (conflict.size < LEAST_SIZE || conflict.pinned) {
            return interval;
        }
        CellLemma lemma = new CellLemma(context, closure, line.order());
        Interval shorter = Work.within(BUDGET_PER_CELL * conflict.size, () -> lemma.of(line, interval));
        return shorter != null ? shorter : interval;
    }

    private @Nullable Interval of(Line original, Interval interval) {
        List<Integer> lower = Arrays.stream(interval.variables())
                .boxed()
                .filter(variable -> order.level(variable) < order.level(original.variable()))
                .sorted(Comparator.comparingInt(variable -> -order.level(variable)))
                .toList();
        for (int variable : lower) {
            Real value = Objects.requireNonNull(original.point().get(variable));
            if (!value.isRational()) {
                return null;
            }
            point.set(variable, value);
        }
        Conflict whole = coverLine(line(original.variable()), interval);
        for (int i = 0; i < lower.size() && whole != null; i++) {
            Line line = line(lower.get(i));
            Sample sample = new Sample(Objects.requireNonNull(point.get(line.variable())), null, false);
            whole = coverLine(line, Generalization.around(line, closure, whole, sample));
        }
        if (whole == null) {
            return null;
        }
        Literal[] clause = description.stream().map(Literal::not).toArray(Literal[]::new);
        Conflict leaf = new Conflict(context.algebra(), whole.step(clause));
        Sample sample = sample(interval);
        original.point().set(original.variable(), sample.value());
        try {
            return Generalization.around(original, closure, leaf, sample);
        } finally {
            original.point().unset(original.variable());
        }
    }

    private Line line(int variable) {
        return new Line(context.algebra(), order, point, variable);
    }

    private static Sample sample(Interval interval) {
        Rational inside = interval.cell().sample();
        return inside != null
                ? Sample.of(inside)
                : new Sample(
                        Objects.requireNonNull(interval.start().number()),
                        interval.start().finiteRoot(),
                        true);
    }

    /** Covers the rest of the line by the signs of the interval's bounds; null if they hold elsewhere too. */
    private @Nullable Conflict coverLine(Line line, Interval interval) {
        List<Literal> signs = signs(line, interval);
        List<Interval> intervals = new ArrayList<>(List.of(interval));
        Gaps gaps = new Gaps();
        gaps.remove(interval);
        while (!gaps.isEmpty()) {
            Sample sample = gaps.simplest(false);
            point.set(line.variable(), sample.value());
            Literal violated = signs.stream()
                    .filter(sign -> !sign.allows(context.algebra().sign(sign.polynomial(), point)))
                    .findFirst()
                    .orElse(null);
            if (violated == null) {
                return null;
            }
            Conflict leaf = new Conflict(context.algebra(), new Covering.FalseConstraint(violated), List.of(violated));
            Interval outside = Generalization.around(line, closure, leaf, sample);
            intervals.add(outside);
            gaps.remove(outside);
        }
        description.addAll(signs);
        return Characterization.of(line, Sweep.choose(intervals, closure), false);
    }

    private List<Literal> signs(Line line, Interval interval) {
        point.set(line.variable(), sample(interval).value());
        List<Literal> signs = new ArrayList<>();
        for (Cut bound : List.of(interval.start(), interval.end())) {
            if (bound.root() != null) {
                Polynomial p = bound.finiteRoot().polynomial();
                int sign = context.algebra().sign(p, point);
                signs.add(
                        sign != 0 && interval.cell().closed()
                                ? context.formulas().hasSign(p, -sign).not()
                                : context.formulas().hasSign(p, sign));
            }
        }
        return signs;
    }
}
