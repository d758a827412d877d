package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calcert.checker.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivingCommandsTest {
    private static final String CHAIN = """
            (set-option :produce-interpolants true)
            (declare-const x Real)(declare-const y Real)(declare-const z Real)
            (assert (! (and (> x 1) (> y x)) :named A))
            (assert (! (> z y) :named B))
            (assert (! (< z 0) :named C))
            (check-sat)
            """;
    private static final String ROOT = """
            (declare-const b Real)(declare-const c Real)
            (get-qe (exists ((x Real)) (= (+ (* x x) (* b x) c) 0)))
            """;
    private static final String DISCRIMINANT = "(>= (* b b) (* 4.0 c))\n";

    @TempDir
    Path folder;

    @Test
    void aScriptWithoutAQueryVerifies() {
        Runs.Run run = Runs.run(ROOT, "--verify");
        assertEquals(DISCRIMINANT + "; verified get-qe on line 2\n", run.out());
        assertEquals(0, run.code());
    }

    @Test
    void interpolantsAreThoseOfNamesOrTheirConjunctions() {
        Runs.Run run = Runs.run(
                CHAIN + "(get-interpolants A B C)(get-interpolants (and A B) C)\n(get-interpolants A C)", "--verify");
        assertEquals("""
                unsat
                ((> y 1.0)
                 (> z 1.0))
                ((> z 1.0))
                ((>= y 1.0))
                ; verified unsat
                ; verified get-interpolants on line 7
                ; verified get-interpolants on line 7
                ; verified get-interpolants on line 8
                """, run.out());
        assertEquals(0, run.code());
    }

    @Test
    void parenthesesMakeATree() {
        Runs.Run run = Runs.run(CHAIN + "(get-interpolants A (C) B)", "--verify");
        assertTrue(run.out().startsWith("unsat\n((> y 1.0)\n (< z 0.0))\n"), run.out());
        assertEquals(0, run.code());
    }

    @Test
    void anInterpolantLiesBetweenTheAssertionsAndAGoal() {
        Runs.Run run = Runs.run("""
                (declare-const x Real)(declare-const y Real)(declare-const z Real)
                (assert (= y (* x x)))
                (get-interpolant I (> (+ y (* z z)) (- 1)))
                (get-interpolant I (> y 0))
                """);
        assertEquals("""
                (define-fun I () Bool (>= y 0.0))
                (error "line 4 column 1: the formulas do not contradict each other, so they have no interpolant")
                """, run.out());
    }

    @Test
    void aFaultyCommandSaysWhyAndChangesNothing() {
        Map<String, String> faults = Map.of(
                "(get-interpolants A)", "at least two parts",
                "(get-interpolants A D)", "D is not the name of an active assertion",
                "(get-interpolants A (and B A))", "A is listed twice",
                "(get-interpolants A (B))", "the last is the root",
                "(get-interpolant I true ((S Bool)))", "no grammar",
                "(get-qe x)", "Bool",
                "(set-option :reproducible-resource-limit 1)(get-qe (> x y))",
                        "the elimination is not ready: resourceout");
        String proof = Runs.run(CHAIN + "(get-proof)").out().substring("unsat\n".length());
        faults.forEach((command, cause) -> {
            String[] replies = Runs.run(CHAIN + command + "(get-proof)").out().split("\n", 3);
            assertTrue(replies[1].startsWith("(error \"line 7 column ") && replies[1].contains(cause), replies[1]);
            assertEquals(proof, replies[2]);
        });
        assertTrue(Runs.run(CHAIN + "(push)(get-interpolants A B)").out().contains("needs the answer unsat"));
    }

    @Test
    void getProofGivesTheLatestResultsEvidence() {
        String out = Runs.run(ROOT + "(get-proof)").out();
        Matcher proof = Pattern.compile("\\(proof\n :script \"(.*)\"\n :certificate \"(.*)\"\\)\n", Pattern.DOTALL)
                .matcher(out);
        assertTrue(proof.find(), out);
        assertEquals(
                "[verified unsat, verified unsat]",
                Checker.check(proof.group(1), proof.group(2).replace("\"\"", "\""))
                        .verdicts()
                        .toString());
        assertTrue(Runs.run(ROOT + "(assert true)(get-proof)").out().contains("needs the answer unsat"));
    }

    @Test
    void theFolderHoldsTheEvidenceOfTheLatestRunAlone() throws IOException {
        Path evidence = folder.resolve("new/evidence");
        assertEquals(
                0,
                Runs.run(CHAIN + "(get-interpolants A B C)".repeat(2), "--evidence", evidence)
                        .code());
        assertEquals(DISCRIMINANT, Runs.run(ROOT, "--evidence", evidence).out());
        try (Stream<Path> files = Files.list(evidence)) {
            assertEquals(2, files.count());
        }
        Path script = evidence.resolve("result-1.smt2");
        assertEquals(
                "[verified unsat, verified unsat]",
                Checker.check(script, evidence.resolve("result-1.smt2.json"))
                        .verdicts()
                        .toString());

        assertEquals(2, Runs.run("", "--evidence", evidence, script).code());
        Files.writeString(script, "(check-sat)");
        assertEquals(2, Runs.run(ROOT, "--evidence", evidence).code());
        assertEquals("(check-sat)", Files.readString(script));
        assertEquals(2, Runs.run(ROOT, "--evidence", script).code());
    }
}
