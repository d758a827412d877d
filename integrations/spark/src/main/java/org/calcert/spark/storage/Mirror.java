package org.calcert.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.hadoop.util.ShutdownHookManager;
import org.calcert.spark.cluster.Causes;
import org.jspecify.annotations.Nullable;

/**
 * A local copy of a remote file that keeps growing, under a {@link Lease} on its folder. An object store cannot append, so
 * the whole copy is uploaded from time to time, on closing, and when the JVM is told to end.
 */
final class Mirror implements Closeable {
    /** The lease is renewed this many times before it would expire, and there are as many tries at an upload. */
    private static final int TURNS = 6;

    /** Hooks of higher priority run first, and those that close the file systems have less than this. */
    private static final int HOOK_PRIORITY = 100;

    private final RemoteFolder folder;
    private final String file;
    private final Lease lease;
    private final TemporaryFile copy;
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
    private final AtomicBoolean changed = new AtomicBoolean();
    private final Runnable onSignal = this::closeOnSignal;
    private volatile @Nullable IOException failure;
    private int failures;
    private long nextUpload = System.nanoTime();
    private boolean closed;

    /**
     * Takes the lease and copies the file, which counts as empty if it is missing.
     *
     * @param expiry how long a batch that has stopped renewing its lease is waited for
     */
    Mirror(RemoteFolder folder, String file, Duration expiry, Consumer<String> notice) throws IOException {
        this.folder = folder;
        this.file = file;
        this.lease = new Lease(folder, expiry, notice);
        try {
            finishUpload();
            this.copy = folder.exists(file) ? folder.download(file) : TemporaryFile.like(file);
        } catch (IOException unreadable) {
            lease.release();
            throw unreadable;
        }
        long turn = expiry.toMillis() / TURNS;
        repeat(this::renew, turn);
        repeat(this::uploadIfDue, turn);
        ShutdownHookManager.get().addShutdownHook(onSignal, HOOK_PRIORITY, 10, TimeUnit.MINUTES);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks keep their failures themselves.
    private void repeat(Runnable task, long millis) {
        timer.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
    }

    private String upload() {
        return file + ".new";
    }

    /** After a failure between deleting the file and renaming its upload, the upload is the only copy. */
    private void finishUpload() throws IOException {
        if (!folder.exists(file) && folder.exists(upload())) {
            folder.move(upload(), file);
        }
    }

    Path path() {
        return copy.path();
    }

    /** Notes that the copy is to be uploaded. Fails if uploads keep failing, so that no more work is wasted. */
    void changed() throws IOException {
        changed.set(true);
        IOException lasting = failure;
        if (lasting != null) {
            throw lasting;
        }
    }

    private void renew() {
        try {
            lease.renew();
        } catch (IOException | RuntimeException passing) {
            // An upload renews the lease too, and reports a failure that lasts.
            changed.set(true);
        }
    }

    private synchronized void uploadIfDue() {
        long start = System.nanoTime();
        if (closed || start - nextUpload < 0) {
            return;
        }
        try {
            uploadIfChanged();
            failures = 0;
            // However long the file grows, uploading takes a tenth of the time at most.
            nextUpload = start + 10 * (System.nanoTime() - start);
        } catch (IOException thrown) {
            if (++failures >= TURNS) {
                failure = thrown;
            }
        }
    }

    private void uploadIfChanged() throws IOException {
        if (changed.getAndSet(false)) {
            try {
                lease.renew();
                finishUpload();
                folder.upload(copy, upload());
                folder.move(upload(), file);
            } catch (IOException | RuntimeException thrown) {
                changed.set(true);
                throw new IOException("cannot write " + folder.place(file) + ": " + Causes.of(thrown), thrown);
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        timer.shutdown();
        try (copy) {
            uploadIfChanged();
            lease.release();
        } finally {
            if (!ShutdownHookManager.get().isShutdownInProgress()) {
                ShutdownHookManager.get().removeShutdownHook(onSignal);
            }
        }
    }

    private void closeOnSignal() {
        try {
            close();
        } catch (IOException thrown) {
            System.err.println("calcert-spark: " + thrown.getMessage());
        }
    }
}
