package org.calcert.workers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps a number of workers on this machine busy, each from a thread of its own. */
public final class LocalScheduler implements Scheduler {
    private final List<WorkerProcess> workers = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** The command starts a process that calls {@link Worker#serve}. */
    public LocalScheduler(List<String> command, int jobs) {
        for (int i = 0; i < jobs; i++) {
            workers.add(new WorkerProcess(command));
        }
    }

    @Override
    public <T, R> void run(List<T> items, FileWork<T, R> work, Receiver<T, R> receiver)
            throws IOException, InterruptedException {
        AtomicInteger next = new AtomicInteger();
        CompletionService<WorkerProcess> idle = new ExecutorCompletionService<>(threads);
        for (WorkerProcess worker : workers) {
            idle.submit(() -> {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    receiver.accept(items.get(i), work.apply(items.get(i), worker));
                }
                return worker;
            });
        }
        try {
            for (int i = 0; i < workers.size(); i++) {
                idle.take().get();
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure.getCause());
        } finally {
            next.set(items.size());
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        workers.forEach(WorkerProcess::close);
    }
}
