package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.work.Cancellation;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs searches on threads of their own until one has a finding. All have ended when it returns or throws. */
public final class Race {
    private static final long STACK_BYTES = 512L << 20;

    private final Cancellation cancellation = Work.cancellation().child();
    private final AtomicReference<@Nullable Finding> winner = new AtomicReference<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Race() {}

    /** The first search runs on the calling thread, under its budget. */
    public static @Nullable Finding run(List<Supplier<@Nullable Finding>> searches) {
        Race race = new Race();
        List<Thread> threads = new ArrayList<>();
        try {
            for (Supplier<@Nullable Finding> search : searches.subList(1, searches.size())) {
                Thread thread = new Thread(null, () -> race.compete(search), "calcert-strategies", STACK_BYTES);
                thread.setUncaughtExceptionHandler((failed, thrown) -> race.failure.set(thrown));
                thread.start();
                threads.add(thread);
            }
            race.compete(searches.get(0));
            // Its own strategies may all be exhausted; the others go on until they are cancelled or one wins.
            join(threads);
        } finally {
            race.cancellation.cancel();
            join(threads);
        }
        return race.result();
    }

    private void compete(Supplier<@Nullable Finding> search) {
        try {
            Work.cancellable(cancellation, () -> {
                Finding finding = search.get();
                if (finding != null && winner.compareAndSet(null, finding)) {
                    cancellation.cancel();
                }
                return this;
            });
        } catch (Work.Cancelled stopped) {
            failure.compareAndSet(null, stopped);
        }
    }

    private @Nullable Finding result() {
        Finding finding = winner.get();
        if (finding == null && failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (finding == null && failure.get() instanceof Error error) {
            throw error;
        }
        return finding;
    }

    private static void join(List<Thread> threads) {
        for (Thread thread : threads) {
            // Joining would clear this thread's interrupt flag, which the others may be watching.
            while (thread.isAlive()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
