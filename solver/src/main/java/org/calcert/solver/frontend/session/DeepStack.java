package org.calcert.solver.frontend.session;

import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a task on a stack that is deep enough for a search, which recurses once for each variable. */
public final class DeepStack {
    /** Address space only: pages that are never touched cost no memory. */
    private static final long STACK_BYTES = 512L << 20;

    private static final class Worker<T> extends Thread {
        private final Supplier<T> task;
        private final Thread caller = Thread.currentThread();
        private volatile boolean done;
        private @Nullable T result;
        private @Nullable Throwable failure;

        Worker(Supplier<T> task) {
            super(null, null, "calcert", STACK_BYTES);
            this.task = task;
        }

        @Override
        public void run() {
            try {
                result = task.get();
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                done = true;
                LockSupport.unpark(caller);
            }
        }
    }

    private DeepStack() {}

    /**
     * Returns only when the task has ended. The caller's interrupt flag is never cleared, not even for a moment, so the
     * task can watch it. A task that is on a deep stack already needs no further thread.
     */
    public static <T> T call(Supplier<T> task) {
        if (Thread.currentThread() instanceof Worker<?>) {
            return task.get();
        }
        Worker<T> worker = new Worker<>(task);
        worker.start();
        while (!worker.done) {
            // Parking returns at once for an interrupted caller, whose task is then about to end.
            LockSupport.park(worker);
        }
        if (worker.failure instanceof RuntimeException exception) {
            throw exception;
        } else if (worker.failure instanceof Error error) {
            throw error;
        }
        return Objects.requireNonNull(worker.result);
    }
}
