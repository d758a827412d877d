package org.calcert.solver.programs.batch;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Hands the scripts that have no result yet to worker processes. */
public final class Batch {
    private final BatchOptions plan;
    private final Journal journal;
    private final Deque<String> pending = new ArrayDeque<>();
    private final SortedMap<String, Attempt> done = new TreeMap<>();
    private final Progress progress;

    private Batch(BatchOptions plan, Iterable<String> files, @Nullable PrintStream terminal) throws IOException {
        this.plan = plan;
        this.journal = new Journal(plan);
        for (String file : files) {
            Journal.Entry entry = journal.get(file);
            if (entry != null && stands(entry)) {
                done.put(file, entry.attempt());
            } else {
                pending.add(file);
            }
        }
        journal.forget(pending);
        this.progress = new Progress(terminal, done.values(), pending.size());
    }

    /**
     * Returns when every script has a result. Only a fault of the batch as a whole is thrown.
     *
     * @param terminal where to draw the progress bar, if anywhere
     */
    public static Summary run(BatchOptions plan, @Nullable PrintStream terminal)
            throws IOException, InterruptedException {
        Iterable<String> files = Scripts.under(plan.folder());
        Files.createDirectories(plan.results());
        try (FileChannel lock = FileChannel.open(
                plan.results().resolve("results.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new IOException("another batch is writing to " + plan.results());
            }
            return new Batch(plan, files, terminal).finish();
        }
    }

    private boolean stands(Journal.Entry entry) {
        Attempt attempt = entry.attempt();
        return !attempt.verdict().isFailure()
                && entry.sha256().equals(Scripts.sha256(plan.script(entry.file())))
                && (attempt.certificateBytes() == 0
                        || attempt.certificateBytes()
                                == plan.certificate(entry.file()).toFile().length());
    }

    private Summary finish() throws IOException, InterruptedException {
        int earlier = done.size();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (progress) {
            Callable<Void> lane = () -> {
                drive();
                return null;
            };
            for (Future<Void> ended : threads.invokeAll(Collections.nCopies(plan.jobs(), lane))) {
                ended.get();
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure.getCause());
        } finally {
            threads.shutdownNow();
        }
        return new Summary(done, earlier);
    }

    /** Keeps one worker busy, and replaces it when it dies. */
    private void drive() throws IOException, InterruptedException {
        String file = next();
        while (file != null) {
            try (WorkerProcess worker = new WorkerProcess(plan)) {
                do {
                    String sha256 = Scripts.sha256(plan.script(file));
                    record(new Journal.Entry(file, sha256, worker.attempt(file)));
                    file = next();
                } while (file != null && worker.isAlive());
            }
        }
    }

    private synchronized @Nullable String next() {
        return pending.poll();
    }

    private synchronized void record(Journal.Entry entry) throws IOException {
        journal.add(entry);
        done.put(entry.file(), entry.attempt());
        progress.add(entry.attempt());
    }
}
