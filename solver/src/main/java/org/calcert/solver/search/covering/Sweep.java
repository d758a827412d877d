package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The covering of one line while it grows, as in the paper's get_unsat_cover. It takes samples from the gaps, and widens each
 * that is refuted to an interval.
 */
final class Sweep {
    private final Line line;
    private final CoveringSearch.Setting setting;
    private final Gaps gaps = new Gaps();
    private final List<Interval> intervals;

    /**
     * Begins with the intervals that the store has for the line.
     *
     * @param pinned whether every sample under the line is the last point of its gap, and will become a section
     * @param shorten see {@link CellStore#recall}
     */
    Sweep(Line line, CoveringSearch.Setting setting, boolean pinned, UnaryOperator<Interval> shorten) {
        this.line = line;
        this.setting = setting;
        this.intervals = setting.store().recall(line, pinned, setting.active(), gaps, shorten);
        setting.context().statistics().add(Counter.REUSED_CELLS, intervals.size());
    }

    boolean isCovered() {
        return gaps.isEmpty();
    }

    /** Moves the point to a gap: to the earlier sample if it can, so that the cells over that can be reused. */
    Sample next(@Nullable Sample earlier, boolean zeroFirst, boolean wholeFirst) {
        Work.spend(30);
        Sample sample = earlier == null || earlier.root() != null ? null : gaps.at(earlier.value());
        sample = sample == null && zeroFirst ? gaps.at(Real.ZERO) : sample;
        sample = sample != null ? sample : gaps.simplest(wholeFirst);
        line.point().set(line.variable(), sample.value());
        return sample;
    }

    /** Covers a refuted sample. Returns false, and leaves the line, if the conflict has nothing to do with it. */
    boolean exclude(Sample sample, Conflict conflict) {
        if (!conflict.involves(line.variable())) {
            line.point().unset(line.variable());
            return false;
        }
        Interval interval = Generalization.around(line, setting.closure(), conflict, sample);
        assert interval.start().compareTo(sample.value()) < 0 && interval.end().compareTo(sample.value()) > 0
                : "an interval holds its sample, or the sweep would not end";
        if (!conflict.isLeaf() && !conflict.vague) {
            setting.store().add(line, interval, setting.active());
            interval.count(setting.context().statistics());
        }
        intervals.add(interval);
        gaps.remove(interval);
        return true;
    }

    /** Leaves the covered line, and gives its covering. */
    List<Interval> finish() {
        line.point().unset(line.variable());
        List<Interval> covering = choose(intervals, setting.closure());
        assert !covering.isEmpty() : "intervals that leave no gap cover the line";
        return covering;
    }

    /**
     * A covering with the fewest intervals, left to right. Weighing them by degree, size or closedness gains nothing: an interval is
     * only made for a sample that the others miss, so there is seldom a choice.
     */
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
