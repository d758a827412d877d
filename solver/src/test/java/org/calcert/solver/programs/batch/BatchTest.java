package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.calcert.workers.FileWork;
import org.calcert.workers.Folder;
import org.calcert.workers.LocalFolder;
import org.calcert.workers.LocalScheduler;
import org.calcert.workers.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers that go wrong in each way, as the name of the script tells them to. */
class BatchTest {
    @TempDir
    Path folder;

    /** Its one counter is the id of its process. */
    static final class Unreliable implements Task {
        public static void main(String[] args) throws IOException {
            System.out.print("noise from the JVM");
            Requests.serve(new Unreliable());
        }

        @Override
        public Attempt solve(Path script, Path certificate) {
            try {
                Files.writeString(certificate, certificate.getFileName().toString());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            misbehave(script, "solving");
            Map<String, Long> process = Map.of("pid", ProcessHandle.current().pid());
            return new Attempt(
                    Verdict.UNCHECKED,
                    List.of("sat"),
                    "",
                    1,
                    0,
                    certificate.toFile().length(),
                    process);
        }

        @Override
        public Attempt check(Path script, Path certificate, Attempt solved) {
            misbehave(script, "checking");
            return solved.checked(Verdict.VERIFIED, "", 1);
        }

        @Override
        public Attempt recheck(Path script, Path certificate) {
            throw new UnsupportedOperationException();
        }

        private static void misbehave(Path script, String step) {
            if (script.endsWith("halts " + step + ".smt2")) {
                Runtime.getRuntime().halt(9);
            } else if (script.endsWith("throws " + step + ".smt2")) {
                throw new OutOfMemoryError("heap");
            }
            while (script.endsWith("hangs " + step + ".smt2")) {
                LockSupport.park();
            }
        }
    }

    private BatchOptions plan(long solveMillis, long checkMillis, String... names) throws IOException {
        for (String name : names) {
            Files.writeString(folder.resolve(name + ".smt2"), "");
        }
        Folder out = new LocalFolder(folder.resolve("out").toString());
        return new BatchOptions(new LocalFolder(folder.toString()), out, "", "1", false, solveMillis, checkMillis);
    }

    private static Scheduler oneWorker() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new LocalScheduler(
                List.of(java, "-cp", System.getProperty("java.class.path"), Unreliable.class.getName()), 1);
    }

    private Attempt recorded(String name) throws IOException {
        List<Attempt> found = Files.readAllLines(folder.resolve("out/results.jsonl")).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .filter(json -> json.get("file").getAsString().equals(name + ".smt2"))
                .map(Attempt::of)
                .toList();
        assertEquals(1, found.size());
        return found.get(0);
    }

    private String told(String name) throws IOException {
        Attempt attempt = recorded(name);
        return attempt.verdict().word() + " " + attempt.answers() + " " + attempt.message();
    }

    @Test
    void aWorkerStaysWarmUntilItDiesAndThenIsReplaced() throws Exception {
        BatchOptions plan = plan(Long.MAX_VALUE, Long.MAX_VALUE, "a", "b", "halts solving", "throws checking", "z");
        Batch.run(plan, oneWorker(), null);
        assertEquals(recorded("a"), recorded("b"));
        assertEquals("crashed [] the worker ended with code 9 while solving", told("halts solving"));
        assertFalse(Files.exists(folder.resolve("out/halts solving.smt2.json")));
        assertEquals(
                "crashed [sat] the worker ended with code 1 while checking: java.lang.OutOfMemoryError: heap",
                told("throws checking"));
        assertEquals("verified [sat] ", told("z"));
    }

    @Test
    void aWorkerThatHangsInSolvingIsKilled() throws Exception {
        Batch.run(plan(1, 1, "hangs solving"), oneWorker(), null);
        assertEquals("unknown [] the worker was killed for solving past the time limit", told("hangs solving"));
    }

    @Test
    void aWorkerThatHangsInCheckingLeavesItsAnswers() throws Exception {
        Batch.run(plan(Long.MAX_VALUE, 1, "hangs checking"), oneWorker(), null);
        assertEquals("unchecked [sat] the worker was killed for checking past the time limit", told("hangs checking"));
    }

    /** As a speculative task does, the second try ends after the first has been recorded. */
    @Test
    void aSecondTryLeavesTheCertificateOfTheFirst() throws Exception {
        Path certificate = folder.resolve("out/a.smt2.json");
        List<String> seen = new ArrayList<>();
        Scheduler twice = new Scheduler() {
            private final Scheduler each = oneWorker();

            @Override
            public <T, R> void run(List<T> items, FileWork<T, R> work, Receiver<T, R> receiver)
                    throws IOException, InterruptedException {
                each.run(items, work, receiver);
                seen.add(Files.readString(certificate));
                each.run(items, work, (item, ignored) -> seen.add(Files.readString(certificate)));
            }

            @Override
            public void close() {
                each.close();
            }
        };
        Batch.run(plan(Long.MAX_VALUE, Long.MAX_VALUE, "a"), twice, null);
        assertEquals(Collections.nCopies(2, Files.readString(certificate)), seen);
        assertFalse(Files.exists(folder.resolve("out").resolve(BatchOptions.DRAFTS)));
    }

    @Test
    void theBarFillsAndIsWipedAtTheEnd() throws Exception {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Batch.run(plan(Long.MAX_VALUE, Long.MAX_VALUE, "a", "b"), oneWorker(), new PrintStream(terminal, true, UTF_8));
        String drawn = terminal.toString(UTF_8);
        assertTrue(drawn.contains("\r[##########----------] 1/2, 1 verified, about "), drawn);
        assertTrue(drawn.matches("(?s).*2/2, 2 verified *\r +\r"), drawn);
    }
}
