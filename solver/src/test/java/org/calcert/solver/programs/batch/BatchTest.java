package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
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
            Worker.serve(new Unreliable());
        }

        @Override
        public Attempt solve(Path script, Path certificate) {
            misbehave(script, "solving");
            Map<String, Long> process = Map.of("pid", ProcessHandle.current().pid());
            return new Attempt(Verdict.UNCHECKED, List.of("sat"), "", 1, 0, 0, process);
        }

        @Override
        public Attempt check(Path script, Path certificate, Attempt solved) {
            misbehave(script, "checking");
            return solved.checked(Verdict.VERIFIED, "", 1);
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
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> worker = List.of(java, "-cp", System.getProperty("java.class.path"), Unreliable.class.getName());
        return new BatchOptions(folder, folder.resolve("out"), 1, "", worker, solveMillis, checkMillis);
    }

    private static String told(Summary summary, String name) {
        Attempt attempt = summary.attempts().get(name + ".smt2");
        return attempt.verdict().word() + " " + attempt.answers() + " " + attempt.message();
    }

    @Test
    void aWorkerStaysWarmUntilItDiesAndThenIsReplaced() throws Exception {
        BatchOptions plan = plan(Long.MAX_VALUE, Long.MAX_VALUE, "a", "b", "halts solving", "throws checking", "z");
        Summary summary = Batch.run(plan, null);
        assertEquals(summary.attempts().get("a.smt2"), summary.attempts().get("b.smt2"));
        assertEquals("crashed [] the worker ended with code 9 while solving", told(summary, "halts solving"));
        assertEquals(
                "crashed [sat] the worker ended with code 1 while checking: java.lang.OutOfMemoryError: heap",
                told(summary, "throws checking"));
        assertEquals("verified [sat] ", told(summary, "z"));
    }

    @Test
    void aWorkerThatHangsInSolvingIsKilled() throws Exception {
        assertEquals(
                "unknown [] the worker was killed for solving past the time limit",
                told(Batch.run(plan(1, 1, "hangs solving"), null), "hangs solving"));
    }

    @Test
    void aWorkerThatHangsInCheckingLeavesItsAnswers() throws Exception {
        assertEquals(
                "unchecked [sat] the worker was killed for checking past the time limit",
                told(Batch.run(plan(Long.MAX_VALUE, 1, "hangs checking"), null), "hangs checking"));
    }

    @Test
    void theBarFillsAndIsWipedAtTheEnd() throws Exception {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Batch.run(plan(Long.MAX_VALUE, Long.MAX_VALUE, "a", "b"), new PrintStream(terminal, true, UTF_8));
        String drawn = terminal.toString(UTF_8);
        assertTrue(drawn.contains("\r[##########----------] 1/2, 1 verified, about "), drawn);
        assertTrue(drawn.matches("(?s).*2/2, 2 verified *\r +\r"), drawn);
    }
}
