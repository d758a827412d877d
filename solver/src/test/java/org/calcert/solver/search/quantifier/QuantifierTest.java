package org.calcert.solver.search.quantifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.Differential;
import org.calcert.solver.fuzz.Family;
import org.calcert.solver.fuzz.RandomScripts;
import org.calcert.solver.programs.cli.Runs;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantifierTest {
    private static final String CONSTANTS = "(declare-const a Real)(declare-const b Real)(declare-const p Bool)";

    private static CertifiedRun run(String script) {
        return DeepStack.call(() -> CertifiedRun.of(script, EngineOptions.DEFAULT));
    }

    private static String limited(long work, String script) {
        return "(set-option :reproducible-resource-limit " + work + ")" + script;
    }

    @Test
    void randomFormulasAndTheirNegationsGetVerifiedAnswers() {
        int complete = 0;
        for (long seed = 0; seed < 200; seed++) {
            String script = limited(1_000_000, RandomScripts.quantified(seed));
            CertifiedRun run = CertifiedRun.of(script, Differential.options(seed));
            Result result = run.check();
            boolean answered = !run.replies().contains("unknown");
            assertEquals(answered ? 0 : 3, result.status().exitCode(), result + "\n" + script);
            assertFalse(Family.QUANTIFIED.isAbsurd(run.replies()), script);
            complete += answered ? 1 : 0;
        }
        assertTrue(complete > 180, complete + " scripts are answered");
    }

    /** To the checker, two quantified formulas that differ only in their variables are one. */
    @Test
    void repeatedSubtermsGetVerifiedAnswers() {
        int complete = 0;
        for (long seed = 0; seed < 60; seed++) {
            String script = limited(1_000_000, RandomScripts.repetitive(seed));
            CertifiedRun run = CertifiedRun.of(script, Differential.options(seed));
            Result result = run.check();
            boolean answered = !run.replies().contains("unknown");
            assertEquals(answered ? 0 : 3, result.status().exitCode(), result + "\n" + script);
            complete += answered ? 1 : 0;
        }
        assertTrue(complete > 40, complete + " scripts are answered");
    }

    /** No cell is chosen, so the rewriting alone has removed the quantifier. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (exists ((y Real)) (and (= (* 2 y) (+ a 1)) (< (* y y) b)))            | (< (* (+ a 1) (+ a 1)) (* 4 b))
            (exists ((y Real)) (and (< (* a a) y) (<= y b) (<= 1 y) (<= y 2)))     | (and (< (* a a) b) (<= 1 b) (< (* a a) 2))
            (exists ((y Real) (z Real)) (or (and p (< z y a)) (and (= z b) (< z a)))) | (or p (< b a))
            (forall ((y Real)) (=> (> y a) (exists ((z Real)) (and (= z y) (> z b))))) | (>= a b)
            """)
    void rewritingRemovesEquationsAndLinearVariables(String quantified, String plain) {
        CertifiedRun run = run(CONSTANTS + "(assert (xor " + quantified + " " + plain + "))(check-sat)");
        assertEquals(List.of("unsat"), run.verified());
        assertFalse(run.certificate().contains("\"choose\""), run.certificate());
    }

    @Test
    void outerExistentialsCostWhatConstantsDo() {
        String body = "(and (< (+ (* x x) (* y y) (* z z)) 1) (> (* x y z) (+ 1 (* a a))))";
        CertifiedRun bound =
                run(CONSTANTS + "(assert (not (forall ((x Real) (y Real) (z Real)) (not " + body + "))))(check-sat)");
        CertifiedRun free = run(CONSTANTS + "(declare-const x Real)(declare-const y Real)(declare-const z Real)(assert "
                + body + ")(check-sat)");
        assertEquals(List.of("unsat"), bound.verified());
        assertEquals(
                free.statistics().get(Statistics.Counter.SAMPLES),
                bound.statistics().get(Statistics.Counter.SAMPLES));
    }

    /** The text for each of twelve numbers in the place of #. */
    private static String twelve(String text) {
        return IntStream.range(0, 12).mapToObj(i -> text.replace("#", "" + i)).collect(Collectors.joining(" "));
    }

    /** That a linear form with unknown coefficients is large wherever each of its variables meets the condition. */
    private static String template(String condition) {
        return twelve("(declare-const c# Real)") + "(assert (forall (" + twelve("(x# Real)") + ") (=> (and "
                + twelve(condition) + ") (> (+ " + twelve("(* c# x#)") + ") 12))))";
    }

    @Test
    void guessesDecideTemplatesWithManyVariables() {
        String script = template("(<= 1 x# 2)") + "(check-sat)" + twelve("(assert (<= c# 1))") + "(check-sat)";
        assertEquals(List.of("sat", "unsat"), run(limited(100_000_000, script)).verified());
    }

    /** Each instance at a number leaves a smaller negative coefficient. The quotient is that of a ray's lemma. */
    @ParameterizedTest
    @CsvSource({"(<= 1 x#), (< c5 0)", "(and (<= x# (- 1)) (distinct x# 5)), (> c5 0)"})
    void aRayRefutesWhatNoFiniteInstancesDo(String condition, String coefficient) {
        CertifiedRun run = run(limited(100_000_000, template(condition) + "(assert " + coefficient + ")(check-sat)"));
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(run.certificate().contains("\"quotient\""));
    }

    @Test
    void modelsAndCoresSpeakOfTheScriptsOwnTerms() {
        CertifiedRun run = run(CONSTANTS + """
                (assert (! (> b 5) :named idle))
                (assert (! (forall ((y Real)) (= (< y a) (or (< y 0) (< (* y y) 2)))) :named cut))
                (check-sat)
                (get-value ((* a a) cut (exists ((y Real)) (= (* y y y) (- a))) (exists ((y Real)) (= (* y y) (- a)))))
                (get-value ((ite (forall ((y Real)) (> (* y y) (- b))) 1 2)))
                (push 1)
                (assert (! (exists ((y Real)) (and (< y 1) (= y a))) :named low))
                (check-sat)
                (get-unsat-core)
                (pop 1)
                (check-sat-assuming (p (forall ((y Real)) (> (* y y) a))))
                (get-unsat-assumptions)
                """);
        assertEquals(
                "sat (((* a a) 2.0) (cut true) ((exists ((y Real)) (= (* y y y) (- a))) true)"
                        + " ((exists ((y Real)) (= (* y y) (- a))) false))"
                        + " (((ite (forall ((y Real)) (> (* y y) (- b))) 1 2) 1.0))"
                        + " unsat (cut low) unsat ((forall ((y Real)) (> (* y y) a)))",
                String.join(" ", run.verified()).replaceAll("\\s+", " "));
    }

    @Test
    void getProofCertifiesTheQuery() {
        String script = CONSTANTS + "(assert (forall ((y Real)) (> (* y y y) a)))(check-sat)";
        String proof = run(script + "(get-proof)").replies().get(1);
        String certificate =
                proof.substring(proof.indexOf('{'), proof.lastIndexOf('}') + 1).replace("\"\"", "\"");
        assertEquals(Status.VERIFIED, Checker.check(script, certificate).status(), proof);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (forall ((y Real)) (=> (distinct y 0) (= (* y (/ a y)) a)))     | sat
            (forall ((y Real)) (=> (>= y 0) (< (sqrt y) (+ y 0.25))))       | unsat
            (and (forall ((y Real)) (> (/ y y) 0)) (= (/ 0 (- a a)) 0))     | unsat
            (forall ((y Real)) (> (/ y y) 0))                               | sat
            (forall ((y Real)) (> (/ y 0) y))                               | unknown
            (forall ((y Real) (z Real)) (<= (/ (* y z) (+ (* y y) (* z z))) a)) | sat
            (forall ((y Real)) (> (sqrt y) y))                              | unsat
            (forall ((y Real)) (> (* y y) (- (/ 1 (- a a)) (/ 1 b))))       | sat
            """)
    void undefinedValuesUnderAQuantifierAreNeverGuessed(String formula, String answer) {
        CertifiedRun run = run(CONSTANTS + "(assert " + formula + ")(check-sat)");
        assertEquals(List.of(answer), answer.equals("unknown") ? run.replies() : run.verified());
    }

    @Test
    void aKeymaeraGoalGetsOneLineAndExitCodeZero(@TempDir Path folder) throws IOException {
        Path goal = Files.writeString(folder.resolve("goal.smt2"), """
                (define-fun absolute ((x Real)) Real (ite (>= x 0) x (- x)))
                (declare-fun _f_b () Real)
                (assert (not (forall ((_v_v Real) (_v_d Real)) (=> (and (> _f_b 0) (>= _v_v 0))
                  (equiv (<= (/ (^ _v_v 2) (* 2 _f_b)) (absolute _v_d))
                    (forall ((_v_t Real)) (=> (>= _v_t 0)
                      (<= (- (* _v_v _v_t) (* (/ _f_b 2) (^ _v_t 2))) (absolute _v_d)))))))))
                (check-sat)
                """);
        assertEquals(new Runs.Run(0, "unsat\n", ""), Runs.run("", goal));
        assertEquals(new Runs.Run(0, "unsat\n; verified unsat\n", ""), Runs.run("", "--verify", goal));
    }

    /** Each variable is above the one before it: for all, or for some. */
    private static String nest(int depth) {
        StringBuilder text = new StringBuilder("(declare-const y0 Real)(assert ");
        for (int i = 1; i <= depth; i++) {
            text.append(i % 2 == 0 ? "(exists ((y" + i + " Real)) (and" : "(forall ((y" + i + " Real)) (=>");
            text.append(" (> y" + i + " y" + (i - 1) + ") ");
        }
        return text + "(> y" + depth + " y0)" + "))".repeat(depth) + ")(check-sat)";
    }

    @Test
    void deepNestsAreAnsweredOrRefused() {
        assertEquals(List.of("sat"), DeepStack.call(() -> run(nest(100)).verified()));
        List<String> replies = run(nest(10_000)).replies();
        assertTrue(replies.get(0).contains("quantifiers nested deeper than 1000"), replies.get(0));
        assertEquals("unknown", replies.get(1));
    }

    /** Wherever the search is cut off, what it leaves behind serves the next query. */
    @Test
    void aQueryThatIsCutOffHarmsNoLaterOne() {
        StringBuilder script = new StringBuilder(CONSTANTS + """
                (assert (xor (forall ((x Real)) (exists ((y Real)) (and (< y x) (>= (+ (* x x x x) (* a x x) b) (* y 0)))))
                             (and (>= b 0) (or (>= a 0) (<= (* a a) (* 4 b))))))
                """);
        for (long work = 100; work < 10_000_000; work += work / 3) {
            script.append(limited(work, "(check-sat)"));
        }
        CertifiedRun run = run(script.toString());
        assertEquals(
                List.of("unknown", "unsat"), run.replies().stream().distinct().toList());
        assertEquals(3, run.check().status().exitCode(), run.check().toString());
    }
}
