package org.calcert.solver.work;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

    /** What one technique has cost and found. Work and time leave out those of the techniques that ran inside it. */
    public record Account(long work, long micros, long answers) {
        private Account plus(Account other) {
            return new Account(work + other.work, micros + other.micros, answers + other.answers);
        }
    }

    /** The work and the nanoseconds of this thread that some technique has been charged with. */
    private static final ThreadLocal<long[]> CHARGED = new ThreadLocal<>();

    private final Map<String, Account> accounts = new TreeMap<>();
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

    /** Runs one turn of a technique, and counts a result other than null as an answer. */
    public <T> @Nullable T charge(String technique, Supplier<? extends @Nullable T> turn) {
        return charge(technique, turn, null);
    }

    /** As {@link #charge(String, Supplier)}, where only some results are answers. */
    public <T> @Nullable T charge(
            String technique, Supplier<? extends @Nullable T> turn, @Nullable Predicate<T> isAnswer) {
        if (CHARGED.get() == null) {
            CHARGED.set(new long[2]);
        }
        long[] charged = CHARGED.get();
        long workBefore = Work.spent() - charged[0];
        long nanosBefore = System.nanoTime() - charged[1];
        T result = null;
        try {
            result = turn.get();
            return result;
        } finally {
            long work = Work.spent() - charged[0] - workBefore;
            long nanos = System.nanoTime() - charged[1] - nanosBefore;
            charged[0] += work;
            charged[1] += nanos;
            book(
                    technique,
                    new Account(
                            work, nanos / 1000, result != null && (isAnswer == null || isAnswer.test(result)) ? 1 : 0));
        }
    }

    private synchronized void book(String technique, Account turn) {
        Account before = accounts.get(technique);
        accounts.put(technique, before == null ? turn : before.plus(turn));
    }

    /** By name, the techniques that have had a turn. */
    public synchronized Map<String, Account> accounts() {
        return new TreeMap<>(accounts);
    }

    public Map<String, Long> snapshot() {
        Map<String, Long> all = new LinkedHashMap<>();
        for (Counter counter : Counter.values()) {
            all.put(counter.name().toLowerCase(Locale.ROOT), get(counter));
        }
        return all;
    }
}
