package org.calcert.spark.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MirrorTest {
    private static final Duration SHORT = Duration.ofMillis(300);

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Mirror open(Duration expiry) throws IOException {
        Configuration conf = new Configuration();
        // Without checksums, so that the test can write beside it.
        conf.set("fs.file.impl", "org.apache.hadoop.fs.RawLocalFileSystem");
        conf.setBoolean("fs.file.impl.disable.cache", true);
        return new Mirror(new RemoteFolder(folder.toUri().toString(), conf), "lines", expiry, notices::add);
    }

    private static void append(Mirror mirror, String text) throws IOException {
        Files.writeString(mirror.path(), text, StandardOpenOption.APPEND);
        mirror.changed();
    }

    @Test
    void changesArriveWhileItIsOpenAndOnClosing() throws Exception {
        try (Mirror mirror = open(SHORT)) {
            append(mirror, "a");
            while (!Files.exists(folder.resolve("lines"))) {
                Thread.sleep(10);
            }
            append(mirror, "b");
        }
        assertEquals("ab", Files.readString(folder.resolve("lines")));
        assertEquals(List.of("lines"), List.of(folder.toFile().list()));
    }

    @Test
    void aSecondBatchIsRefusedWhileTheFirstRenewsItsLease() throws IOException {
        try (Mirror first = open(SHORT)) {
            IOException refusal = assertThrows(IOException.class, () -> open(Duration.ofSeconds(20)));
            assertTrue(refusal.getMessage().startsWith("another batch is writing to"), refusal.getMessage());
            append(first, "a");
        }
    }

    @Test
    void whatAKilledBatchLeftIsTakenOver() throws IOException {
        Files.writeString(folder.resolve("results.lease"), "killed 7");
        Files.writeString(folder.resolve("lines.new"), "uploaded but not renamed");
        try (Mirror mirror = open(SHORT)) {
            assertEquals("uploaded but not renamed", Files.readString(mirror.path()));
        }
        assertEquals(1, notices.size());
    }

    @Test
    void aBatchThatHasLostItsLeaseWritesNothing() throws IOException {
        Mirror mirror = open(Duration.ofHours(1));
        Files.writeString(folder.resolve("results.lease"), "another 0");
        append(mirror, "a");
        assertThrows(IOException.class, mirror::close);
        assertFalse(Files.exists(folder.resolve("lines")));
    }
}
