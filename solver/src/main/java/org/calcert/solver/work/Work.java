package org.calcert.solver.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The current thread's work meter. Every loop whose length depends on the input calls {@link #spend}, which may throw;
 * so shared structures and caches must be consistent at each such call. One unit is about ten nanoseconds of warm code.
 * Charges depend on the input alone, which makes every budget, and with it every answer, reproducible.
 */
public final class Work {
    /** Thrown by {@link #spend} when the check is cancelled. */
    public static final class Cancelled extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final Cancellation.Cause reason;

        Cancelled(Cancellation.Cause reason) {
            super(null, null, false, false);
            this.reason = reason;
        }

        public Cancellation.Cause reason() {
            return reason;
        }
    }

    private static final class OverBudget extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OverBudget() {
            super(null, null, false, false);
        }
    }

    private static final long POLL_INTERVAL = 10_000;
    private static final ThreadLocal<Work> METER = ThreadLocal.withInitial(Work::new);

    private long spent;
    private long limit = Long.MAX_VALUE;
    private long nextPoll;
    private @Nullable Cancellation cancellation;

    private Work() {}

    /** Charges work that is about to be done. Costs a few nanoseconds: charge a row or a step, not each word. */
    public static void spend(long units) {
        Work meter = METER.get();
        meter.spent += units;
        if (meter.spent >= meter.nextPoll) {
            meter.poll();
        }
    }

    /** The work that this thread has done. Only differences have a meaning. */
    public static long spent() {
        return METER.get().spent;
    }

    /** The cancellation under which this thread runs. */
    public static Cancellation cancellation() {
        Cancellation current = METER.get().cancellation;
        return current == null ? Cancellation.withoutDeadline() : current;
    }

    /** Runs the task so that {@link #spend} throws {@link Cancelled} once the cancellation has a cause. */
    public static <T> T cancellable(Cancellation cancellation, Supplier<T> task) {
        Work meter = METER.get();
        Cancellation outer = meter.cancellation;
        meter.cancellation = cancellation;
        meter.nextPoll = meter.spent;
        try {
            return task.get();
        } finally {
            meter.cancellation = outer;
        }
    }

    /** The task's result, or null if it needs more than the given work. An enclosing budget still holds. */
    public static <T> @Nullable T within(long units, Supplier<? extends @Nullable T> task) {
        Work meter = METER.get();
        long outer = meter.limit;
        meter.limit = meter.spent + Math.min(units, outer - meter.spent);
        meter.nextPoll = Math.min(meter.nextPoll, meter.limit);
        try {
            return task.get();
        } catch (OverBudget over) {
            // The charge that broke the budget was for work that was then never done.
            meter.spent = meter.limit;
            if (meter.spent >= outer) {
                throw over;
            }
            return null;
        } finally {
            meter.limit = outer;
        }
    }

    private void poll() {
        Cancellation.Cause cause = cancellation == null ? null : cancellation.cause();
        if (cause != null) {
            throw new Cancelled(cause);
        }
        if (spent >= limit) {
            throw new OverBudget();
        }
        nextPoll = Math.min(limit, spent + POLL_INTERVAL);
    }
}
