package org.calcert.checker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calcert.certificate.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker vouches for the whole script or says that it cannot. */
class ReadingTest {
    private static final String SAT = new Proof().sat(of()).json();

    @TempDir
    Path folder;

    /** Answers sat with every Bool false, and then unsat by the assumption false. */
    private static String satThenUnsat() {
        Proof proof = new Proof().sat(of());
        return proof.unsat(proof.input()).json();
    }

    private static String bothQueries(String commands) {
        return DECLARE + "\n" + commands + "\n(check-sat)\n(check-sat-assuming (false))";
    }

    private static Result both(String commands) {
        return Checker.check(bothQueries(commands), satThenUnsat());
    }

    private static Result bothAllowingSkipped(String commands) {
        return Checker.checkAllowingSkipped(bothQueries(commands), satThenUnsat(), null);
    }

    private static String lines(Result result) {
        return result.verdicts().stream().map(Verdict::toString).collect(Collectors.joining(", "));
    }

    private Result satInFile(byte[] script) throws IOException {
        return Checker.check(Files.write(folder.resolve("a"), script), Files.writeString(folder.resolve("b"), SAT));
    }

    @ParameterizedTest
    @CsvSource({"sat, 7", "unsat, 5"})
    void noMisleadingScriptIsVerified(String answer, int count) throws IOException, URISyntaxException {
        Path root = Path.of(ReadingTest.class.getResource("/misleading").toURI());
        try (Stream<Path> files = Files.list(root.resolve(answer))) {
            List<Path> scripts = files.toList();
            assertEquals(count, scripts.size());
            for (Path script : scripts) {
                Result result = Checker.check(script, root.resolve(answer + ".json"));
                // There the text is clear, and the model is plainly false.
                boolean clear = script.endsWith("line-end-in-symbol.smt2");
                ends(clear ? Status.REJECTED : Status.INCOMPLETE, "line ", result);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert u)",
                "(assert p p)",
                "(assert x)",
                "(assert)",
                "(define-const t Bool u)(assert t)",
                "(define-fun-rec f () Real (+ f 1))",
                "(define-funs-rec ((f () Real)) ((+ f 1)))",
                "(assert-soft x)",
                "(minimize x :lower 0)",
                "(block-model :values)"
            })
    void whatMightAddAnAssertionBlocksSatWhileItWouldBeActive(String command) {
        Result result = ends(Status.INCOMPLETE, "line 2 column ", both(command + "(push)(pop)"));
        assertEquals("unanswered, verified unsat", lines(result));
        assertTrue(result.verdicts().get(0).blocker().contains("might have added an assertion"));
        assertNull(result.verdicts().get(1).blocker());
        ends(Status.INCOMPLETE, "line 2 column ", both(command + "(push)" + command + "(pop)"));
        verified(both("(push 2)" + command + "(pop 1)"));
        verified(both(command + "(reset-assertions)"));
        verified(both(command + "(reset)"));
        verified(bothAllowingSkipped(command));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(pop 2)",
                "(pop -1)",
                "(push x)",
                "(reset 1)",
                "(reset-assertions 1)",
                "(set-option :global-declarations maybe)",
                "(popp 1)",
                "(include \"more.smt2\")",
                "(|pop| 1)",
                "()",
                ")",
                "pop"
            })
    void whatMightChangeScopesBlocksEveryVerdict(String command) {
        Result result = ends(Status.INCOMPLETE, "line 2 column 7", both("(push)" + command + "(pop)"));
        assertEquals("unanswered, unanswered", lines(result));
        verified(both(command + "(reset)"));
        verified(bothAllowingSkipped(command));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(get-value (u))",
                "(get-qe (erf x))",
                "(eval u)",
                "(echo 1 2)",
                "(set-info :a b c)",
                "(set-logic)",
                "(set-option :a b c)",
                "(exit 1)",
                "(declare-const x Real)(assert (= (* 0 x) 0))",
                "(declare-const p Real)",
                "(define-const t Bool u)",
                "(push)(declare-const p Real)(pop)(assert (not p))",
                "(declare-const p Real)(assert (let ((p true)) p))"
            })
    void whatOnlyAsksOrGoesUnusedBlocksNothing(String command) {
        assertEquals("verified sat, verified unsat", lines(verified(both(command))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(check-sat-assuming (p u))",
                "(check-sat-assuming ((erf x)))",
                "(check-sat-assuming p)",
                "(check-sat 1)",
                "(check-sat-using)",
                "(checksat)",
                // These have a meaning, but not for an entry of version 1.
                "(check-sat p)",
                "(check-sat-using smt)",
                "(check-sat-assuming (p (> x -5)))",
                "(define-const t Bool (iff p q))(check-sat-assuming (t))"
            })
    void aFaultyQueryHasALineButNoEntry(String query) {
        Result result = ends(Status.INCOMPLETE, "query 1 on line 2", both(query));
        assertEquals("unanswered, verified sat, verified unsat", lines(result));
        assertEquals(
                List.of(2, 3, 4), result.verdicts().stream().map(Verdict::line).toList());
        assertEquals(
                List.of(true, false, false),
                result.verdicts().stream().map(Verdict::faulty).toList());
        Result lenient = verified(bothAllowingSkipped(query));
        assertEquals("verified sat, verified unsat", lines(lenient));
        assertEquals(1, lenient.notes().size());
    }

    @Test
    void aBlockedModelIsStillHeldToWhatWasRead() {
        rejected("model", "is false", both("(assert u)(assert p)"));
    }

    @Test
    void aModelOfChangesBuildsOnOneThatWasBlocked() {
        Proof proof = new Proof();
        String json = proof.sat(of(proof.bool("p"))).changes().json();
        String script = "(oops)(check-sat)(reset)(declare-const p Bool)(assert #)(check-sat)";
        assertEquals("unanswered, verified sat", lines(Checker.check(script.replace("#", "p"), json)));
        rejected("model", "is false", Checker.check(script.replace("#", "(not p)"), json));
    }

    @Test
    void anUnknownNamesTheAssertionThatWasSkipped() {
        Result result = new Proof().answer(new Query.Unknown(null)).check("(assert (> (erf 1) 0))\n(check-sat)");
        ends(Status.INCOMPLETE, "line 1 column 1: skipped: 'erf' is outside the logic", result);
    }

    @Test
    void anAssertionPastALimitIsLikeOneOutsideTheLogic() {
        String huge = "(assert (> x 1" + "0".repeat(100_000) + "))";
        assertEquals("unanswered, verified unsat", lines(ends(Status.INCOMPLETE, "digits", both(huge))));
        ends(Status.INCOMPLETE, "digits", bothAllowingSkipped(huge));
        Proof proof = new Proof();
        proof.unsat(proof.input());
        ends(Status.INCOMPLETE, "digits", proof.check(DECLARE + huge + "(check-sat)"));
        rejected("input", "not an active", proof.check(DECLARE + "(push)" + huge + "(pop)(check-sat)"));
        rejected("input", "not an active", proof.check(DECLARE + "(assert (erf x))(check-sat)"));
    }

    @Test
    void aModelOfVersionOneIsNeverExcusedIntoAVerdict() {
        verified(both("(assert (< -5 0))"));
        for (String commands : List.of("(assert (> -5 0))", "(define-const t Bool (iff p true))(assert t)")) {
            ends(Status.INCOMPLETE, "line 2 has an assertion that version 1", both(commands));
            ends(Status.INCOMPLETE, "line 2 has an assertion that version 1", bothAllowingSkipped(commands));
            rejected("model", "is false", both(commands + "(assert p)"));
        }
        rejected("model", "is false", both("(push)(define-const t Bool and)(pop)(define-const t Bool p)(assert t)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; a\r(assert true)",
                "; a\r\r ; b\r(assert true)",
                "; a\f(assert false)",
                "; a\u2028 \t(pop 1)",
                "(set-info :source |a\\|)",
                "(echo \"a\\\") (assert true) ; \")",
                "(set-info :source #||)",
                "(set-info :source a#||)",
                "(set-info :status (assert false))",
                "(set-info :status sat (push 1))",
                "(set-logic QF_NRA ( pop 1))",
                "(get-value (x) (assert false))",
                "(declare-const u Real (assert false))",
                "(declare-const n Int (assert false))",
                "(declare-datatype C ((red)) (assert false))",
                "(define-const s String (reset))",
                "(assert (! true :note (assert false)))",
                "(push)(assert (and p (check-sat)))(pop)",
                "(echo \"a) (assert false) (echo \"b\"\")",
                "; \0 a",
                "; \b",
                "; \u001B[2K",
                "(echo \"\u202E\")",
                "(assert (> 2 1\uFEFF0))",
                "(assert (let ((p\u200B true)) (not p)))",
                "(declare-const -5 Real)",
                "(declare-const -5x Real)",
                "(define-const +1 Real 2)",
                "(assert (let ((.5 1)) true))",
                "(define-fun f ((-1e3 Real)) Real 0)",
                "(declare-const |-5| Real)(assert (< -5 0))",
                "(declare-const |5| Real)(assert (> 5 0))",
                "(declare-const e3 Real)(assert (> 1e3 0))"
            })
    void ambiguousTextBlocksEveryLaterVerdict(String text) {
        String commands = text + "\n(reset)";
        assertEquals("unanswered, unanswered", lines(ends(Status.INCOMPLETE, "line 2 is ambiguous", both(commands))));
        ends(Status.INCOMPLETE, "line 2 is ambiguous", bothAllowingSkipped(commands));
        Result earlier = Checker.check(DECLARE + "(check-sat)\n" + text + "\n", SAT);
        assertEquals("verified sat", lines(ends(Status.INCOMPLETE, "line 2 is ambiguous", earlier)));
        verified(Checker.check("(check-sat)(exit)\n" + text, SAT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(assert (and p\n(check-sat)", "(echo \"a)\n(check-sat)", "(set-info :a |b)\n(check-sat)"})
    void aQuerySwallowedToTheEndIsMissed(String rest) {
        ends(
                Status.INCOMPLETE,
                "line 3 is ambiguous: a command is swallowed",
                Checker.check("(check-sat)\n" + rest, SAT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-const p Bool true)(assert (not p))",
                "(declare-const p Real)(assert (not p))",
                "(define-fun iff ((a Bool) (b Bool)) Bool u)(assert (iff p p))",
                "(define-fun or ((a Bool)) Bool false)(assert (or true))",
                "(define-sort Bool () Real)(declare-const t Bool)",
                "(declare-const 5 Real)(assert (> 5 0))",
                "(declare-datatype C ((p)))(assert (not p))"
            })
    void aNameThatWasToMeanSomethingElseIsAmbiguous(String commands) {
        ends(Status.INCOMPLETE, "may have the meaning that it was to get on line 2 column 1", both(commands));
        verified(bothAllowingSkipped(commands));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; a\r\n; b\r\r\n; c\r; d\n",
                "\r(assert true)\r",
                "; page\f\n\f",
                "; #| \\| (assert false)",
                "(set-info :source |uses (assert false), a\\b and ; and \"|)",
                "(echo \"C:\\folder\\\")",
                "(echo \"(check-sat)\")",
                "\uFEFF",
                "(assert u ; (assert false)\n)",
                "(define-fun reset ((a Real)) Real a)(get-value ((reset x)))",
                "(declare-const |-5| Real)(declare-const -x Real)(declare-const x-5 Real)(declare-const .a Real)",
                "(declare-const e Real)(assert (> 1e3 0))"
            })
    void plainTextIsNotAmbiguous(String text) {
        verified(bothAllowingSkipped(text));
    }

    @Test
    void twoEncodings() throws IOException {
        String query = "(check-sat)\n";
        String reversed = new String(query.getBytes(UTF_16BE), UTF_16LE);
        String narrow = new String((query + query).getBytes(UTF_8), UTF_16LE);
        for (String tail : List.of(reversed, narrow)) {
            ends(Status.INCOMPLETE, "another encoding", satInFile((query + "(exit)" + tail).getBytes(UTF_16LE)));
        }
        String wide = new String(query.getBytes(UTF_16LE), ISO_8859_1);
        ends(Status.INCOMPLETE, "two encodings", satInFile((query + wide).getBytes(ISO_8859_1)));
        String names = "(declare-const é Bool)(assert (not Ã©))";
        ends(Status.INCOMPLETE, "two encodings", satInFile((names + query).getBytes(ISO_8859_1)));
        verified(satInFile(("; Ã©\n" + names.replace("Ã©", "é") + query + "\0\0\0").getBytes(ISO_8859_1)));
    }

    @Test
    void aLineEndIsPartOfAName() {
        String script =
                "(declare-const |a\r\nb| Bool)(declare-const |a\nb| Bool)(assert |a\r\nb|)(assert (not |a\nb|))(check-sat)";
        Proof right = new Proof();
        verified(right.sat(of(right.bool("a\r\nb"))).check(script));
        Proof merged = new Proof();
        int name = merged.bool("a\nb");
        assertNotEquals(
                Status.VERIFIED,
                merged.unsat(merged.resolve(of(), merged.input(name), merged.input(-name)))
                        .check(script)
                        .status());
    }

    @Test
    void versionOneSpellsEachLineEndAsLineFeed() {
        Proof proof = new Proof();
        proof.sat(of(proof.bool("a\nb\n")));
        verified(proof.check("(declare-const |a\r\nb\r| Bool)(assert |a\r\nb\r|)(check-sat)"));
        String exact = "(declare-const |a\nb\n| Bool)";
        String other = "(declare-const |a\rb\n| Bool)";
        for (String declarations : List.of(exact + other, other + exact)) {
            verified(proof.check(declarations + "(assert |a\nb\n|)(assert (not |a\rb\n|))(check-sat)"));
        }
    }
}
