package org.calcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts in which another reader sees other names or other text, and streams that are no plain files. */
class OtherReadersTest {
    private static final String QUERY = "(check-sat-assuming (false))";

    @TempDir
    Path folder;

    private static String refutation() {
        Proof proof = new Proof();
        return proof.unsat(proof.input()).json();
    }

    private static void assertAmbiguous(Result result) {
        assertEquals(Status.INCOMPLETE, result.status(), result.toString());
        assertTrue(result.message().contains(" is ambiguous: "), result.message());
    }

    @ParameterizedTest
    @CsvSource({
        "evidence-wrong-result, evidence for a result",
        "named-in-skipped-assertion, 'a'' may have the meaning'",
        "utf16-surrogate-hides-assertion, surrogate",
        "z3-global-decls, keeps the script",
        "z3-reset-assertions, keeps the script"
    })
    void noMisleadingPairIsVerified(String name, String why) throws URISyntaxException {
        Path root =
                Path.of(OtherReadersTest.class.getResource("/misleading-pairs").toURI());
        Result result = Checker.check(root.resolve(name + ".smt2"), root.resolve(name + ".json"));
        assertEquals(Status.INCOMPLETE, result.status());
        assertTrue(result.message().contains(why), result.message());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-fun abs ((a Real)) Real a)(reset-assertions)(assert (> (abs 1) 0))",
                "(push)(declare-fun max (Real) Real)(reset-assertions)(define-fun f ((a Real)) Real (max a))",
                "(declare-const |-5| Real)(reset-assertions)(assert (< -5 0))",
                "(set-option :global-decls true)(push)(assert (! true :named iff))(pop)(assert (iff true true))",
                "(set-option :global-declarations true)(reset)(push)(declare-const abs Real)(pop)(assert (> (abs 1) 0))",
                "(eval (! 1 :named a))(define-fun a () Bool false)(assert a)",
                "(get-value ((! 1 :named abs)))(assert (> (abs 1) 0))",
                "(assert (and (! true :named a) misspelt))(define-fun a () Bool false)(assert a)"
            })
    void aNameThatZ3HasAndWeLackIsAmbiguous(String commands) {
        assertAmbiguous(Checker.check(commands + QUERY, refutation()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(push)(define-fun abs ((a Real)) Real a)(pop)(assert (> (abs 1) 0))",
                "(declare-const abs Real)(reset-assertions)(declare-const abs Real)(assert (> abs 0))",
                "(declare-const abs Real)(reset-assertions)(reset)(assert (> (abs 1) 0))",
                "(set-option :global-decls false)(push)(declare-const abs Real)(pop)(assert (> (abs 1) 0))",
                "(assert (! true :named a :pattern (a)))(assert a)",
                "(push)(eval (! 1 :named a))(pop)(define-fun a () Bool false)(assert a)"
            })
    void aNameThatAllReadersAgreeOnIsNot(String commands) {
        assertEquals(
                Status.VERIFIED, Checker.check(commands + QUERY, refutation()).status());
    }

    private Result inUtf16(String script, ByteOrder order) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * script.length()).order(order);
        bytes.asCharBuffer().put(script);
        return Checker.check(
                Files.write(folder.resolve("a"), bytes.array()), Files.writeString(folder.resolve("b"), refutation()));
    }

    @Test
    void halfASurrogatePairIsAmbiguousOnlyBeforeADelimiter() throws IOException {
        String half = String.valueOf(Character.MIN_HIGH_SURROGATE);
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            assertAmbiguous(inUtf16("; " + half + "\n" + QUERY, order));
            assertAmbiguous(inUtf16("(echo \"" + half + "\")" + QUERY, order));
            assertEquals(
                    Status.VERIFIED,
                    inUtf16("; " + half + " cut\n" + QUERY, order).status());
            assertEquals(
                    Status.VERIFIED,
                    inUtf16("; " + Character.toString(0x1F600) + "\n" + QUERY, order)
                            .status());
        }
    }

    @Test
    void aVerdictThatCannotBeWrittenIsAFailure() throws IOException {
        String[] args = {
            Files.writeString(folder.resolve("a"), QUERY).toString(),
            Files.writeString(folder.resolve("b"), refutation()).toString()
        };
        OutputStream full = OutputStream.nullOutputStream();
        full.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        assertEquals(2, Main.run(args, new PrintStream(full, true, StandardCharsets.UTF_8), errors));
        assertTrue(err.toString(StandardCharsets.UTF_8).contains("cannot write to standard output"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theScriptMayComeThroughAPipe() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process writer = new ProcessBuilder("sh", "-c", "echo \"$0\" >\"$1\"", QUERY, pipe.toString()).start();
        try {
            assertEquals(
                    Status.VERIFIED,
                    Checker.check(pipe, Files.writeString(folder.resolve("b"), refutation()))
                            .status());
        } finally {
            writer.destroy();
        }
    }
}
