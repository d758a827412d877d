package org.calcert.solver.search.covering;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Why a sample has no solution over it: a false clause or a covering. It holds wherever its duties are met. */
final class Conflict {
    final Covering.Reason reason;
    final Duties duties;
    /** The covering's intervals; none for a leaf. */
    final List<Interval> intervals;
    /** The variables whose values it depends on, and those that its coverings cover; ascending. */
    final int[] variables;
    /** The weak constraints that its leaves evaluate. */
    final Set<Literal> weak = new LinkedHashSet<>();
    /** Whether it was left unprojected, and so is valid only under sections (the point rule). */
    final boolean pinned;

    final int depth;
    /** The number of cells that a certificate needs for it. */
    final long size;
    /** The derivatives rule depends on the order of the lower variables; nothing else does. */
    final boolean dependsOnOrder;

    private Literal @Nullable [] inputs;

    /** A leaf: all the clause's literals are constraints that are false at the sample. */
    Conflict(Algebra algebra, Step clause) {
        reason = new Covering.FalseClause(clause);
        duties = new Duties();
        intervals = List.of();
        int[] all = {};
        for (Literal literal : clause.clause()) {
            if (!literal.isFalse()) {
                Polynomial p = literal.polynomial();
                duties.add(algebra, p, Duties.Kind.SIGN, Covering.Origin.CONSTRAINT, List.of(p), List.of());
                all = union(all, p.variables());
                if (!literal.isStrict()) {
                    weak.add(literal);
                }
            }
        }
        variables = all;
        pinned = false;
        depth = 0;
        size = 0;
        dependsOnOrder = false;
    }

    /** Duties alone, as a covering without cells: for the cells of a formula, which are part of no proof. */
    static Conflict of(Duties duties, boolean pinned) {
        return new Conflict(new Covering(-1, List.of(), List.of()), List.of(), duties, pinned);
    }

    Conflict(Covering covering, List<Interval> intervals, Duties handedDown, boolean pinned) {
        this.reason = new Covering.Above(covering);
        this.duties = handedDown;
        this.intervals = intervals;
        this.pinned = pinned;
        int[] all = {};
        int deepest = 0;
        long cells = 0;
        boolean ordered = false;
        for (Interval interval : intervals) {
            Conflict under = interval.conflict();
            Work.spend(10 + 3L * under.weak.size() + all.length);
            all = union(all, interval.variables());
            weak.addAll(under.weak);
            deepest = Math.max(deepest, under.depth);
            cells += under.size + 1;
            ordered |= interval.dependsOnOrder();
        }
        variables = all;
        depth = deepest + 1;
        size = cells;
        dependsOnOrder = ordered;
    }

    boolean isLeaf() {
        return intervals.isEmpty();
    }

    boolean involves(int variable) {
        return Arrays.binarySearch(variables, variable) >= 0;
    }

    /** Whether the assertions that its leaves rest on are among these. The newest is the likeliest not to be. */
    boolean restsOn(Set<Literal> active) {
        Literal[] needed = inputs();
        for (int i = needed.length - 1; i >= 0; i--) {
            if (!active.contains(needed[i])) {
                return false;
            }
        }
        return true;
    }

    /** Ascending. */
    private Literal[] inputs() {
        if (inputs == null) {
            Literal[] all = {};
            if (reason instanceof Covering.FalseClause leaf) {
                all = leaf.clause().inputs().toArray(all);
            }
            for (Interval interval : intervals) {
                all = union(all, interval.conflict().inputs());
                Work.spend(3L * all.length);
            }
            inputs = all;
        }
        return inputs;
    }

    private static Literal[] union(Literal[] a, Literal[] b) {
        Literal[] merged = new Literal[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int order = j == b.length ? -1 : i == a.length ? 1 : a[i].compareTo(b[j]);
            merged[size++] = order < 0 ? a[i] : b[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return size == a.length ? a : size == b.length ? b : Arrays.copyOf(merged, size);
    }

    /** The empty clause, for a conflict that depends on no sample. */
    Step refutation() {
        if (reason instanceof Covering.Above above) {
            Set<Step> premises = new LinkedHashSet<>();
            collect(premises);
            return new Step(new Rule.Cover(above.covering(), premises.toArray(new Step[0])));
        }
        return ((Covering.FalseClause) reason).clause();
    }

    private void collect(Set<Step> premises) {
        if (reason instanceof Covering.FalseClause leaf) {
            premises.add(leaf.clause());
        }
        for (Interval interval : intervals) {
            interval.conflict().collect(premises);
        }
    }

    static int[] union(int[] a, int[] b) {
        int[] merged = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || i < a.length && a[i] < b[j] ? a[i] : b[j];
            i += i < a.length && a[i] == next ? 1 : 0;
            j += j < b.length && b[j] == next ? 1 : 0;
            merged[size++] = next;
        }
        return size == a.length ? a : Arrays.copyOf(merged, size);
    }
}
