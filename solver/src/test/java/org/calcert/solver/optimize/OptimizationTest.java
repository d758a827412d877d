package org.calcert.solver.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.OptimumScripts;
import org.calcert.solver.programs.cli.Runs;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts with objectives. The checker confirms every result. */
class OptimizationTest {
    private static final String CONSTANTS = """
            (set-option :value-format decimal) (set-option :pp.decimal_precision 6)
            (declare-const x Real) (declare-const y Real) (declare-const m Int) (declare-const n Int)
            (declare-const p Bool) (declare-const q Bool) (declare-fun f (Real) Real)
            """;
    private static final String ASK = "(check-sat) (get-objectives)";

    private static CertifiedRun run(String commands) {
        return CertifiedRun.of(CONSTANTS + commands, EngineOptions.DEFAULT);
    }

    /** The values in a reply to get-objectives whose labels have no space. */
    private static String values(String reply) {
        return String.join(
                ", ",
                Pattern.compile("(?m)^ \\(\\S* (.*)\\)$")
                        .matcher(reply)
                        .results()
                        .map(match -> match.group(1))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"can", "disc", "hyperbola", "knapsack", "parabola"})
    void aCaseHasItsStatedOptimum(String name) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/optima", name + ".smt2"));
        String stated = script.replaceAll("(?s).*; optimum: (\\S+).*", "$1");
        for (int threads = 1; threads <= 2; threads++) {
            EngineOptions options = new EngineOptions(Closure.SLACK, false, false, threads);
            List<String> replies = CertifiedRun.of(
                            "(set-option :pp.decimal true) (set-option :pp.decimal_precision 6)" + script, options)
                    .verified();
            assertEquals("sat", replies.get(0));
            assertTrue(replies.get(1).replace("?", "").endsWith(" " + stated + ")\n)"), replies.get(1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (or (<= 1 x 2) (<= 5 x 7))) (maximize x); 7.0
            (assert (> x 1)) (minimize x); (+ 1.0 epsilon)
            (assert (< x 0)) (maximize x); (* (- 1.0) epsilon)
            (assert (distinct x 3)) (assert (<= x 3)) (maximize x); (+ 3.0 (* (- 1.0) epsilon))
            (assert (< x y)) (minimize y); (* (- 1) oo)
            (assert (> n 0)) (minimize n); 1
            (assert (= (* 3 m) (+ (* 2 n) 1))) (maximize m); oo
            (assert (< 0 (- x n) 0.5)) (assert (<= n 4)) (maximize x); (+ 4.5 (* (- 1.0) epsilon))
            (assert (>= x 1)) (minimize (abs x) :id a); 1.0
            (maximize (mod n 7) :id a); 6
            (minimize 3); 3.0
            (assert (>= (+ x y) 2)) (minimize (+ (* x x) (* 3 y y)) :id a); 3.0
            (assert (> (+ x y) 2)) (declare-const c Real) (assert (= c (+ (* x x) (* 3 y y)))) (minimize c); (+ 3.0 epsilon)
            (assert (or (>= x 2) (<= x -3))) (assert (>= y (* (- x 1) x))) (minimize (* 2 y) :id a); 4.0
            (assert (= x 0)) (maximize (/ 1 x) :id a); oo
            (assert (<= (f x) 2)) (assert (= x y)) (maximize (f y) :id a); 2.0
            (assert (<= (f x) 2)) (maximize (f y) :id a); oo
            (assert (< (* x x) 2)) (minimize x); (+ (- 1.414213?) epsilon)
            (assert (= (+ (* x x) (* y y)) 1)) (assert (> y 0)) (assert (xor p (< x 0))) (maximize x); (+ 1.0 (* (- 1.0) epsilon))
            (minimize (+ (* x x x x) (* (- 3) x) (* y y)) :id a); (- 2.044260?)
            (assert (= x (* y y y y))) (assert (> x (* 2 y))) (minimize y); (* (- 1) oo)
            (assert (>= m (* n n))) (maximize n); oo
            (assert (forall ((z Real)) (=> (<= 0 z 1) (<= (abs (- (* z z) z y)) x)))) (minimize x); 0.125
            (assert (forall ((z Real)) (> (+ (* z z) (* x z) 1) 0))) (maximize x); (+ 2.0 (* (- 1.0) epsilon))
            (assert (<= (+ (* x x) (* y y)) 2)) (assert (>= x y)) (maximize x) (minimize y); 1.414213?, 0.0
            (assert (<= 0 x y 5)) (minimize y) (maximize x); 0.0, 0.0
            (assert (<= 0 x y 5)) (minimize y) (maximize x) (set-option :opt.priority box); 0.0, 5.0
            (assert (< 0 x y 5)) (minimize y) (maximize x); epsilon, (interval (* (- 1) oo) oo)
            (assert-soft p) (assert-soft (not p)) (assert-soft false :weight 2); 3
            (assert-soft p :weight 2.5 :id g) (minimize (ite p 1 0) :id a) (assert-soft (not p) :id |g| :dweight 2); 2.0, 1.0
            (assert-soft (and p q) :weight -2) (assert-soft p); (- 2)
            (assert-soft (exists ((z Real)) (= (* z z) x))) (assert-soft (< x 0) :weight 2); 1
            (assert (<= 0 x 1)) (push) (minimize x) (pop) (maximize (! x :named x) :id a); 1.0
            (minimize y) (reset-assertions); ''
            """)
    void anOptimumIsFoundAndVerified(String commands, String expected) {
        List<String> replies = run(commands + ASK).verified();
        assertEquals("sat: " + expected, replies.get(0) + ": " + values(replies.get(1)));
    }

    @Test
    void theModelIsOptimalUnderTheAssumptionsOfItsQueryAlone() {
        String script = "(assert (<= x (ite p 1 9))) (maximize (+ x  1)) (check-sat-assuming (p)) (get-value (x))" + ASK
                + "(check-sat-assuming ((> x 9))) (get-unsat-assumptions)";
        assertEquals(
                List.of("sat", "((x 1.0))", "sat", "(objectives\n ((+ x 1) 10.0)\n)", "unsat", "((> x 9))"),
                run(script).verified());
    }

    /** No two neighbours on a ring of 61 are chosen: refuting 31 by their sum alone would take far longer than this. */
    @Test
    void coresBoundManySoftConstraints() {
        StringBuilder script = new StringBuilder("(set-option :reproducible-resource-limit 50000000)");
        for (int i = 0; i < 61; i++) {
            script.append("(declare-const b%d Bool) (assert-soft b%1$d :weight 3)".formatted(i));
        }
        for (int i = 0; i < 61; i++) {
            script.append("(assert (not (and b%d b%d)))".formatted(i, (i + 1) % 61));
        }
        assertEquals("93", values(run(script + ASK).verified().get(1)));
    }

    /** The least of Σ i·xᵢ² on the simplex is 1/Σ(1/i). A covering in twelve variables would take far longer. */
    @Test
    void aConvexQuadraticProgramIsProvedByItsDuals() {
        StringBuilder script = new StringBuilder("(set-option :reproducible-resource-limit 20000000)");
        StringBuilder sum = new StringBuilder();
        StringBuilder risk = new StringBuilder();
        for (int i = 1; i <= 12; i++) {
            script.append("(declare-const x%d Real) (assert (>= x%1$d 0))".formatted(i));
            sum.append(" x").append(i);
            risk.append(" (* %d x%1$d x%1$d)".formatted(i));
        }
        script.append("(assert (= 1 (+%s))) (minimize (+%s) :id risk)".formatted(sum, risk));
        assertEquals("0.322246?", values(run(script + ASK).verified().get(1)));
    }

    /** The minimum is 1, but to refute less is to refute the pigeons. */
    private static String hard() {
        return HardProblems.pigeons().replace("(assert (or", "(assert (or (>= x 1)")
                + "(assert (>= x 0.5)) (minimize x)" + "(set-option :reproducible-resource-limit 8000000)";
    }

    @Test
    void aSearchThatIsCutShortLeavesItsModelAndBound() {
        CertifiedRun run = run(hard() + ASK + "(get-value (x)) (get-info :reason-unknown)");
        assertEquals("unknown", run.replies().get(0));
        assertTrue(
                values(run.replies().get(1)).matches("\\(interval 0\\.\\d+\\?? 1\\.0\\)"),
                run.replies().get(1));
        assertEquals(
                List.of("((x 1.0))", "(:reason-unknown resourceout)"),
                run.replies().subList(2, 4));
        Result checked = run.check();
        assertEquals(Status.INCOMPLETE, checked.status());
        assertTrue(
                checked.verdicts().get(0).toString().matches("unanswered; infimum .* between .* and 1"),
                checked.verdicts().toString());
    }

    @Test
    void aGapWithinTheToleranceIsAnAnswer() {
        List<String> replies =
                run("(set-option :opt.tolerance 1.5)" + hard() + ASK).verified();
        assertEquals("sat", replies.get(0));
        assertTrue(values(replies.get(1)).endsWith(" 1.0)"), replies.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (<= 0 x 3)) (maximize (* x (sin x)) :id a); 1.8197057
            (assert (>= (exp x) 2)) (minimize x); 0.6931472
            (assert (= (cos x) (* x y))) (assert (<= 1 y 2)) (assert (> x 0)) (maximize x); 0.7390851
            """)
    void aTranscendentalOptimumIsEnclosedWithinTheTolerance(String commands, double optimum) {
        List<String> replies =
                run("(set-option :opt.tolerance 1e-3)" + commands + ASK).verified();
        String[] ends =
                values(replies.get(1)).replaceAll("[^0-9. ]", "").strip().split(" ");
        assertTrue(
                Double.parseDouble(ends[0]) < optimum && optimum < Double.parseDouble(ends[1]) + 1e-6, replies.get(1));
    }

    @Test
    void randomProblemsAreVerified() {
        for (long seed = 0; seed < 60; seed++) {
            CertifiedRun run = CertifiedRun.of(new OptimumScripts(seed).script(), EngineOptions.DEFAULT);
            assertEquals(Status.VERIFIED, run.check().status(), run.script());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (minimize p); must be Real or Int, not Bool; sat
            (minimize); expected a term but found ); sat
            (assert-soft p :weight x); a weight must be a constant; sat
            (assert-soft p :id a :id b); :id is given twice; sat
            (assert-soft p :weight); found ); sat
            (minimize x :lower 0); the attribute :lower is outside the logic; unknown
            (set-option :opt.tolerance -1); expected a number that is not negative; sat
            (minimize x) (get-objectives); get-objectives needs an answer; sat
            (minimize x) (minimize y) (set-option :opt.priority pareto); pareto is outside the logic; unknown
            """)
    void aFaultyCommandGetsAnError(String commands, String cause, String answer) {
        List<String> replies = run(commands + "(check-sat)").replies();
        assertTrue(
                replies.get(0).startsWith("(error \"line 4 column")
                        && replies.get(0).contains(cause),
                replies.get(0));
        assertEquals(answer, replies.get(1));
    }

    @Test
    void aPriorityFromTheCommandLineLeavesACertificateThatHolds() {
        String script = "(declare-const x Real) (assert (<= 0 x 5)) (minimize x) (maximize x)" + ASK;
        String out = Runs.run(script, "--as-z3", "opt.priority=box", "--verify").out();
        assertTrue(
                out.contains("(x 0)\n (x 5)")
                        && out.contains("; unanswered; minimum of line 1: 0; then line 1 is open"),
                out);
    }
}
