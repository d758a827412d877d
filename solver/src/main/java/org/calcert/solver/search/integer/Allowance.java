package org.calcert.solver.search.integer;

import java.util.function.Supplier;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Lets a costly step run only as often as the work done elsewhere pays for. A step that is cut off gets twice as much the
 * next time, and one that brings nothing waits longer.
 */
final class Allowance {
    private static final int LONGEST_WAIT = 16;

    private long budget = 400_000;
    private long due;
    private int wait = 1;

    /** The step's result; null if it has none, is cut off or has to wait. */
    <T> @Nullable T run(Supplier<@Nullable T> step) {
        return runWhole(() -> {
            long start = Work.spent();
            T result = Work.within(budget, step);
            budget *= Work.spent() - start >= budget ? 2 : 1;
            return result;
        });
    }

    /** For a step that must not be cut off, because it changes the simplex. */
    <T> @Nullable T runWhole(Supplier<@Nullable T> step) {
        long start = Work.spent();
        if (start < due) {
            return null;
        }
        T result = step.get();
        wait = result != null ? 1 : Math.min(2 * wait, LONGEST_WAIT);
        due = Work.spent() + wait * (Work.spent() - start);
        return result;
    }
}
