package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a linear cost under linear constraints, from a point that satisfies them. Over the reals it finds the infimum.
 * With whole variables it finds the best point of a short branch and bound, and whether the cost is unbounded.
 */
public final class LinearProgram {
    /**
     * Where the cost is least.
     *
     * @param point satisfies the constraints
     * @param limit with the direction, the points limit + s·direction. They satisfy the constraints for each small
     *     s &gt; 0, or if the cost is unbounded for each whole s ≥ 0.
     * @param direction empty if the point itself has the least cost
     * @param duals by the number of a constraint, from 0, the multiple of its polynomial that is taken off the cost to leave
     *     the least cost; null where that is no proof, as with whole variables
     */
    public record Vertex(
            Map<Integer, Rational> point,
            Map<Integer, Rational> limit,
            Map<Integer, Rational> direction,
            boolean unbounded,
            @Nullable Map<Integer, Rational> duals) {}

    /** The search around this program branches too, and learns as it does, so a long tree here would be wasted. */
    private static final int NODES = 40;

    /** So that a point that stands for an infimum is visibly close to it. */
    private static final Rational NEAR = Rational.of(1, 1000);

    private final Simplex simplex = new Simplex();
    private final Map<Integer, Column> variables = new LinkedHashMap<>();
    private final Map<Polynomial, Column> forms = new HashMap<>();
    private final List<Column> whole = new ArrayList<>();
    private final IntFunction<Rational> start;
    private final IntPredicate isWhole;
    /** For each constraint, its polynomial without the constant over the form of its column. A bound's reason is a place here. */
    private final List<Rational> scales = new ArrayList<>();

    private Delta[] best = {};
    private int nodes;
    private boolean crossed;

    public LinearProgram(IntFunction<Rational> start, IntPredicate isWhole) {
        this.start = start;
        this.isWhole = isWhole;
    }

    /** Requires that p, which is linear and not constant, has the sign, or else is 0 if that is not strict. */
    public void require(Polynomial p, int sign, boolean strict) {
        Polynomial form = p.withoutConstant();
        Rational scale = Rational.of(form.content().abs().multiply(BigInteger.valueOf(form.leadingSign())));
        Rational threshold = Rational.of(p.constantTerm().negate()).divide(scale);
        scales.add(scale);
        Column column = column(form.primitive());
        int side = -sign * form.leadingSign();
        if (side == 0) {
            crossed |= !tighten(column, 1, Delta.of(threshold, Rational.ZERO));
            crossed |= !tighten(column, -1, Delta.of(threshold, Rational.ZERO));
            return;
        }
        Delta bound = Delta.of(threshold, Rational.of(strict ? -side : 0));
        crossed |= !tighten(
                column, side, Arrays.stream(form.variables()).allMatch(isWhole) ? bound.rounded(-side) : bound);
    }

    private Column column(int variable) {
        Column column = variables.get(variable);
        if (column == null) {
            column = simplex.newColumn(null);
            column.value = Delta.of(start.apply(variable), Rational.ZERO);
            variables.put(variable, column);
            if (isWhole.test(variable)) {
                whole.add(column);
            }
        }
        return column;
    }

    private Column column(Polynomial form) {
        if (form.termCount() == 1) {
            return column(form.monomial(0).variable(0));
        }
        Column slack = forms.get(form);
        if (slack == null) {
            slack = newSlack(form);
            forms.put(form, slack);
        }
        return slack;
    }

    private Column newSlack(Polynomial form) {
        int[] indices = new int[form.termCount()];
        for (int term = 0; term < indices.length; term++) {
            indices[term] = column(form.monomial(term).variable(0)).index;
        }
        return simplex.newColumn(Row.defining(form, indices, simplex.size()));
    }

    /** False if the bound crosses the opposite one. */
    private boolean tighten(Column column, int direction, Delta value) {
        Bound previous = column.bound(direction);
        Bound opposite = column.bound(-direction);
        if (opposite != null && opposite.value().compare(value) == direction) {
            return false;
        } else if (previous == null || previous.value().compare(value) == direction) {
            simplex.tighten(new Bound(column, direction, value, scales.size() - 1, previous, 0, 0));
        }
        return true;
    }

    /** A point that satisfies the constraints over the reals, or null. For this, the start may be any point. */
    public @Nullable Map<Integer, Rational> feasiblePoint() {
        if (crossed || simplex.check(Long.MAX_VALUE) != null) {
            return null;
        }
        best = values();
        Rational delta = delta(Rational.ONE);
        return byVariable(i -> best[i].at(delta));
    }

