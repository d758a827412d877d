package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both programs read the dialects alike, and a certificate declares the lowest version that it needs. */
class DialectTest {
    private static final String HEADER = "(declare-const x Real) (declare-const y Real) (declare-const p Bool)\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= -0.5 (- (/ 1 2)) -5e-1 -0.05E+1)",
                "(= (^ (+ x 1) 3) (* (+ x 1) (pow (+ x 1) (- 3.0 1))))",
                "(=> (distinct x 0) (= (* x x (^ x -2)) 1))",
                "(=> (>= x 0) (and (>= (sqrt x) 0) (= (* (sqrt x) (^ x 0.5)) x)))",
                "(=> (= x y) (= (sqrt x) (sqrt y)))",
                "(= (abs x) (max x (- x)) (- (min (- x) x (abs x))))",
                "(and (= (div -7 2) -4) (= (div 7 -2) -3) (= (mod -7 -2) 1) (= (to_int -0.5) -1) (not (is_int 0.5)))",
                "(iff (implies p (> x 0)) (if p (> x 0) and) (equiv (and p (<= x 0)) or))",
                "(= ((_ at-most 1) p p (> x 0)) (not p) ((_ at-least 1) (not p)))",
                "(= (root-obj (- (* 2 x x) 4) 2) (sqrt 2) (- (root-of-with-interval (coeffs -2 0 1) -2 0)))",
                "(= (root-obj (* x (- x 1) (- x 1)) 2) (root-of-with-interval (coeffs (- 1) 1) 1 1) 1)",
                "(let ((min 2) (abs 3)) (< min abs))"
            })
    void aTheoremIsVerifiedAndSoIsItsModel(String theorem) {
        Run run =
                Runs.run(HEADER + "(check-sat (not " + theorem + ")) (assert " + theorem + ") (check-sat)", "--verify");
        assertEquals(new Run(0, "unsat\nsat\n; verified unsat\n; verified sat\n", ""), run);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (> (^ x 10001) 0));                                    degree above 10000
            (assert (> (^ 3 99999999999) 0));                              limit exceeded
            (assert (> 1e999999999999 0));                                 limit exceeded
            (check-sat-using smt p);                                       expected a keyword or ) but found p
            (check-sat-using (then a b) :c (1) (> x 0));                   expected a keyword or ) but found (
            (check-sat-using smt :c);                                      expected a parameter's value
            (assert (iff x y));                                            must be Bool
            (assert (> (min p) 0));                                        must be Real
            (assert (> (root-obj (+ (* x x) 1) 1) 0));                     no root with this number
            (assert (> (root-obj (- x y) 1) 0));                           undeclared constant y
            (assert (> (root-of-with-interval (coeffs -2 0 1) -2 2) 0));   exactly one root
            (define-fun n () Int 0.5) (assert (> n 0));                    sort Int, not Real
            (assert (exists ((a Real)) (! (> a 0) :named n)));             cannot be named
            """)
    void aRefusedFormGetsAnErrorAndNoSatIsVerified(String commands, String cause) {
        Run run = Runs.run(HEADER + commands + "(check-sat)", "--verify");
        assertTrue(run.out().lines().findFirst().orElseThrow().contains(cause), run.out());
        assertEquals(3, run.code(), run.out());
    }

    @Test
    void aModelDefinesTheUndefinedValuesThatItReliesOn() {
        Run run = Runs.run(HEADER + "(assert (and (= x -4) (= (sqrt x) -3) (= (/ 1 y) y 0))) (check-sat) (get-model)");
        assertTrue(run.out().contains("(define-fun /0 ((x Real) (y Real)) Real (ite (= x 1.0) 0.0 0.0))"), run.out());
        assertTrue(run.out().contains("(define-fun sqrt0 ((x Real)) Real (ite (= x (- 4.0)) (- 3.0) 0.0))"), run.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(declare-fun g (Int))",
                "(declare-const s String 1)",
                "(define-sort S () Foo Bar)",
                "(define-fun f ((a Foo Real)) Real 1)"
            })
    void aMalformedDeclarationIsAnErrorOutsideTheLogicToo(String command) {
        Run run = Runs.run(command);
        assertEquals(1, run.code());
        assertTrue(run.out().contains("expected"), run.out());
    }

    @Test
    void thereIsAModelAfterUnknown() {
        String skipped = HEADER + "(assert (= x 3)) (assert (> (erf x) 0)) (check-sat) (get-model)";
        assertTrue(Runs.run(skipped).out().contains("unknown\n(\n  (define-fun x () Real 3.0)"));
        String stopped =
                HEADER + "(set-option :reproducible-resource-limit 1) (check-sat (> (* x y) 1)) (eval (- x x))";
        assertEquals(new Run(0, "unknown\n0.0\n", ""), Runs.run(stopped));
    }

    @Test
    void aCoreAfterCheckSatWithLiteralsListsThemBesideTheNames() {
        String script = HEADER + "(assert (! (> x 0) :named n)) (check-sat p (< x 0)) (get-unsat-core)";
        assertEquals("unsat\n(n (< x 0))\n", Runs.run(script).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; (assert (> x (- 5))) (check-sat) (get-value ((abs x))) (eval -5)
            1; (declare-const n Int) (define-fun a () Real (abs x)) (set-option :smt.mbqi true) (check-sat)
            1; (define-fun abs ((t Real)) Real t) (assert (< (abs x) 0)) (check-sat)
            1; (push) (assert (> x -5)) (pop) (check-sat)
            1; (assert (> x -5)) (assert (< y y)) (check-sat)
            2; (assert (> x -5)) (check-sat)
            2; (define-fun a () Real (abs x)) (define-fun b () Real a) (assert (< b 0)) (check-sat)
            2; (check-sat) (check-sat p) (check-sat)
            2; (check-sat-using smt)
            2; (assert false) (check-sat-assuming ((implies p p)))
            """)
    void aCertificateHasTheLowestVersionThatItNeeds(int version, String commands) throws IOException {
        Path certificate = folder.resolve("c.json");
        assertEquals(
                0,
                Runs.run(HEADER + commands, "--verify", "--certificate", certificate)
                        .code());
        assertEquals(version, version(certificate));
        assertEquals(
                0,
                Runs.run(HEADER + commands, "--verify", "--certificate", certificate, "--certificate-version=2")
                        .code());
        assertEquals(2, version(certificate));
    }

    private static int version(Path certificate) throws IOException {
        return JsonParser.parseString(Files.readString(certificate))
                .getAsJsonObject()
                .get("version")
                .getAsInt();
    }

    @Test
    void aCertificateNamedSoIsCompressed() throws IOException {
        Path script = Files.writeString(folder.resolve("s.smt2"), HEADER + "(check-sat) (assert (< x x)) (check-sat)");
        Path plain = folder.resolve("c.json");
        Path compressed = folder.resolve("c.json.gz");
        assertEquals(
                Runs.run("", script, "--verify", "--certificate", plain),
                Runs.run("", script, "--verify", "--certificate", compressed));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(compressed))) {
            assertEquals(Files.readString(plain), new String(in.readAllBytes(), UTF_8));
        }
        assertTrue(Runs.run("", compressed).err().contains("swapped"));
        assertEquals(2, Runs.run("", "report", script, plain, "-o", compressed).code());
    }

    @Test
    void aModelThatZ3WouldNotAllowForANegativePowerOfZeroIsNotVouchedFor() {
        String zero = "(declare-const x Real) (assert (= x 0))";
        Runs.Run run = Runs.run(zero + "(assert (> (^ x (- 2)) 5)) (check-sat)", "--verify");
        assertEquals(3, run.code(), run.out());
        assertTrue(run.out().contains("line 1 has a negative power"), run.out());
        assertEquals(
                0,
                Runs.run(zero + "(assert (= (^ x (- 2)) 0)) (check-sat)", "--verify")
                        .code());
        assertEquals(
                0,
                Runs.run(zero + "(assert (> (/ 1 x) 5)) (check-sat)", "--verify")
                        .code());
    }
}
