package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real process. The timeout only turns a missing reply into a failure instead of a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final String ANSWERED =
            "(declare-const x Real) (check-sat-assuming ((= (* x x) 2)))" + "(check-sat-assuming ((< (* x x) 0)))";

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    /** Sends no line end after the command: the reply must not wait for one. */
    private String ask(String command) throws IOException {
        process.outputWriter(UTF_8).append(command).flush();
        return reply();
    }

    private String reply() throws IOException {
        return process.inputReader(UTF_8).readLine();
    }

    @Test
    void holdsADialogueOneCommandAtATime() throws Exception {
        process = Runs.start(List.of("-Duser.language=tr", "-Dfile.encoding=US-ASCII"), "--closure", "prefer-closed");
        assertEquals("success", ask("(set-option :print-success true)"));
        assertEquals("success", ask("(set-option :diagnostic-output-channel \"stdout\")"));
        assertEquals("success", ask("(set-option :random-seed 7)"));
        assertEquals("success", ask("(set-logic ALL)"));
        assertEquals("success", ask("(declare-fun |ξ| () Real)"));
        assertEquals("success", ask("(assert (! (= (* |ξ| |ξ|) 4) :named square))"));
        assertEquals("success", ask("(push 1)"));
        assertEquals("success", ask("(assert (! (> |ξ| 2) :named large))"));
        assertEquals("unsat", ask("(check-sat)"));
        assertEquals("(square large)", ask("(get-unsat-core)"));
        assertEquals("success", ask("(pop 1)"));
        assertEquals("(error \"line 2 column 9: undeclared constant large\")", ask("\n(assert large)"));
        assertEquals("sat", ask("(check-sat-assuming ((< |ξ| 0)))"));
        assertEquals("((|ξ| (- 2.0)))", ask("(get-value (|ξ|))"));
        assertEquals("\"done\"", ask("(echo \"done\")"));
        assertEquals("success", ask("(exit)"));
        assertNull(reply());
        assertEquals(1, process.waitFor());
    }

    private Path certificateOfAHardThirdQuery() throws IOException {
        Path certificate = folder.resolve("certificate.json");
        Path script = Files.writeString(folder.resolve("a.smt2"), hardThirdQuery());
        process = Runs.start(List.of(), "--certificate", certificate, "--stats", folder.resolve("stats"), script);
        assertEquals("sat", reply());
        assertEquals("unsat", reply());
        return certificate;
    }

    private static String hardThirdQuery() {
        return ANSWERED + HardProblems.pigeons() + "(check-sat)";
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void afterSigtermTheCertificateIsWholeAndHoldsThePrintedAnswers() throws Exception {
        Path certificate = certificateOfAHardThirdQuery();
        process.toHandle().destroy();
        assertEquals(143, process.waitFor());
        String json = Files.readString(certificate);
        assertEquals(
                2,
                JsonParser.parseString(json)
                        .getAsJsonObject()
                        .getAsJsonArray("queries")
                        .size());
        assertEquals(
                List.of("verified sat", "verified unsat"),
                Checks.verdicts(hardThirdQuery(), json).subList(0, 2));
        assertTrue(JsonParser.parseString(Files.readString(folder.resolve("stats")))
                .isJsonObject());
    }

    @Test
    void afterSigkillThePrintedAnswersStillVerify() throws Exception {
        Path certificate = certificateOfAHardThirdQuery();
        process.destroyForcibly().waitFor();
        List<String> verdicts = Checks.verdicts(hardThirdQuery(), Files.readString(certificate));
        assertEquals(List.of("verified sat", "verified unsat"), verdicts.subList(0, 2));
    }

    @Test
    void aTerminalSeesAStatusLineDuringALongCheck() throws IOException {
        process = Runs.start(List.of("-Dcalcert.terminal=true"));
        assertEquals("", ask(HardProblems.pigeons() + "(check-sat)"));
        assertTrue(reply().matches("query 1: \\d+ s, \\d+ conflicts, 0 samples"));
    }

    @Test
    void aTerminalSeesTheGapOfAnObjective() throws IOException {
        process = Runs.start(List.of("-Dcalcert.terminal=true"));
        String problem = HardProblems.pigeons().replace("(assert (or", "(assert (or (>= x 1)");
        assertEquals("", ask("(declare-const x Real) (assert (>= x 0))" + problem + "(minimize x) (check-sat)"));
        String status = reply();
        while (!status.contains("objective")) {
            status = reply();
        }
        assertTrue(status.matches("query 1: \\d+ s, objective 1 between \\S+ and 1 *"), status);
    }

    @Test
    void runningOutOfMemoryInASearchIsUnknown() throws IOException {
        process = Runs.start(List.of("-Xmx16m"));
        assertEquals("unknown", ask("(push)" + HardProblems.pigeons() + "(check-sat)"));
        assertEquals("(:reason-unknown memout)", ask("(get-info :reason-unknown)"));
        assertEquals("sat", ask("(pop)" + ANSWERED));
        assertEquals("unsat", reply());
    }
}
