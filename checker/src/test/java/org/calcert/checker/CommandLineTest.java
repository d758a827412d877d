package org.calcert.checker;

import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String SCRIPT = "; café\n(declare-const |π é\n| Real)\n(assert (> |π é\n| 1))\n(check-sat)\n";

    @TempDir
    Path folder;

    private String out;
    private String err;

    private static String certificate(String value) {
        Proof proof = new Proof();
        return proof.sat(of(), proof.value("π é\n", value)).json();
    }

    private int run(String... args) {
        ByteArrayOutputStream stdout = new ByteArrayOutputStream();
        ByteArrayOutputStream stderr = new ByteArrayOutputStream();
        int code = Main.run(args, new PrintStream(stdout), new PrintStream(stderr));
        out = stdout.toString(Charset.defaultCharset()).replace("\r", "");
        err = stderr.toString(Charset.defaultCharset());
        return code;
    }

    private String file(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes).toString();
    }

    private String file(String name, String text) throws IOException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void fails(int code, String message, String... args) {
        assertEquals(code, run(args), err);
        assertTrue(err.contains(message), err);
    }

    @Test
    void exitCodes() throws IOException {
        String script = file("a.smt2", SCRIPT);
        String good = file("good.json", certificate("2"));
        assertEquals(0, run("--timeout=1e30", "--", script, good));
        assertEquals("verified sat\n", out + err);
        fails(
                1,
                "rejected: query 1, rule model: the assertion on line 4 is false",
                script,
                file("bad.json", certificate("1")));
        assertEquals("rejected\n", out);
        fails(3, "no answer to query 2", file("b.smt2", SCRIPT + "(check-sat)"), good, "--timeout", "100");
        assertEquals("verified sat\nunanswered\n", out);
        fails(0, "line 7 column 1: skipped: unknown command 'oops'", file("c.smt2", SCRIPT + "(oops)"), good);
    }

    @Test
    void unreadableInput() throws IOException {
        String script = file("a.smt2", SCRIPT);
        String good = file("a.json", certificate("2"));
        fails(2, "swapped", good, script);
        fails(2, "not a certificate", script, script);
        fails(2, "no such file", script + "x", good);
        fails(2, "no such file", script, good + "x");
        fails(2, "is a folder", script, folder.toString());
        fails(2, "the script is empty", file("empty", ""), good);
        fails(2, "the certificate is empty", script, file("empty", ""));
        fails(
                2,
                "version 4, newer",
                script,
                file("b.json", certificate("2").replace("\"version\":1", "\"version\":4")));
    }

    @Test
    void usage() {
        assertEquals(0, run("--help"));
        assertTrue(out.contains("Exit codes"));
        assertEquals(0, run("--version"));
        assertTrue(out.contains("certificate format 3"));
        fails(2, "expected a script and its certificate");
        fails(2, "did you mean --timeout?", "-timout", "1");
        fails(2, "needs a value", "a", "b", "--timeout");
        fails(2, "positive number", "a", "b", "--timeout", "NaN");
        fails(2, "for batch only", "a", "b", "--jobs", "2");
        fails(2, "needs --certificates", "batch", "a");
        fails(2, "whole number", "batch", "a", "--certificates", "b", "--jobs", "1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void filesAsPeopleSaveThem(Charset charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String json = Json.reordered(certificate("2"), end.length() == 1);
                Result result = verified(Checker.check(
                        Path.of(file("a.smt2", (mark + SCRIPT.strip().replace("\n", end)).getBytes(charset))),
                        Path.of(file("a.json", (mark + json.replace("\n", end)).getBytes(charset)))));
                assertEquals(6, result.verdicts().get(0).line());
                assertEquals(List.of(), result.notes());
            }
        }
    }

    @Test
    void latinOneBesideUtf8() throws IOException {
        String bytes = new String(SCRIPT.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        String good = file("a.json", certificate("2"));
        assertEquals(0, run(file("a.smt2", bytes.replaceFirst("Ã©", "é").getBytes(StandardCharsets.ISO_8859_1)), good));
        fails(
                3,
                "line 2 is ambiguous: the names are in two encodings",
                file("a.smt2", bytes.replace("Ã©", "é").getBytes(StandardCharsets.ISO_8859_1)),
                good);
    }

    @Test
    void theLocaleDoesNotMatter() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            String script = resource("rules/overlap-1.smt2");
            String forged = ForgedSearchTest.forge(script, new Search.Cheat("overlap", false));
            fails(1, "rule overlap", "--timeout", "100.5", file("a.smt2", script), file("a.json", forged));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theLibraryTakesATimeoutForFilesAndForText() throws IOException {
        Path script = Path.of(file("a.smt2", SCRIPT));
        Duration hour = Duration.ofHours(1);
        Expect.verified(Checker.check(script, Path.of(file("a.json", certificate("2"))), hour));
        Expect.rejected("model", "is false", Checker.check(SCRIPT, certificate("0"), hour));
    }

    @Test
    void aBatchCountsEachKindOfAnswer() throws IOException {
        Proof proof = new Proof();
        int p = proof.bool("p");
        proof.sat(of(p));
        int refutation = proof.resolve(of(), proof.input(p), proof.input(-p));
        file("in/a.smt2", "(declare-const p Bool)(assert p)(check-sat)(assert (not p))(check-sat)(check-sat)");
        file("out/a.smt2.json", proof.unsat(refutation).unsat(refutation).json());
        assertEquals(0, run("batch", folder + "/in", "--certificates", folder + "/out"));
        assertTrue(out.startsWith("verified a.smt2: 1 sat, 2 unsat\n"), out);
    }

    @Test
    void aBatchReportsEveryFileAndEndsWithTheWorst() throws IOException {
        String[] args = {"batch", folder + "/in", "--certificates", folder + "/out", "--jobs", "2", "--timeout", "100"};
        fails(2, "no such folder", args);
        file("out/a/b.smt2.json", certificate("2"));
        file("in/notes.txt", "");
        fails(2, "no .smt2 file", args);
        file("in/a/b.smt2", SCRIPT);
        assertEquals(0, run(args));
        file("in/c.smt2", SCRIPT);
        assertEquals(3, run(args));
        file("in/a.smt2", SCRIPT);
        file("out/a.smt2.json", certificate("0"));
        assertEquals(1, run(args));
        assertEquals("""
                rejected a.smt2: query 1, rule model: the assertion on line 4 is false
                verified a/b.smt2: 1 sat, 0 unsat
                incomplete c.smt2: there is no certificate
                3 scripts, 1 verified, 1 rejected, 0 unreadable, 1 incomplete
                """, out.replace('\\', '/'));
    }

    @Test
    void skippedCommandsAreAllowedOnlyOnRequest() throws IOException {
        String script = file("in/a.smt2", "(assert u)\n" + SCRIPT);
        String good = file("out/a.smt2.json", certificate("2"));
        fails(3, "query 1 on line 7: line 1 column 1: skipped", script, good);
        assertEquals("unanswered\n", out);
        fails(0, "line 1 column 1: skipped", "--allow-skipped", script, good);
        assertEquals(3, run("batch", folder + "/in", "--certificates", folder + "/out"));
        assertTrue(out.contains("line 1 column 1: skipped"), out);
        assertEquals(0, run("batch", folder + "/in", "--certificates", folder + "/out", "--allow-skipped"));
        assertTrue(out.contains("faulty commands skipped: 1"), out);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBatchFollowsLinks() throws IOException {
        file("elsewhere/b.smt2", SCRIPT);
        file("in/a.smt2", SCRIPT);
        file("out/a.smt2.json", certificate("2"));
        file("out/linked/b.smt2.json", certificate("0"));
        Files.createSymbolicLink(folder.resolve("in/linked"), folder.resolve("elsewhere"));
        Files.createSymbolicLink(folder.resolve("elsewhere/back"), folder.resolve("in"));
        assertEquals(1, run("batch", folder + "/in", "--certificates", folder + "/out"));
        assertTrue(out.endsWith("2 scripts, 1 verified, 1 rejected, 0 unreadable, 0 incomplete\n"), out);
    }

    /** The checker's own thread prints the verdicts. */
    @Test
    void anErrorOnTheCheckersThreadReachesTheCaller() throws IOException {
        PrintStream broken = new PrintStream(new ByteArrayOutputStream()) {
            @Override
            public void println(Object line) {
                throw new NoSuchMethodError("an old library");
            }
        };
        assertThrows(NoSuchMethodError.class, () -> new Job(null, false, broken).check(SCRIPT, certificate("2")));
        ByteArrayOutputStream stderr = new ByteArrayOutputStream();
        String[] args = {file("a.smt2", SCRIPT), file("a.json", certificate("2"))};
        assertEquals(3, Main.run(args, broken, new PrintStream(stderr)));
        assertTrue(stderr.toString(Charset.defaultCharset()).contains("an old library"));
    }

    private String sample(String name) throws IOException {
        file(name + ".smt2.json", Expect.resource("version-2/" + name + ".smt2.json"));
        return file(name + ".smt2", Expect.resource("version-2/" + name + ".smt2"));
    }

    @Test
    void theRulesThatWereUsedFollowTheVerdicts() throws IOException {
        String[] manual = Files.readString(Path.of("../docs/certificate.md"))
                .split("## A worked example", -1)[1]
                .split("```\\w*", -1);
        String script = file("disc.smt2", manual[1]);
        String json = file("disc.json", manual[3]);
        assertEquals(0, run("--rules", "--parts", "coverings", script, json));
        assertEquals("verified unsat\npart kernel: input\npart coverings: covering\n", out + err);
        fails(1, "step 3, rule part: this needs the part coverings", "--parts=kernel, models", script, json);
        assertEquals("rejected\n", out);
        fails(2, "there is no part 'covering'; the parts are kernel, models, ", "--parts=covering", script, json);
        fails(2, "there is no part ''", "--parts=", script, json);
        fails(2, "did you mean --rules?", "--rule", script, json);
        assertEquals(0, run("--help"));
        Trust.names().forEach(name -> assertTrue(out.contains(" " + name), name));
    }

    @Test
    void aBatchNamesThePartsOfEachFileAndTheRulesOfAll() throws IOException {
        sample("instance");
        file("a.smt2", SCRIPT);
        file("a.smt2.json", certificate("2"));
        assertEquals(0, run("batch", folder.toString(), "--certificates", folder.toString(), "--rules"));
        assertTrue(out.startsWith("verified a.smt2: 1 sat, 0 unsat; parts: kernel,models\n"), out);
        assertTrue(out.contains("\npart models\n") && out.contains("\npart quantifiers: "), out);
        assertEquals(1, run("batch", folder.toString(), "--certificates", folder.toString(), "--parts=models"));
        assertTrue(out.startsWith("verified a.smt2: 1 sat, 0 unsat\nrejected instance.smt2: "), out);
        assertTrue(out.contains("of the script: this needs the part quantifiers"), out);
    }
}
