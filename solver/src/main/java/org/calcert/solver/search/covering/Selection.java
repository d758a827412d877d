package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.work.Work;

/**
 * Chooses, among intervals that cover the line, a covering with the fewest. Weighing them by degree, size or closedness
 * gains nothing: an interval is only made for a sample that the others miss, so there is seldom a choice.
 */
final class Selection {
    private Selection() {}

    /** Left to right. */
    static List<Interval> choose(List<Interval> intervals, Closure closure) {
        if (closure == Closure.PREFER_CLOSED) {
            List<Interval> closed = new ArrayList<>(intervals);
            closed.removeIf(interval -> !interval.cell().closed());
            List<Interval> covering = fewest(closed);
            if (!covering.isEmpty()) {
                return covering;
            }
        }
        return fewest(new ArrayList<>(intervals));
    }

    /** Always takes the interval that reaches farthest; empty if they leave a gap. */
    private static List<Interval> fewest(List<Interval> intervals) {
        Work.spend(30L * intervals.size());
        intervals.sort((a, b) -> a.start().compareTo(b.start()));
        List<Interval> covering = new ArrayList<>();
        Cut reached = Cut.START;
        for (int next = 0; reached.compareTo(Cut.END) < 0; ) {
            Interval best = null;
            for (; next < intervals.size() && intervals.get(next).start().compareTo(reached) <= 0; next++) {
                Interval candidate = intervals.get(next);
                best = candidate.end().compareTo(best == null ? reached : best.end()) > 0 ? candidate : best;
            }
            if (best == null) {
                return List.of();
            }
            covering.add(best);
            reached = best.end();
        }
        return covering;
    }
}
