package org.calcert.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.CertificateWriter;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates that are packed by gzip behave as plain ones do. */
class PackedTest {
    private static final String JSON = resource("version-1/steps.smt2.json");

    @TempDir
    Path folder;

    private Path script;

    @BeforeEach
    void writeScript() throws IOException {
        script = Files.writeString(folder.resolve("a.smt2"), resource("version-1/steps.smt2"));
    }

    /** An unfinished stream is what a solver leaves when it is killed. */
    private static byte[] pack(String text, boolean finished) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = CertificateWriter.gzip(bytes)) {
            out.write(text.getBytes(UTF_8));
            out.flush();
            if (!finished) {
                return bytes.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.smt2.json.gz"), bytes);
    }

    @Test
    void verifiesWithAndWithoutATimeout() throws IOException {
        Path certificate = file(pack(JSON, true));
        verified(Checker.check(script, certificate));
        verified(Checker.check(script, certificate, Duration.ofMinutes(10)));
    }

    @Test
    void aCutOffFileGivesTheVerdictsOfItsText() throws IOException {
        for (int length = 50; length < JSON.length(); length += JSON.length() / 12) {
            String text = JSON.substring(0, length);
            Result plain = Checker.check(Files.readString(script), text);
            Result packed = ends(Status.INCOMPLETE, "cut off", Checker.check(script, file(pack(text, false))));
            assertEquals(plain.message(), packed.message());
            assertEquals(plain.verdicts().toString(), packed.verdicts().toString());
        }
    }

    @Test
    void theChecksumMustBeThereAndRight() throws IOException {
        byte[] bytes = pack(JSON, true);
        ends(Status.INCOMPLETE, "cut off", Checker.check(script, file(Arrays.copyOf(bytes, bytes.length - 3))));
        bytes[bytes.length - 6] ^= 1;
        ends(Status.UNREADABLE, "gzip data is damaged", Checker.check(script, file(bytes)));
    }

    @Test
    void swappedArgumentsAreNoticed() throws IOException {
        ends(Status.UNREADABLE, "swapped", Checker.check(file(pack(JSON, true)), script));
    }

    @Test
    void limitsHold() throws IOException {
        String deep = "{\"queries\":[{\"model\":" + "[".repeat(40_000);
        ends(Status.INCOMPLETE, "nests deeper", Checker.check(script, file(pack(deep, true))));
    }

    /** Reads the certificate on a worker that has no allowance of its own, and then spends that of so many bytes. */
    private void spend(int bytes, boolean cancelled) throws InterruptedException, ExecutionException {
        byte[] packed = pack(JSON, true);
        FutureTask<Integer> task = new FutureTask<>(() -> {
            int queries = 0;
            try (CertificateReader reader = new CertificateReader(new ByteArrayInputStream(packed), Worker::earn)) {
                while (reader.next() != null) {
                    queries++;
                }
            }
            if (!cancelled) {
                Worker.spend(200_000L * bytes);
            }
            return queries;
        });
        Worker worker = new Worker(task, 0);
        if (cancelled) {
            worker.cancel();
        }
        worker.start();
        assertTrue(task.get() > 0);
    }

    @Test
    void theUnpackedBytesEarnTheWork() throws InterruptedException, ExecutionException {
        int size = JSON.getBytes(UTF_8).length;
        spend(size, false);
        Throwable cause = assertThrows(ExecutionException.class, () -> spend(size + 1, false))
                .getCause();
        assertTrue(cause instanceof LimitExceeded, "" + cause);
    }

    @Test
    void aCancelledCheckStopsUnpacking() {
        Throwable cause =
                assertThrows(ExecutionException.class, () -> spend(0, true)).getCause();
        assertTrue(cause instanceof LimitExceeded, "" + cause);
    }

    @Test
    void aBatchFindsThePackedFileUnlessThereIsAPlainOne() throws IOException {
        file(pack(JSON, true));
        assertEquals(0, batch());
        Files.writeString(folder.resolve("a.smt2.json"), "[]");
        assertEquals(2, batch());
    }

    private int batch() {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        return Main.run(new String[] {"batch", "" + folder, "--certificates", "" + folder}, nowhere, nowhere);
    }
}
