package org.calcert.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other batches out of a folder whose file system has no locks. The holder keeps changing a file. One that stays the
 * same for a while was left by a batch that was killed, so no two clocks need agree.
 */
final class Lease {
    private static final String FILE = "results.lease";
    private static final int LOOKS = 30;

    private final RemoteFolder folder;
    private final String id = UUID.randomUUID().toString();
    private long renewals;
    private boolean released;

    /** Waits until the lease of an earlier batch has expired, and fails as soon as that batch renews it. */
    Lease(RemoteFolder folder, Duration expiry, Consumer<String> notice) throws IOException {
        this.folder = folder;
        String first = read();
        String latest = first;
        if (first != null) {
            notice.accept("waiting up to " + expiry.toSeconds() + " s to see whether the last batch in " + folder
                    + " still runs");
        }
        for (int i = 0; i < LOOKS && latest != null; i++) {
            try {
                Thread.sleep(expiry.toMillis() / LOOKS);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted", stop);
            }
            latest = read();
            if (latest != null && !latest.equals(first)) {
                throw taken();
            }
        }
        write(latest != null);
    }

    /** Fails if another batch has taken over, as it may when this one was cut off for long. */
    synchronized void renew() throws IOException {
        if (!released) {
            if (isTaken()) {
                throw taken();
            }
            write(true);
        }
    }

    synchronized void release() throws IOException {
        if (!released && !isTaken()) {
            folder.delete(FILE);
        }
        released = true;
    }

    private boolean isTaken() throws IOException {
        String text = read();
        // A write of ours that failed may have left the file empty.
        return text != null && !text.isEmpty() && !text.startsWith(id);
    }

    private IOException taken() {
        return new IOException("another batch is writing to " + folder);
    }

    private @Nullable String read() throws IOException {
        try (InputStream in = folder.read(FILE)) {
            return new String(in.readNBytes(100), UTF_8);
        } catch (FileNotFoundException missing) {
            return null;
        }
    }

    private void write(boolean replace) throws IOException {
        try (OutputStream out = folder.write(FILE, replace)) {
            out.write((id + " " + renewals++ + "\n").getBytes(UTF_8));
        }
    }
}