    /** For a linear cost that is not constant. May be called once. */
    public Vertex minimize(Polynomial cost) {
        Column goal = newSlack(cost.withoutConstant());
        // The bound also keeps the goal's row in the tableau.
        tighten(goal, 1, simplex.value(goal));
        Delta[] first = values();
        best = first;
        Primal.Edge edge = Primal.minimize(simplex, goal);
        if (edge != null) {
            return unbounded(first, edge);
        }
        if (fractional() != null) {
            keepWholeValues(goal, first);
        }
        branch(goal);
        boolean approached = best[goal.index].infinitesimal().signum() > 0;
        Rational delta = delta(approached ? NEAR : Rational.ONE);
        Map<Integer, Rational> point = byVariable(i -> best[i].at(delta));
        Map<Integer, Rational> duals = whole.isEmpty() ? duals(goal) : null;
        return approached
                ? new Vertex(
                        point, byVariable(i -> best[i].real()), byVariable(i -> best[i].infinitesimal()), false, duals)
                : new Vertex(point, point, Map.of(), false, duals);
    }

    /** At the minimum, each column of the goal's row is at the bound that keeps it from lowering the goal. */
    private Map<Integer, Rational> duals(Column goal) {
        Row row = Objects.requireNonNull(goal.row);
        Map<Integer, Rational> duals = new TreeMap<>();
        for (int i = 0; i < row.columns.length; i++) {
            if (i != goal.place) {
                Rational slope = Rational.of(row.coefficient(i).negate(), row.coefficient(goal.place));
                int reason = Objects.requireNonNull(
                                simplex.column(row.columns[i]).bound(-slope.signum()))
                        .reason();
                duals.put(reason, slope.divide(scales.get(reason)));
            }
        }
        return duals;
    }

    /** An edge without end leads on from every feasible point, and its multiples take whole points to whole ones. */
    private Vertex unbounded(Delta[] first, Primal.Edge edge) {
        Delta[] before = values();
        simplex.move(edge.column(), Delta.of(Rational.of(edge.direction()), Rational.ZERO));
        Delta[] after = values();
        Rational scale = Rational.ONE;
        for (Column column : whole) {
            Rational step = after[column.index].minus(before[column.index]).real();
            scale = scale.multiply(Rational.of(step.multiply(scale).denominator()));
        }
        Rational factor = scale;
        Map<Integer, Rational> point = byVariable(i -> first[i].real());
        return new Vertex(
                point, point, byVariable(i -> after[i].minus(before[i]).real().multiply(factor)), true, null);
    }

    /** The best point with the first one's whole values. Without it, a search could creep towards it for ever. */
    private void keepWholeValues(Column goal, Delta[] first) {
        List<@Nullable Bound> saved = new ArrayList<>();
        for (Column column : whole) {
            for (int direction = -1; direction <= 1; direction += 2) {
                saved.add(column.bound(direction));
                tighten(column, direction, first[column.index]);
            }
        }
        branch(goal);
        for (int i = 0; i < saved.size(); i++) {
            whole.get(i / 2).setBound(2 * (i % 2) - 1, saved.get(i));
        }
    }

    private void branch(Column goal) {
        if (nodes++ >= NODES || simplex.check(Long.MAX_VALUE) != null) {
            return;
        }
        Primal.minimize(simplex, goal);
        if (goal.value.compare(best[goal.index]) >= 0) {
            return;
        }
        Column column = fractional();
        if (column == null) {
            best = values();
            return;
        }
        Delta value = simplex.value(column);
        int nearer = value.real().subtract(value.real().floor()).compareTo(Rational.of(1, 2)) > 0 ? 1 : -1;
        for (int direction : new int[] {nearer, -nearer}) {
            Bound previous = column.bound(-direction);
            if (tighten(column, -direction, value.rounded(direction))) {
                branch(goal);
            }
            column.setBound(-direction, previous);
        }
    }

    private @Nullable Column fractional() {
        Work.spend(5L * whole.size());
        for (Column column : whole) {
            if (!simplex.value(column).isWhole()) {
                return column;
            }
        }
        return null;
    }

    private Delta[] values() {
        Work.spend(5L * simplex.size());
        Delta[] values = new Delta[simplex.size()];
        Arrays.setAll(values, i -> simplex.value(simplex.column(i)));
        return values;
    }

    /** A δ at which the best point respects all bounds. */
    private Rational delta(Rational largest) {
        Rational delta = largest;
        for (int i = 0; i < best.length; i++) {
            for (int direction = -1; direction <= 1; direction += 2) {
                Bound bound = simplex.column(i).bound(direction);
                delta = bound == null ? delta : LinearTheory.shrink(delta, best[i], direction, bound.value(), false);
            }
        }
        return delta;
    }

    private Map<Integer, Rational> byVariable(IntFunction<Rational> byColumn) {
        Map<Integer, Rational> values = new LinkedHashMap<>();
        variables.forEach((variable, column) -> values.put(variable, byColumn.apply(column.index)));
        return values;
    }
}
