package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where the checker cannot vouch for a script, neither do {@code --verify} and the report. */
class MisleadingTest {
    private static final Path SCRIPTS = Path.of("../checker/src/test/resources/misleading");

    @TempDir
    Path folder;

    static List<Path> scripts() throws IOException {
        try (Stream<Path> files = Files.walk(SCRIPTS)) {
            return files.filter(file -> file.toString().endsWith(".smt2"))
                    .sorted()
                    .toList();
        }
    }

    /** Each script is in a folder named after the answer that would mislead. */
    @ParameterizedTest
    @MethodSource("scripts")
    void theMisleadingAnswerIsNotVerified(Path script) {
        String answer = script.getParent().getFileName().toString();
        Run run = Runs.run("", script, "--verify");
        // The certificate that would mislead has one answer, which is to pass for that of the first query.
        boolean misled = run.out()
                .lines()
                .filter(line -> line.startsWith("; "))
                .limit(1)
                .anyMatch(("; verified " + answer)::equals);
        assertTrue(run.code() == 3 ? run.out().contains("line ") : run.code() == 0 && !misled, run.toString());
        Path certificate = SCRIPTS.resolve(answer + ".json");
        assertNotEquals(
                0,
                Runs.run("", "report", script, certificate, "-o", folder.resolve("page.html"))
                        .code());
    }

    @Test
    void theLogOfADialogueIsVerifiedOnRequest() throws IOException {
        Path script =
                Files.writeString(folder.resolve("s.smt2"), "(declare-const x Real)\n(assert (< y x))\n(check-sat)");
        Path certificate = folder.resolve("c.json");
        Run strict = Runs.run("", script, "--verify", "--certificate", certificate);
        assertEquals(3, strict.code());
        assertTrue(
                strict.out().contains("; unanswered\n; not verified: cannot vouch for query 1 on line 3: line 2"),
                strict.out());
        assertFalse(strict.out().contains("; verified"));
        Run lenient = Runs.run("", script, "--verify", "--allow-skipped");
        assertEquals(1, lenient.code());
        assertTrue(lenient.out().endsWith("sat\n; verified sat\n"), lenient.out());
        Path page = folder.resolve("page.html");
        assertEquals(3, Runs.run("", "report", script, certificate, "-o", page).code());
        assertEquals(
                0,
                Runs.run("", "report", script, certificate, "-o", page, "--allow-skipped")
                        .code());
    }
}
