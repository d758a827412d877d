package org.calcert.solver.search.congruence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.FunctionScripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsTest {
    private static final String DECLARATIONS = """
            (declare-sort U 0) (declare-datatype C ((red) (blue)))
            (declare-fun f (Int) Int) (declare-fun m (Real) Real) (declare-fun next (U) U) (declare-fun p (U) Bool)
            (declare-fun w (C Bool) Real) (declare-const a U) (declare-const b U) (declare-const k Int) (declare-const x Real)
            """;

    private static CertifiedRun run(String script) {
        return CertifiedRun.of(script, EngineOptions.DEFAULT);
    }

    private static long work(CertifiedRun run) {
        return run.statistics().get(Statistics.Counter.WORK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            unsat; (forall ((n Int)) (=> (> n 1) (= (f n) (+ (f (- n 1)) (f (- n 2)))))) (= (f 0) 0) (= (f 1) 1) (distinct (f 9) 34)
            unsat; (forall ((n Int)) (! (= (f (+ n 1)) 0) :pattern ((f (+ n 1))))) (> (f (* 3 k)) 0)
            unsat; (forall ((u Real) (v Real)) (= (m (* u v)) (+ (m u) (m v)))) (> (m (* x x)) (* 2 (m x)))
            unsat; (forall ((n Int)) (! (> (f n) 0) :pattern ((f (f n))))) (< (f 7) 0)
            unsat; (forall ((n Int) (y Real)) (=> (> y (f n)) (> y 1))) (< (f k) 0)
            unsat; (forall ((u U) (v U)) (= u v)) (distinct a b)
            unsat; (forall ((u U)) (distinct u u))
            unsat; (forall ((u U)) (exists ((v U)) (and (p v) (= (next u) v)))) (not (p (next a)))
            unsat; (forall ((c C) (on Bool)) (> (w c on) 0)) (< (w blue (p a)) 0)
            unsat; (forall ((y Real)) (> (m y) 0)) (forall ((y Real)) (> (+ (* y y) (* x y) 1) 0)) (> x (+ 2 (m x)))
            sat;   (forall ((n Int)) (> (f (* 2 n)) 0)) (< (f 1) 0) (forall ((n Int)) (=> (> n 1) (= (f n) (f 2))))
            sat;   (forall ((n Int)) (> (f n) (+ n k))) (= (f 3) 20)
            sat;   (forall ((u Real) (v Real)) (=> (<= u v) (<= (m u) (m v)))) (< (m 1) (m 2) (m 7))
            sat;   (forall ((u U)) (=> (p u) (p (next u)))) (p a) (not (p b))
            sat;   (forall ((u U)) (= u a))
            sat;   (forall ((u U)) (exists ((v U)) (and (p v) (= (next u) v)))) (not (p a))
            sat;   (forall ((c C)) (> (w c true) (w c false)))
            """)
    void axiomsAreDecided(String answer, String conjuncts) {
        assertEquals(
                List.of(answer),
                run(DECLARATIONS + "(assert (and " + conjuncts + ")) (check-sat)")
                        .verified());
    }

    @Test
    void aMatchingLoopEndsByItself() {
        String loop =
                "(assert (forall ((u U)) (> (size (next u)) (size u)))) (assert (> (size a) 0)) (check-sat) (get-info :reason-unknown)";
        assertEquals(
                List.of("unknown", "(:reason-unknown incomplete)"),
                run(DECLARATIONS + "(declare-fun size (U) Real) (set-option :reproducible-resource-limit 100000000)"
                                + loop)
                        .replies());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= (* x x) 2) (distinct (m x) (m (- x)) (m 1)) (= (f k) (f (f 0)) 3)",
                "(< (w red true) (w blue true) (w red false))",
                "(forall ((n Int)) (> (f n) (* n n))) (= (f 3) 20)",
                "(forall ((y Real)) (<= 0 (m y) 5)) (< (m (- 1)) (m 2))"
            })
    void aModelCanBeReadBack(String conjuncts) {
        String assertion = "(assert (and " + conjuncts + "))";
        String model = Scripts.replies(DECLARATIONS + assertion + "(check-sat) (get-model)")
                .get(1);
        String definitions = DECLARATIONS.lines().findFirst().orElseThrow() + model.substring(1, model.length() - 1);
        assertEquals(
                List.of("unsat"), Scripts.replies(definitions + "(assert (not (and " + conjuncts + "))) (check-sat)"));
    }

    @Test
    void valuesOfNewApplicationsAgreeWithTheModel() {
        String script =
                "(assert (forall ((n Int)) (= (f n) (* 2 n)))) (assert (= (next a) b)) (assert (distinct a b)) (check-sat) (get-value ((f 50) a (next a) b))";
        assertEquals(
                List.of("sat", "(((f 50) 100) (a U!val!0) ((next a) U!val!1) (b U!val!1))"),
                Scripts.replies(DECLARATIONS + script));
    }

    @Test
    void eachInstanceOfASortWithParametersIsASortOfItsOwn() {
        String script = """
                (declare-sort List 1) (define-sort Ints () (List Int))
                (declare-const xs Ints) (declare-const ys (List (List Real))) (declare-fun length ((List Int)) Int)
                (assert (forall ((l (List Int))) (>= (length l) 0)))
                """;
        assertEquals(
                List.of("unsat"),
                run(script + "(assert (< (length xs) 0)) (check-sat)").verified());
        assertTrue(Scripts.replies(script + "(assert (= (length ys) 0))")
                .get(0)
                .contains("(List Int), not (List (List Real))"));
    }

    /** All arguments start out equal, and all results must differ. */
    private static String applications(int count) {
        StringBuilder script = new StringBuilder("(declare-fun f (Real) Real)");
        for (int i = 0; i < count; i++) {
            script.append("(declare-const x%1$d Real) (assert (>= x%1$d 0)) (assert (= (f x%1$d) %1$d))".formatted(i));
        }
        return script + "(check-sat)";
    }

    @Test
    void applicationsCostAboutTheirNumber() {
        CertifiedRun few = run(applications(200));
        CertifiedRun many = run(applications(2000));
        assertEquals(List.of("sat"), many.verified());
        assertTrue(work(many) < 15 * work(few), work(many) + " against " + work(few));
    }

    @Test
    void aRowOfDiamondsNeedsFewLemmas() {
        StringBuilder script = new StringBuilder("(declare-sort U 0) (declare-const x0 U)");
        for (int i = 0; i < 30; i++) {
            script.append(
                    "(declare-const y%1$d U) (declare-const z%1$d U) (declare-const x%2$d U)".formatted(i, i + 1));
            script.append("(assert (or (= x%1$d y%1$d x%2$d) (= x%1$d z%1$d x%2$d)))".formatted(i, i + 1));
        }
        CertifiedRun run = run(script + "(assert (distinct x0 x30)) (check-sat)");
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(run.statistics().get(Statistics.Counter.CONFLICTS) < 20_000);
    }

    @Test
    void randomDialoguesAreAnsweredAndVerified() {
        for (long seed = 0; seed < 60; seed++) {
            assertFalse(run(FunctionScripts.of(seed)).verified().contains("unknown"));
        }
    }

    @Test
    void noAnswerAboutRandomAxiomsIsRejected() {
        for (long seed = 0; seed < 30; seed++) {
            CertifiedRun run =
                    run("(set-option :reproducible-resource-limit 300000)" + FunctionScripts.withAxioms(seed));
            assertEquals(
                    run.replies().contains("unknown") ? 3 : 0,
                    run.check().status().exitCode(),
                    run.script());
        }
    }
}
