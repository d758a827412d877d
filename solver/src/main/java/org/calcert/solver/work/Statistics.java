package org.calcert.solver.work;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** Counters over all the checks of a run. Thread-safe. */
public final class Statistics {
    /** What is counted. The name in lower case is the key under which users see it. */
    public enum Counter {
        CHECKS,
        /** Values given to a variable in a covering search. */
        SAMPLES,
        IRRATIONAL_SAMPLES,
        /** Cells derived from a covering; those that come straight from a constraint or clause are not counted. */
        CELLS,
        CLOSED_CELLS,
        /** The greatest distance from a derived cell to a leaf under it. */
        MAX_DEPTH,
        MAX_CLOSED_DEPTH,
        RESULTANTS,
        CACHE_HITS,
        CONFLICTS,
        PIVOTS,
        LEMMAS,
        REUSED_MODELS,
        REUSED_CLAUSES,
        REUSED_CELLS,
        WORK,
        SOLVE_MICROS,
        RESULTANT_MICROS,
        FACTOR_MICROS,
        ROOT_MICROS
    }

    private final Map<Counter, AtomicLong> counts = new EnumMap<>(Counter.class);

    public Statistics() {
        for (Counter counter : Counter.values()) {
            counts.put(counter, new AtomicLong());
        }
    }

    private AtomicLong count(Counter counter) {
        return Objects.requireNonNull(counts.get(counter));
    }

    public void add(Counter counter, long amount) {
        count(counter).addAndGet(amount);
    }

    public synchronized void raise(Counter counter, long value) {
        if (value > get(counter)) {
            count(counter).set(value);
        }
    }

    public long get(Counter counter) {
        return count(counter).get();
    }

    public Map<String, Long> snapshot() {
        Map<String, Long> all = new LinkedHashMap<>();
        for (Counter counter : Counter.values()) {
            all.put(counter.name().toLowerCase(Locale.ROOT), get(counter));
        }
        return all;
    }
}
