package org.calcert.solver.programs.cli;

import static org.calcert.solver.programs.cli.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String SCRIPT =
            "(declare-const x Real) (assert (= (* x x) 2)) (check-sat) (assert (> x 2)) (check-sat)";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertRefused(String message, Run run) {
        assertEquals(new Run(2, "", run.err()), run);
        assertTrue(run.err().startsWith("calcert: ") && run.err().contains(message), run.err());
        assertEquals(1, run.err().lines().count(), run.err());
    }

    @Test
    void verifiesAFileAndStandardInput() throws IOException {
        Run verified = new Run(0, "sat\nunsat\n; verified sat\n; verified unsat\n", "");
        assertEquals(verified, run("", "--verify", file("a.smt2", SCRIPT)));
        assertEquals(verified, run(SCRIPT, "--verify", "--no-reuse", "--closure=prefer-closed", "-"));
    }

    @Test
    void writesTheCertificateAndStatistics() throws IOException {
        Path certificate = file("c.json", "{\"old\": true}");
        Path statistics = folder.resolve("s.json");
        assertEquals(
                new Run(0, "sat\nunsat\n", ""),
                run(SCRIPT, "--certificate", certificate, "--stats", statistics, "--engine", "covering"));
        assertEquals(List.of("verified sat", "verified unsat"), Checks.verdicts(SCRIPT, Files.readString(certificate)));
        var counts = JsonParser.parseString(Files.readString(statistics)).getAsJsonObject();
        assertEquals(2, counts.get("checks").getAsLong());
        assertTrue(counts.get("samples").getAsLong() > 0);
    }

    @Test
    void getProofGivesTheLastQueryAloneWithItsCertificate() {
        String reply = run(SCRIPT + "(get-proof)").out();
        String[] parts = reply.split("\\(proof\n :script \"|\"\n :certificate \"|\"\\)\n$");
        assertEquals("sat\nunsat\n", parts[0]);
        assertEquals(List.of("verified unsat"), Checks.verdicts(parts[1], parts[2].replace("\"\"", "\"")));
    }

    @Test
    void oddButMeaningfulScriptsAreReadAsTheCheckerReadsThem() {
        String script = """
                (declare-const x' Real) (declare-const α Bool) (declare-const |a\nb| Bool) (|assert| false)
                \uFEFF(assert (and α |a\nb| (> x' 007))) (check-sat)
                (push 99999999999999999999) (assert false) (pop 9999999999999999999) (check-sat)
                (declare-const r (Real)) (assert (> r 0)) (check-sat) (pop 1) (check-sat-assuming ((not α)))
                """;
        String log = run(script, "--verify", "--allow-skipped").out();
        assertTrue(log.contains("unsat\n; verified sat\n; verified sat\n; unanswered\n; verified unsat\n"), log);
        // Z3 takes |assert| for the command, so without the flag nothing after it is vouched for.
        String whole = run(script, "--verify").out();
        assertTrue(whole.contains("unsat\n" + "; unanswered\n".repeat(4)), whole);
    }

    @Test
    void acceptsTheFlagsOfOtherSolvers() {
        Run answered = new Run(0, "sat\nunsat\n", "");
        assertEquals(answered, run(SCRIPT, "-in", "-smt2", "-T:600", "-t:0"));
        assertEquals(answered, run(SCRIPT, "--incremental", "--lang", "smt2", "--tlimit-per=600000", "--lang=smt2.6"));
    }

    @ParameterizedTest
    @CsvSource({"--timeout=0.02", "-T:0.02", "-t:20", "--tlimit-per=20", "--tlimit=20"})
    void aTimeoutIsUnknownAndLeavesTheRunUnverified(String flag) {
        Run run = run(HardProblems.pigeons() + "(check-sat) (get-info :reason-unknown)", "--verify", flag);
        assertTrue(run.out().startsWith("unknown\n(:reason-unknown timeout)\n; "), run.out());
        assertEquals(3, run.code());
    }

    @Test
    void anErrorReplyShowsInTheExitCode() {
        assertEquals(
                new Run(1, "(error \"line 1 column 9: undeclared constant |a\"\"b|\")\nsat\n", ""),
                run("(assert |a\"b|) (check-sat)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --verfy;               did you mean --verify?
            -timeout 3;            did you mean --timeout?
            --cert x;              did you mean --certificate?
            --quux;                --help lists the options
            --timeout;             --timeout needs SECONDS
            --certificate --verify; --certificate needs FILE
            --timeout 10s;         needs a number
            --timeout -1;          needs a number
            --threads 0;           needs a whole number
            --closure open;        takes one of slack, none
            --lang sygus;          takes one of smt2
            --verify=yes;          takes no value
            a.smt2 b.json;         expected one script
            -in a.smt2;            -in reads standard input
            """)
    void badUsageIsNamed(String args, String message) {
        assertRefused(message, run("", (Object[]) args.split(" ")));
    }

    @Test
    void helpListsEveryOptionAndSoDoesTheManual() throws IOException {
        String help = run("", "-h").out();
        String manual = Files.readString(Path.of("../docs/cli.md"));
        for (Option option : Option.SOLVER) {
            assertTrue(help.contains("  " + option.flag) && manual.contains("`" + option.flag), option.flag);
        }
        assertTrue(run("", "--version").out().matches("calcert \\d+\\.\\d+\\.\\d+\\S*\n"));
    }

    @Test
    void unusableInputIsNamedBeforeAnythingIsWritten() throws IOException {
        Path out = folder.resolve("out.json");
        assertRefused("cannot read", run("", "--certificate", out, folder.resolve("missing.smt2")));
        assertRefused("cannot read", run("", "--certificate", out, folder));
        assertRefused("is empty", run("", "--certificate", out, file("empty.smt2", "\uFEFF \r\n")));
        assertRefused("swapped", run("", "--certificate", out, file("proof.json", "{\"queries\": []}")));
        Path large = file("large.smt2", SCRIPT);
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(Limits.SCRIPT_BYTES + 1);
        }
        assertRefused("256 MB", run("", "--certificate", out, large));
        assertFalse(Files.exists(out));
    }

    @Test
    void neverOverwritesAScript() throws IOException {
        Path script = file("a.smt2", SCRIPT);
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), script);
        Path hard = Files.createLink(folder.resolve("hard"), script);
        for (Path output : List.of(script, folder.resolve("./a.smt2"), symbolic, hard)) {
            assertRefused("will not overwrite the input", run("", "--certificate", output, script));
            assertRefused("will not overwrite the input", run("", "--stats", output, script));
        }
        assertRefused("looks like an SMT-LIB script", run("", "--certificate", script));
        assertRefused("two outputs", run(SCRIPT, "--stats", folder.resolve("x"), "--certificate", folder.resolve("x")));
        assertEquals(SCRIPT, Files.readString(script));
    }

    @Test
    void repliesCanGoToAFileButNotIntoTheInput() throws IOException {
        Path script = folder.resolve("a.smt2");
        Path log = file("log", "earlier\n");
        String text = "(set-option :regular-output-channel \"%s\") (check-sat)\n"
                .repeat(3)
                .formatted(script, log, "stderr");
        Run run = run("", file("a.smt2", text));
        assertTrue(run.out().matches("\\(error .*cannot write to .*\\)\nsat\n"), run.out());
        assertEquals("sat\n", run.err());
        assertEquals("earlier\nsat\n", Files.readString(log));
        assertEquals(text, Files.readString(script));
    }

    @Test
    void aFailedWriteIsAnError() {
        assertRefused("cannot write", run(SCRIPT, "--certificate", folder.resolve("no/such/folder.json")));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        var in = new ByteArrayInputStream(SCRIPT.getBytes(StandardCharsets.UTF_8));
        assertEquals(Exit.UNUSABLE, Main.run(List.of(), new Console(in, broken, err, false)));
        assertEquals(
                "calcert: cannot write to standard output: Broken pipe",
                err.toString(StandardCharsets.UTF_8).strip());
    }

    @Test
    void aFullDiskIsAnError() {
        assumeTrue(Files.isWritable(Path.of("/dev/full")));
        assertRefused("/dev/full: ", run(SCRIPT, "--certificate", "/dev/full"));
        assertRefused("/dev/full: ", run("", "--stats", "/dev/full"));
    }
}
