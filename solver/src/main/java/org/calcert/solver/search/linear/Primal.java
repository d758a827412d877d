package org.calcert.solver.search.linear;

import java.util.Objects;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The primal simplex method: lowers one column of a feasible tableau as far as the bounds allow. */
final class Primal {
    /** After so many pivots in a row that change no value, Bland's rule takes over, which cannot cycle. */
    private static final int STALLS = 200;

    /** A non-basic column and the direction in which it lowers the goal. */
    record Edge(Column column, int direction) {}

    private Primal() {}

    /** The goal is basic and has an upper bound. Returns null at its minimum, or else an edge that no bound ends. */
    static @Nullable Edge minimize(Simplex simplex, Column goal) {
        for (int stalls = 0; ; ) {
            Edge edge = edge(simplex, goal, stalls > STALLS);
            if (edge == null) {
                return null;
            }
            Delta step = follow(simplex, edge, stalls > STALLS);
            if (step == null) {
                return edge;
            }
            stalls = step.compare(Delta.ZERO) == 0 ? stalls + 1 : 0;
        }
    }

    private static @Nullable Edge edge(Simplex simplex, Column goal, boolean bland) {
        Row row = goal.row;
        if (row == null) {
            // Repairing the goal's own bound has taken it out of the basis.
            return new Edge(goal, -1);
        }
        Work.spend(20 + 4L * row.columns.length);
        Edge best = null;
        double steepest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < row.columns.length; i++) {
            Column column = simplex.column(row.columns[i]);
            int direction = row.sign(i) * row.sign(goal.place);
            if (column != goal && column.canMove(direction)) {
                if (bland) {
                    return new Edge(column, direction);
                }
                // A slack's form has whole coefficients, which may be far larger than those that the script wrote.
                int scale = column.definition == null ? 0 : column.definition.bits();
                double slope = row.coefficient(i).bitLength() + scale - Math.log(column.userCount);
                if (slope > steepest) {
                    best = new Edge(column, direction);
                    steepest = slope;
                }
            }
        }
        return best;
    }

    /** Moves along the edge up to the first bound, and returns the step; null if there is no such bound. */
    private static @Nullable Delta follow(Simplex simplex, Edge edge, boolean bland) {
        Column entering = edge.column;
        Bound own = entering.bound(edge.direction);
        Delta step = own == null ? null : own.value().minus(entering.value);
        Column leaving = null;
        IntStack users = simplex.users(entering);
        for (int i = 0; i < users.size(); i++) {
            Column basic = simplex.column(users.get(i));
            Row row = Objects.requireNonNull(basic.row);
            int place = row.find(entering.index);
            Bound bound = basic.bound(-edge.direction * row.sign(place) * row.sign(basic.place));
            if (bound != null) {
                Delta room =
                        row.moved(Delta.ZERO, place, basic.place, bound.value().minus(basic.value));
                Work.spend(10L + room.extraWork());
                int order = step == null ? -1 : edge.direction * room.compare(step);
                if (order < 0 || order == 0 && leaving != null && leavesBefore(basic, leaving, bland)) {
                    step = room;
                    leaving = basic;
                }
            }
        }
        if (step != null) {
            simplex.move(entering, step);
        }
        if (leaving != null) {
            Row row = Objects.requireNonNull(leaving.row);
            simplex.pivot(leaving, entering, row, row.find(entering.index));
        }
        return step;
    }

    private static boolean leavesBefore(Column a, Column b, boolean bland) {
        return bland
                ? a.index < b.index
                : Objects.requireNonNull(a.row).columns.length < Objects.requireNonNull(b.row).columns.length;
    }
}
