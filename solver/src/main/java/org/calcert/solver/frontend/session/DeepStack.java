package org.calcert.solver.frontend.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a task on a stack that is deep enough for a search, which recurses once for each variable. */
public final class DeepStack {
    /** Address space only: pages that are never touched cost no memory. */
    private static final long STACK_BYTES = 512L << 20;

    /**
     * Starting a thread costs more than a small check or an evaluation, so one waits this long for a loop's next task.
     * Then it ends, and its pages are freed.
     */
    private static final long LINGER_NANOS = 20_000_000;

    /** The lock of itself and of each worker's next job. */
    private static final Deque<Worker> IDLE = new ArrayDeque<>();

    private static final class Job<T> {
        private final Supplier<T> task;
        private final Thread caller = Thread.currentThread();
        private volatile boolean done;
        private @Nullable T result;
        private @Nullable Throwable failure;

        Job(Supplier<T> task) {
            this.task = task;
        }

        void run() {
            try {
                result = task.get();
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }

        void wakeCaller() {
            done = true;
            LockSupport.unpark(caller);
        }
    }

    private static final class Worker extends Thread {
        private @Nullable Job<?> next;

        Worker(Job<?> first) {
            super(null, null, "calcert", STACK_BYTES);
            next = first;
            // While it computes, its caller keeps the JVM alive.
            setDaemon(true);
        }

        @Override
        public void run() {
            for (Job<?> job = await(); job != null; job = await()) {
                try {
                    job.run();
                    synchronized (IDLE) {
                        IDLE.push(this);
                    }
                } finally {
                    job.wakeCaller();
                }
            }
        }

        /** Null if none has come in time, and then none will. */
        private @Nullable Job<?> await() {
            long deadline = System.nanoTime() + LINGER_NANOS;
            while (true) {
                long left = deadline - System.nanoTime();
                synchronized (IDLE) {
                    Job<?> job = next;
                    if (job != null) {
                        next = null;
                        return job;
                    } else if (left <= 0 || isInterrupted()) {
                        IDLE.remove(this);
                        return null;
                    }
                }
                LockSupport.parkNanos(this, left);
            }
        }
    }

    private DeepStack() {}

    /**
     * Returns only when the task has ended. The caller's interrupt flag is never cleared, not even for a moment, so the
     * task can watch it. A task that is on a deep stack already needs no further thread.
     */
    public static <T> T call(Supplier<T> task) {
        if (Thread.currentThread() instanceof Worker) {
            return task.get();
        }
        Job<T> job = new Job<>(task);
        start(job);
        while (!job.done) {
            // Parking returns at once for an interrupted caller, whose task is then about to end.
            LockSupport.park(job);
        }
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        } else if (job.failure instanceof Error error) {
            throw error;
        }
        return Objects.requireNonNull(job.result);
    }

    private static void start(Job<?> job) {
        Worker idle;
        synchronized (IDLE) {
            idle = IDLE.poll();
            if (idle != null) {
                idle.next = job;
            }
        }
        if (idle == null) {
            new Worker(job).start();
        } else {
            LockSupport.unpark(idle);
        }
    }
}
