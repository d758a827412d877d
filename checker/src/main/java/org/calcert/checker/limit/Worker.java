package org.calcert.checker.limit;

/**
 * The thread that one check runs on. Its stack is deep enough to recurse over the most deeply nested input, and it
 * meters the work, in units of roughly a nanosecond, so that every long computation can be stopped.
 */
public final class Worker extends Thread {
    private static final long WORK_PER_BYTE = 200_000;
    private static final long STACK_BYTES = 1L << 30;

    private long allowance;

    /** What is held back from the allowance for after the present task. */
    private long reserve;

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

    /** The units of work that input of this many bytes is allowed. */
    public static long allowance(long bytes) {
        return 10_000_000_000L + WORK_PER_BYTE * bytes;
    }

    /** Bytes that come out of gzip earn work as those of a plain file do. A cancelled check stops here too. */
    public static void earn(int bytes) {
        spend(-WORK_PER_BYTE * bytes);
    }

    /** Bounds the work from here on, in place of the last such bound, and never beyond the whole check's allowance. */
    public static void restrict(long units) {
        if (currentThread() instanceof Worker worker) {
            long whole = worker.allowance + worker.reserve;
            worker.allowance = Math.min(units, whole);
            worker.reserve = whole - worker.allowance;
        }
    }

    /** Charges for work that is about to be done. */
    public static void spend(long units) {
        if (currentThread() instanceof Worker worker && ((worker.allowance -= units) < 0 || worker.cancelled)) {
            throw worker.exhausted();
        }
    }

    /** Refuses at once a computation that is sure to cost more than is left. */
    public static void foresee(long units) {
        if (currentThread() instanceof Worker worker && worker.allowance < units) {
            throw worker.exhausted();
        }
    }

    private LimitExceeded exhausted() {
        String remedy = reserve == 0 ? "; a timeout lifts this limit" : "";
        return new LimitExceeded("more work than input of this size is allowed" + remedy);
    }
}
