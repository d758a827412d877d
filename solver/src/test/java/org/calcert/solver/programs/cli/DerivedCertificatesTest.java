package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.checker.Checker;
import org.calcert.checker.DerivedResult;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 3 of the format has the results of deriving commands, and the checker binds them to the user's script. */
class DerivedCertificatesTest {
    private static final String CONSTANTS =
            "(declare-const x Real)(declare-const y Real)(declare-const z Real)(declare-const p Bool)\n";
    private static final String ROOT = CONSTANTS + "(get-qe (exists ((u Real)) (= (+ (* u u) (* x u) y) 0)))";
    private static final String PARTS = CONSTANTS + """
            (assert (! (and (> x 1) (> y x)) :named A)) (assert (! (> z y) :named B)) (assert (! (< z 0) :named C))
            """;

    @TempDir
    Path folder;

    private String certificate(String script, String version) throws IOException {
        Path file = folder.resolve("proof.json");
        assertEquals(
                "",
                Runs.run(script, "--certificate", file, "--certificate-version", version)
                        .err());
        return Files.readString(file);
    }

    @Test
    void aResultVerifiesOnlyAgainstItsOwnFormula() throws IOException {
        String certificate = certificate(ROOT, "3");
        assertEquals(
                "[verified get-qe on line 2: (>= (* x x) (* 4.0 y))]",
                Checker.check(ROOT, certificate).derived().toString());
        assertEquals(Status.VERIFIED, Checker.check(ROOT, certificate).status());
        assertEquals(
                Status.REJECTED,
                Checker.check(ROOT.replace("y) 0", "y) 1"), certificate).status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(apply skip) (apply (then qe-light qe2)) (check-sat) (get-interpolants A B C) (get-interpolants (and A B) C)",
                "(check-sat) (get-interpolants A C) (get-interpolant A (and B C)) (check-sat)",
                "(reset-assertions) (apply ctx-solver-simplify) (simplify (+ 1 2)) (simplify (exists ((\u00e9 Real)) (> \u00e9 1))) (check-sat)",
                "(define-fun f ((a Real)) Bool (exists ((u Real)) (< x u a))) (simplify (f y)) (assert (f z)) (apply simplify) (apply qe)",
                "(simplify (* x (+ y (ite p 1 z))) :som true) (simplify (and p (> x x))) (get-interpolant I (> y 0))"
            })
    void everyCommandIsCoveredAmongQueries(String commands) throws IOException {
        String script = PARTS + commands;
        Result result = Checker.check(script, certificate(script, "3"));
        assertEquals("", result.message());
        assertEquals(
                commands.split("\\((apply|simplify|get-)", -1).length - 1,
                result.derived().size());
        assertEquals(0, Runs.run(script, "--verify").code());
    }

    @Test
    void valuesAreAssumedAndTheirRefutationIsGeneralized() throws IOException {
        String script = CONSTANTS + """
                (assert (and p (= y (* x x))))
                (check-sat-assuming-model (x p) (2 true)) (get-value (y))
                (check-sat-assuming-model (y p) ((- 3) true)) (get-unsat-model-interpolant)
                """;
        assertEquals(new Run(0, "sat\n((y 4.0))\nunsat\n(>= y 0.0)\n", ""), Runs.run(script));
        assertEquals("", Checker.check(script, certificate(script, "3")).message());
        for (String faulty : List.of("(x y) (1)", "(x) (1 2)", "(p) (1)")) {
            assertEquals(
                    1,
                    Runs.run(CONSTANTS + "(check-sat-assuming-model " + faulty + ")")
                            .code());
        }
    }

    @Test
    void withoutTheOptionAnOlderCheckerReadsTheCertificate() throws IOException {
        String certificate = certificate(ROOT + "(check-sat)", "auto");
        assertTrue(certificate.strip().endsWith("\"version\":1}"), certificate);
        assertEquals(List.of(), Checker.check(ROOT + "(check-sat)", certificate).derived());
    }

    @Test
    void aCommandWithoutAResultIsUnanswered() throws IOException {
        String script = CONSTANTS + "(get-interpolant (> x 0) (> y 0)) (get-qe (> x 0))";
        String certificate = certificate(script, "3");
        Result result = Checker.check(script, certificate);
        assertEquals(Status.INCOMPLETE, result.status());
        assertEquals(
                List.of(false, true),
                result.derived().stream().map(DerivedResult::isVerified).toList());
        assertEquals(
                Status.VERIFIED,
                Checker.checkAllowingSkipped(script, certificate, null).status());
    }

    @Test
    void aResultAfterARefusedDefinitionIsNotVerified() {
        Run run = Runs.run(CONSTANTS + "(define-fun abs ((a Real)) Real (+ a w)) (get-qe (> (abs x) 0))", "--verify");
        assertEquals(3, run.code());
        assertFalse(run.out().contains("; verified"), run.out());
    }

    @Test
    void aGoalListsItsConjuncts() {
        String script = CONSTANTS
                + "(apply skip) (assert (exists ((u Real)) (< x u y))) (assert p) (apply (then qe-light qe2))";
        assertEquals("""
                (goals
                (goal
                  :precision precise :depth 1)
                )
                (goals
                (goal
                  p
                  (< x y)
                  :precision precise :depth 2)
                )
                """, Runs.run(script).out());
        for (String faulty : List.of("solve-eqs", "(par-or qe skip)", "(then)", "qe skip", "")) {
            assertEquals(1, Runs.run("(apply " + faulty + ")").code(), faulty);
        }
    }

    @Test
    void aReportShowsTheQueriesBetweenResults() throws IOException {
        Path script = Files.writeString(folder.resolve("a.smt2"), ROOT + "(assert (< (* x x) 0))(check-sat)");
        certificate(Files.readString(script), "3");
        Run run = Runs.run("", "report", script, folder.resolve("proof.json"), "-o", folder.resolve("page.html"));
        assertEquals(0, run.code(), run.err());
    }
}
