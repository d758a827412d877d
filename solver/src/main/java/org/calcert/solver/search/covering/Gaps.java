package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** What the intervals so far leave of the line, and the choice of the next sample from it. */
final class Gaps {
    private static final class Gap {
        final Cut start;
        final Cut end;
        private @Nullable Sample sample;
        private int cost;

        Gap(Cut start, Cut end) {
            this.start = start;
            this.end = end;
        }

        /** Simple rationals come first, then single rational points, and irrational ones last. */
        Sample sample() {
            if (sample == null) {
                Real low = start.number();
                Real high = end.number();
                if (low != null && high != null && start.side() < end.side() && low.compareTo(high) == 0) {
                    boolean forced = start.finiteRoot()
                            .polynomial()
                            .equals(end.finiteRoot().polynomial());
                    boolean endIsSimpler = high.isRational() && !low.isRational();
                    Real value = endIsSimpler ? high : low;
                    sample = new Sample(value, endIsSimpler ? end.root() : start.root(), forced);
                    cost = value.isRational() ? Integer.MAX_VALUE - 1 : Integer.MAX_VALUE;
                } else {
                    Rational value = Real.simplestBetween(low, high);
                    sample = Sample.of(value);
                    cost = 2 * value.bitLength() + (value.signum() < 0 ? 1 : 0);
                }
            }
            return sample;
        }
    }

    private final List<Gap> gaps = new ArrayList<>(List.of(new Gap(Cut.START, Cut.END)));

    boolean isEmpty() {
        return gaps.isEmpty();
    }

    /** Whether taking the interval out would change anything. */
    boolean meets(Interval interval) {
        int first = firstPast(interval.start());
        return first < gaps.size() && gaps.get(first).start.compareTo(interval.end()) < 0;
    }

    private int firstPast(Cut cut) {
        Work.spend(10 + 3L * gaps.size());
        int first = 0;
        while (first < gaps.size() && gaps.get(first).end.compareTo(cut) <= 0) {
            first++;
        }
        return first;
    }

    void remove(Interval interval) {
        int first = firstPast(interval.start());
        int past = first;
        while (past < gaps.size() && gaps.get(past).start.compareTo(interval.end()) < 0) {
            past++;
        }
        if (first == past) {
            return;
        }
        Cut start = gaps.get(first).start;
        Cut end = gaps.get(past - 1).end;
        gaps.subList(first, past).clear();
        if (interval.end().compareTo(end) < 0) {
            gaps.add(first, new Gap(interval.end(), end));
        }
        if (start.compareTo(interval.start()) < 0) {
            gaps.add(first, new Gap(start, interval.start()));
        }
    }

    /** The sample with this value, if no interval holds it. */
    @Nullable
    Sample at(Real value) {
        for (Gap gap : gaps) {
            if (gap.start.compareTo(value) < 0 && gap.end.compareTo(value) > 0) {
                if (gap.start.side() < gap.end.side() && gap.sample().root() != null) {
                    return gap.sample();
                }
                return value.isRational() ? new Sample(value, null, false) : null;
            }
        }
        return null;
    }

    /** A sample of any gap, so many random turns below its simplest in the Stern-Brocot tree. There must be a gap. */
    Sample random(Random random, int turns) {
        Gap gap = gaps.get(random.nextInt(gaps.size()));
        Sample sample = gap.sample();
        Real low = gap.start.number();
        Real high = gap.end.number();
        for (int i = 0; i < turns && sample.root() == null; i++) {
            if (random.nextBoolean()) {
                low = sample.value();
            } else {
                high = sample.value();
            }
            sample = Sample.of(Real.simplestBetween(low, high));
        }
        return sample;
    }

    /** There must be a gap. */
    Sample simplest(boolean wholeFirst) {
        Gap best = gaps.get(0);
        for (Gap gap : gaps) {
            gap.sample();
            int order = wholeFirst
                    ? Boolean.compare(best.sample().isWhole(), gap.sample().isWhole())
                    : 0;
            best = order < 0 || order == 0 && gap.cost < best.cost ? gap : best;
        }
        return best.sample();
    }
}
