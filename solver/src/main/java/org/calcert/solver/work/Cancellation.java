package org.calcert.solver.work;

import org.jspecify.annotations.Nullable;

/** The reasons, other than a budget, for which one check must end: a deadline, a cancel, an interrupt. Thread-safe. */
public final class Cancellation {
    /** Why a check ended early. */
    public enum Cause {
        TIMEOUT,
        CANCELLED,
        INTERRUPTED
    }

    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final Thread caller = Thread.currentThread();
    private final @Nullable Cancellation parent;
    private volatile boolean cancelled;

    /** Ends after the given time, on {@link #cancel}, or when the thread that calls this constructor is interrupted. */
    public Cancellation(long allowedNanos) {
        this(allowedNanos, null);
    }

    private Cancellation(long allowedNanos, @Nullable Cancellation parent) {
        this.allowedNanos = allowedNanos;
        this.parent = parent;
    }

    public static Cancellation withoutDeadline() {
        return new Cancellation(Long.MAX_VALUE);
    }

    /** A cancellation that ends with this one, and can be cancelled without it. */
    public Cancellation child() {
        return new Cancellation(Long.MAX_VALUE, this);
    }

    public void cancel() {
        cancelled = true;
    }

    /** Why to stop, or null to go on. Leaves the interrupt flag set. */
    public @Nullable Cause cause() {
        if (cancelled) {
            return Cause.CANCELLED;
        }
        if (parent != null) {
            return parent.cause();
        }
        if (caller.isInterrupted()) {
            return Cause.INTERRUPTED;
        }
        return System.nanoTime() - start > allowedNanos ? Cause.TIMEOUT : null;
    }
}
