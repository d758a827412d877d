package org.calcert.solver.search.covering;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Keeps derived intervals beyond the covering that they were made for: across backjumps, restarts and queries. One is
 * valid again whenever the lower variables that it involves have the same values and its assertions are active.
 */
public final class CellStore {
    /** When the entries have this many polynomial terms and variables in all, the store starts afresh. */
    private static final long CAPACITY = 3_000_000;

    private static final int SHELF_LENGTH = 400;

    /** An entry whose assertions are found inactive more often than this in a row is dropped: they seldom return. */
    private static final int MAX_MISSES = 32;

    private static final class Entry {
        Interval interval;
        boolean reused;
        /** A value for each of the interval's variables that came before its own, else null. */
        @Nullable
        Real[] lower;
        /** Matters only while its query runs. */
        final WeakReference<Set<Literal>> madeUnder;

        int misses;

        Entry(Interval interval, @Nullable Real[] lower, Set<Literal> madeUnder) {
            this.interval = interval;
            this.lower = lower;
            this.madeUnder = new WeakReference<>(madeUnder);
        }

        /** The other interval stands over the line too, and may involve fewer variables. */
        void replace(Interval other, Line line) {
            interval = other;
            lower = valuesBelow(line, other);
            reused = true;
        }

        boolean standsOver(Line line) {
            int[] variables = interval.variables();
            for (int i = 0; i < variables.length; i++) {
                if (variables[i] != line.variable()
                        && !Objects.equals(lower[i], line.point().get(variables[i]))) {
                    return false;
                }
            }
            return true;
        }

        boolean restsOn(Set<Literal> active) {
            return madeUnder.refersTo(active) || interval.conflict().restsOn(active);
        }
    }

    /** By the interval's variable, then by the last variable before it (−1: none), then by that one's value. */
    private final Map<Integer, Map<Integer, Map<@Nullable Real, Deque<Entry>>>> shelves = new HashMap<>();

    private long weight;

    void add(Line line, Interval interval, Set<Literal> active) {
        if (interval.dependsOnOrder()) {
            return;
        }
        int[] variables = interval.variables();
        Work.spend(20 + 4L * variables.length);
        weight += 40 + variables.length + interval.conflict().weak.size();
        for (Polynomial p : interval.owed().polynomials()) {
            weight += 2 + p.termCount();
        }
        if (weight > CAPACITY) {
            shelves.clear();
            weight = 0;
        }
        VariableOrder order = line.order();
        @Nullable Real[] lower = valuesBelow(line, interval);
        int last = -1;
        for (int i = 0; i < variables.length; i++) {
            if (lower[i] != null) {
                last = last < 0 || order.level(variables[i]) > order.level(last) ? variables[i] : last;
            }
        }
        Deque<Entry> shelf = shelves.computeIfAbsent(line.variable(), key -> new LinkedHashMap<>())
                .computeIfAbsent(last, key -> new HashMap<>())
                .computeIfAbsent(last < 0 ? null : line.point().get(last), key -> new ArrayDeque<>());
        shelf.addFirst(new Entry(interval, lower, active));
        if (shelf.size() > (last < 0 ? 10 : 1) * SHELF_LENGTH) {
            shelf.removeLast();
        }
    }

    private static @Nullable Real[] valuesBelow(Line line, Interval interval) {
        int[] variables = interval.variables();
        @Nullable Real[] lower = new Real[variables.length];
        for (int i = 0; i < variables.length; i++) {
            if (line.order().level(variables[i]) < line.order().level(line.variable())) {
                lower[i] = line.point().get(variables[i]);
            }
        }
        return lower;
    }

    /**
     * Takes the kept intervals that are valid on this line out of its gaps, and returns those that were of use.
     *
     * @param shorten may give an interval a shorter proof, when it is first of use again
     */
    List<Interval> recall(Line line, boolean pinned, Set<Literal> active, Gaps gaps, UnaryOperator<Interval> shorten) {
        List<Interval> intervals = new ArrayList<>();
        for (Entry entry : valid(line, pinned, active)) {
            if (gaps.meets(entry.interval)) {
                if (!entry.reused) {
                    entry.replace(shorten.apply(entry.interval), line);
                }
                Interval interval = entry.interval;
                gaps.remove(interval);
                // A certificate spells out every use, so reuse must not be free, or its size would have no bound.
                Work.spend(20 * interval.conflict().size);
                intervals.add(interval);
            }
        }
        return intervals;
    }

    /** The newest first. */
    private List<Entry> valid(Line line, boolean pinned, Set<Literal> active) {
        List<Entry> found = new ArrayList<>();
        for (Map.Entry<Integer, Map<@Nullable Real, Deque<Entry>>> byLast :
                shelves.getOrDefault(line.variable(), Map.of()).entrySet()) {
            Work.spend(5);
            Deque<Entry> shelf = byLast.getValue()
                    .get(byLast.getKey() < 0 ? null : line.point().get(byLast.getKey()));
            if (shelf != null) {
                collect(shelf, line, pinned, active, found);
            }
        }
        return found;
    }

    private static void collect(Deque<Entry> shelf, Line line, boolean pinned, Set<Literal> active, List<Entry> found) {
        Work.spend(8L * shelf.size());
        for (Iterator<Entry> entries = shelf.iterator(); entries.hasNext(); ) {
            Entry entry = entries.next();
            if ((pinned || !entry.interval.conflict().pinned) && entry.standsOver(line)) {
                if (entry.restsOn(active)) {
                    entry.misses = 0;
                    found.add(entry);
                } else if (++entry.misses > MAX_MISSES) {
                    entries.remove();
                }
            }
        }
    }
}
