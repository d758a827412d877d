package org.calcert.checker.limit;

/**
 * The thread that one check runs on. Its stack is deep enough to recurse over the most deeply nested input, and it
 * meters the work, in units of roughly a nanosecond, so that every long computation can be stopped.
 */
public final class Worker extends Thread {
    private static final long STACK_BYTES = 1L << 30;

    private long allowance;
    private volatile boolean cancelled;

    public Worker(Runnable task, long allowance) {
        super(null, task, "calcert-check", STACK_BYTES);
        this.allowance = allowance;
        setDaemon(true);
    }

    /** Makes the task's next piece of work fail. */
    public void cancel() {
        cancelled = true;
    }

    /** Charges for work that is about to be done. */
    public static void spend(long units) {
        if (currentThread() instanceof Worker worker) {
            worker.allowance -= units;
            foresee(0);
        }
    }

    /** Refuses at once a computation that is sure to cost more than is left. */
    public static void foresee(long units) {
        if (currentThread() instanceof Worker worker && (worker.allowance < units || worker.cancelled)) {
            throw new LimitExceeded("more work than input of this size is allowed; a timeout lifts this limit");
        }
    }
}
