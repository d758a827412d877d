package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --record}. */
class RecorderTest {
    private static final String ANSWERED =
            "(declare-const \u00e9 Real) (assert (> \u00e9 1)) (check-sat) (apply qe) (check-sat-assuming ((< \u00e9 0)))";

    @TempDir
    Path folder;

    private List<Path> scripts() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".smt2")).toList();
        }
    }

    private static void assertAudited(Path script) {
        Result result = Checker.check(script, Path.of(script + ".json"));
        assertEquals(Status.VERIFIED, result.status(), result.message());
        assertEquals("[verified sat, verified unsat]", result.verdicts().toString());
        assertEquals(1, result.derived().size());
    }

    @Test
    void eachRunWithAnAnswerLeavesAPairOfItsOwn() throws IOException {
        assertEquals(Runs.run(ANSWERED), Runs.run(ANSWERED, "--record", folder));
        Runs.run(ANSWERED, "--record", folder);
        Runs.run("(declare-const x Real)", "--record", folder);
        assertEquals(2, scripts().size());
        for (Path script : scripts()) {
            assertEquals(ANSWERED, Files.readString(script));
            assertAudited(script);
        }
        assertEquals(2, Runs.run(ANSWERED, "--record", scripts().get(0)).code());
    }

    @Test
    @Timeout(120)
    void aKillInTheMiddleOfASearchLeavesAPairThatPasses() throws Exception {
        Process process = Runs.start(List.of(), "--record", folder, "-in");
        try {
            process.getOutputStream()
                    .write((ANSWERED + "(reset)" + HardProblems.pigeons() + "(echo \"next\")(check-sat)\n")
                            .getBytes(UTF_8));
            process.getOutputStream().flush();
            BufferedReader replies = process.inputReader(UTF_8);
            assertTrue(replies.lines().anyMatch("\"next\""::equals));
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertAudited(scripts().get(0));
    }
}
