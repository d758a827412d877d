package org.calcert.solver.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Chooses, among intervals that cover the line, the covering of least weight. */
final class Selection {
    private static final int MODE = Integer.getInteger("selection", 0);

    private Selection() {}

    /** Left to right, and without redundancy. */
    static List<Interval> choose(List<Interval> intervals, Closure closure) {
        if (closure == Closure.PREFER_CLOSED) {
            List<Interval> closed = new ArrayList<>(intervals);
            closed.removeIf(interval -> !interval.cell().closed());
            List<Interval> covering = lightest(closed);
            if (!covering.isEmpty()) {
                return covering;
            }
        }
        return lightest(new ArrayList<>(intervals));
    }

    /** A shortest path from −∞ to +∞; empty if there is none. */
    private static List<Interval> lightest(List<Interval> intervals) {
        Work.spend(30L * intervals.size());
        intervals.sort((a, b) -> a.end().compareTo(b.end()));
        double[] total = new double[intervals.size()];
        int[] previous = new int[intervals.size()];
        Arrays.fill(previous, -1);
        int last = -1;
        for (int j = 0; j < total.length; j++) {
            Interval interval = intervals.get(j);
            double before = interval.start().number() == null ? 0 : Double.POSITIVE_INFINITY;
            for (int k = j - 1; before > 0 && k >= 0 && intervals.get(k).end().compareTo(interval.start()) >= 0; k--) {
                if (total[k] < before) {
                    before = total[k];
                    previous[j] = k;
                }
            }
            total[j] = before + weight(interval);
            if (interval.end().number() == null && total[j] < (last < 0 ? Double.POSITIVE_INFINITY : total[last])) {
                last = j;
            }
        }
        List<Interval> path = new ArrayList<>();
        for (int j = last; j >= 0; j = previous[j]) {
            path.add(intervals.get(j));
        }
        Collections.reverse(path);
        return path;
    }

    private static double weight(Interval interval) {
        if (MODE == 0) {
            return 1;
        }
        double weight = 1;
        for (Polynomial p : interval.owed().polynomials()) {
            weight += (MODE & 1) == 0 ? 0 : p.totalDegree() * p.totalDegree();
        }
        weight += (MODE & 4) == 0 ? 0 : interval.conflict().size + interval.variables().length;
        return (MODE & 2) == 0 || interval.cell().closed() ? weight : 2 * weight;
    }
}
