package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.calcert.checker.Checker;
import org.calcert.checker.Status;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.calcert.solver.programs.batch.Attempt;
import org.calcert.solver.programs.batch.Verdict;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    private static final String SAT = "(declare-const x Real) (assert (= (* x x) 2)) (check-sat)";
    private static final String UNSAT = "(declare-const x Real) (assert (< (* x x) 0)) (check-sat)";

    @TempDir
    Path scripts;

    @TempDir
    Path out;

    private Path write(String file, String text) throws IOException {
        Files.createDirectories(scripts.resolve(file).getParent());
        return Files.writeString(scripts.resolve(file), text);
    }

    private Map<String, JsonObject> results() throws IOException {
        Map<String, JsonObject> results = new HashMap<>();
        for (String line : Files.readAllLines(out.resolve("results.jsonl"))) {
            JsonObject json = JsonParser.parseString(line).getAsJsonObject();
            assertEquals(null, results.put(json.get("file").getAsString(), json));
        }
        return results;
    }

    private String told(String file) throws IOException {
        JsonObject json = results().get(file);
        return json.get("verdict").getAsString() + " " + json.get("answers");
    }

    @Test
    void eachScriptGetsACertificateAndALineWhateverTheOthersDo() throws IOException {
        Path both = write("good/deep er/both.smt2", SAT + "(assert (> x 2)) (check-sat)");
        write("good/sat.smt2", SAT);
        write("bad/empty.smt2", "");
        write("bad/faulty.smt2", "(assert y)" + UNSAT);
        write("bad/idle.smt2", "(assert true)");
        write("unsat.smt2", UNSAT);
        Run run = Runs.run("", "batch", scripts, "--out", out, "--jobs=2", "--engine", "covering");

        assertEquals(1, run.code());
        assertEquals("verified [\"sat\",\"unsat\"]", told("good/deep er/both.smt2"));
        assertEquals("error [\"unsat\"]", told("bad/faulty.smt2"));
        assertEquals(
                Status.VERIFIED,
                Checker.check(both, out.resolve("good/deep er/both.smt2.json")).status());
        assertEquals(
                2,
                results()
                        .get("good/deep er/both.smt2")
                        .getAsJsonObject("stats")
                        .get("checks")
                        .getAsInt());
        assertEquals(
                List.of(
                        "error bad/empty.smt2: " + scripts.resolve("bad/empty.smt2") + " is empty",
                        "error bad/faulty.smt2: (error \"line 1 column 9: undeclared constant y\")",
                        "error bad/idle.smt2: the script has no check-sat",
                        "folder files verified sat unsat unknown unchecked failed solve s check s",
                        ". 1 1 0 1 0 0 0",
                        "bad 3 0 0 0 0 0 3",
                        "good 2 2 1 0 0 0 0",
                        "total 6 3 1 1 0 0 3"),
                run.out()
                        .replaceAll("(?m)( +\\d+\\.\\d)+$", "")
                        .replaceAll(" +", " ")
                        .lines()
                        .toList());
    }

    @Test
    void aRerunDoesOnlyWhatIsMissingOrChanged() throws IOException {
        for (String name : List.of("kept", "changed", "deleted")) {
            write(name + ".smt2", SAT);
        }
        assertEquals(0, Runs.run("", "batch", scripts, "--out", out).code());
        JsonObject kept = results().get("kept.smt2");
        write("changed.smt2", UNSAT);
        write("new.smt2", SAT);
        Files.delete(out.resolve("deleted.smt2.json"));
        Files.writeString(out.resolve("results.jsonl"), "{\"file\":\"new.smt2\",\"verd", StandardOpenOption.APPEND);

        Run run = Runs.run("", "batch", scripts, "--out", out);
        assertEquals(0, run.code());
        assertTrue(run.out().endsWith("From an earlier run: 1 of these results.\n"), run.out());
        assertEquals(kept, results().get("kept.smt2"));
        assertEquals("verified [\"unsat\"]", told("changed.smt2"));
        assertEquals("verified [\"sat\"]", told("new.smt2"));
        assertTrue(Files.exists(out.resolve("deleted.smt2.json")));

        Map<String, JsonObject> before = results();
        assertRefused("holds results for the options", scripts, "--out", out, "--closure", "none");
        assertEquals(before, results());
    }

    @Test
    void certificatesCanBeCompressedAndOfVersionTwo() throws IOException {
        Path script = write("a.smt2", SAT);
        assertEquals(
                0,
                Runs.run("", "batch", scripts, "--out", out, "--gzip", "--certificate-version", "2")
                        .code());
        Path compressed = out.resolve("a.smt2.json.gz");
        assertEquals(Status.VERIFIED, Checker.check(script, compressed).status());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(compressed))) {
            JsonObject json =
                    JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
            assertEquals(2, json.get("version").getAsInt());
        }

        // Compression changes no result, but a script never has two certificates.
        Object[] plain = {"batch", scripts, "--out", out, "--certificate-version=2"};
        assertTrue(Runs.run("", plain).out().endsWith("From an earlier run: 1 of these results.\n"));
        write("a.smt2", UNSAT);
        assertEquals(0, Runs.run("", plain).code());
        assertFalse(Files.exists(compressed));
        assertEquals(
                Status.VERIFIED,
                Checker.check(script, out.resolve("a.smt2.json")).status());
    }

    @Test
    void linkedFoldersAreFollowed(@TempDir Path elsewhere) throws IOException {
        Files.writeString(elsewhere.resolve("a.smt2"), SAT);
        Files.createSymbolicLink(scripts.resolve("link"), elsewhere);
        Files.createSymbolicLink(scripts.resolve("loop"), scripts);
        assertEquals(0, Runs.run("", "batch", scripts, "--out", out).code());
        assertEquals("verified [\"sat\"]", told("link/a.smt2"));
        assertEquals(Set.of("link/a.smt2"), results().keySet());
    }

    private String message(String file) throws IOException {
        return results().get(file).get("message").getAsString();
    }

    @Test
    void aSkippedCommandThatBlocksAVerdictIsNamed(@TempDir Path lenient) throws IOException {
        write("assertion.smt2", "\n(assert y)\n" + SAT);
        write("query.smt2", "\n(check-sat-assuming (p))");
        write("question.smt2", SAT + "(get-value (y))");
        Run run = Runs.run("", "batch", scripts, "--out", out);
        assertEquals(3, run.code());
        assertTrue(
                run.out().startsWith("unchecked assertion.smt2: cannot vouch for query 1 on line 3: line 2"),
                run.out());
        assertEquals("unchecked []", told("query.smt2"));
        assertTrue(message("query.smt2").contains("line 2"), message("query.smt2"));
        assertEquals("error [\"sat\"]", told("question.smt2"));

        Files.delete(scripts.resolve("query.smt2"));
        assertRefused("holds results for the options", scripts, "--out", out, "--allow-skipped");
        run = Runs.run("", "batch", scripts, "--out", lenient, "--allow-skipped");
        assertEquals(1, run.code());
        assertTrue(run.out().startsWith("error assertion.smt2: (error \"line 2 column 9"), run.out());
    }

    /** The sample was written by that release, which called all but two of its scripts verified. */
    @Test
    void theResultsOfReleaseOneGoOnUnlessItMisreadTheScript() throws IOException {
        Path sample = Path.of("src/test/resources/batch-1.0.0");
        Path frozen = sample.resolve("results");
        Files.createDirectory(out.resolve("deep"));
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, out.resolve(frozen.relativize(file)));
            }
        }
        JsonObject kept = results().get("deep/unsat.smt2");
        List<Object> args = new ArrayList<>(List.of("batch", sample.resolve("scripts"), "--out", out));
        args.addAll(List.of("--timeout=60", "--no-reuse", "--order=declared", "--closure=flags", "--threads=1"));
        args.addAll(List.of("--engine=full", "--tlimit-per=60000"));

        Run run = Runs.run("", args.toArray());
        assertEquals(3, run.code());
        assertTrue(run.out().endsWith("From an earlier run: 2 of these results.\n"), run.out());
        kept.addProperty("release", Help.version());
        assertEquals(kept, results().get("deep/unsat.smt2"));
        assertEquals("verified [\"sat\"]", told("sat.smt2"));
        assertEquals("verified [\"unsat\"]", told("negative-literal.smt2"));
        assertEquals("verified [\"unsat\"]", told("line-end-in-symbol.smt2"));
        assertEquals("verified [\"sat\"]", told("shadowed-by-line-end.smt2"));
        for (String name : List.of("carriage-return-in-comment", "two-encodings", "misspelt-command")) {
            assertTrue(told(name + ".smt2").startsWith("unchecked"), name);
        }
    }

    @Test
    void theTimeoutBoundsAWholeScript() throws IOException {
        write("hard.smt2", HardProblems.pigeons() + "(check-sat)".repeat(3));
        assertEquals(
                3,
                Runs.run("", "batch", scripts, "--out", out, "--timeout", "0.1").code());
        assertEquals("unknown [\"unknown\",\"unknown\",\"unknown\"]", told("hard.smt2"));
        assertEquals("timeout", results().get("hard.smt2").get("message").getAsString());
    }

    @Test
    void aCertificateThatDoesNotFitIsRejected() throws IOException {
        BatchTask task = new BatchTask(Options.parse(List.of()), Long.MAX_VALUE);
        Path certificate = out.resolve("a.json");
        Attempt solved = task.solve(write("sat.smt2", SAT), certificate);
        assertEquals(
                Verdict.REJECTED,
                task.check(write("unsat.smt2", UNSAT), certificate, solved).verdict());
    }

    private static void assertRefused(String reason, Object... args) {
        Object[] all = new Object[args.length + 1];
        all[0] = "batch";
        System.arraycopy(args, 0, all, 1, args.length);
        Run run = Runs.run("", all);
        assertEquals(2, run.code());
        assertTrue(run.err().contains(reason), run.err());
    }

    @Test
    void badUsageIsNamedAndWritesNothing() throws IOException {
        assertRefused("there is no .smt2 file", scripts, "--out", out);
        Path script = write("a.smt2", SAT);
        assertRefused("needs one FOLDER and --out", scripts);
        assertRefused("is not a folder", script, "--out", out);
        assertRefused("is not a folder", scripts, "--out", script);
        assertRefused("--jobs needs a whole number", scripts, "--out", out, "--jobs", "0");
        assertRefused("did you mean --jobs?", scripts, "--out", out, "--job", "2");
        assertRefused("did you mean --timeout?", scripts, "--out", out, "--timout", "2");
        assertRefused("--check-timeout needs a number", scripts, "--out", out, "--check-timeout", "soon");
        assertRefused("--stats has no meaning in a batch", scripts, "--out", out, "--stats", "s.json");
        assertFalse(Files.exists(out.resolve("results.jsonl")));

        Files.writeString(out.resolve("results.jsonl"), "{\"mine\": 1}\n");
        assertRefused("line 1 is not the result of a batch", scripts, "--out", out);
        assertEquals("{\"mine\": 1}\n", Files.readString(out.resolve("results.jsonl")));
    }
}
