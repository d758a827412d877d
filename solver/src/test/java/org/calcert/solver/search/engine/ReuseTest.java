package org.calcert.solver.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.calcert.solver.fuzz.Cases;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;

class ReuseTest {
    private static final String DISC = "(declare-const x Real)(declare-const y Real)(assert (< (+ (* x x) (* y y)) 1))";

    private static CertifiedRun run(String script) {
        return CertifiedRun.of(script, EngineOptions.DEFAULT);
    }

    @Test
    void aRefutationIsWrittenOnceAndServesOnlyWhileItsAssertionsAreActive() {
        String far = "(push)(assert (> (* x y) 1))(check-sat)";
        CertifiedRun run = run(DISC + far + "(assert (> x 0))(check-sat)(pop)(check-sat)" + far);
        assertEquals(List.of("unsat", "unsat", "sat", "unsat"), run.verified());
        assertEquals(1, run.certificate().split("\"steps\"", -1).length - 1);
    }

    @Test
    void anEarlierModelIsTriedFirst() {
        CertifiedRun run = run(DISC + "(assert (> x 0.5))(check-sat)(assert (> (* x x) 0.1))(check-sat)");
        assertEquals(List.of("sat", "sat"), run.verified());
        assertEquals(1, run.statistics().get(Counter.REUSED_MODELS));
    }

    @Test
    void cellsOfPoppedAssertionsAreNotUsed() {
        CertifiedRun run =
                run(DISC + "(push)(assert (> (* x y) 1))(check-sat)(pop)(assert (> (* x y) 0.4))(check-sat)");
        assertEquals(List.of("unsat", "sat"), run.verified());
    }

    @Test
    void cellsOfPoppedAssertionsDoNotBurdenLaterQueries() {
        long early = workOfRounds(200) - workOfRounds(100);
        long late = workOfRounds(600) - workOfRounds(500);
        assertTrue(4 * late < 5 * early, early + " then " + late);
    }

    private static long workOfRounds(int count) {
        StringBuilder script = new StringBuilder(DISC);
        for (int i = 0; i < count; i++) {
            script.append("(push)(assert (> (* x y) ").append(1000 + i).append("))(check-sat)(pop)");
        }
        return run(script.toString()).statistics().get(Counter.WORK);
    }

    @Test
    void learnedClausesSpareTheNextQueryConflicts() {
        StringBuilder steps = new StringBuilder("(declare-const x0 Real)(assert (<= x0 0))");
        for (int i = 1; i <= 8; i++) {
            steps.append(String.format(
                    "(declare-const x%d Real)(assert (or (<= x%1$d (+ x%d 1)) (<= (* 2 x%1$d) (+ x%2$d 1))))",
                    i, i - 1));
        }
        String far = "(push)(assert (> x8 %s))(check-sat)(pop)";
        CertifiedRun once = run(steps + far.formatted("8"));
        CertifiedRun again = run(once.script() + "(check-sat)" + far.formatted("8") + far.formatted("9"));
        assertEquals(List.of("unsat", "sat", "unsat", "unsat"), again.verified());
        long conflicts = once.statistics().get(Counter.CONFLICTS);
        assertTrue(conflicts > 20, conflicts + " conflicts");
        assertTrue(
                again.statistics().get(Counter.CONFLICTS) < conflicts + 10,
                again.statistics().snapshot()::toString);
    }

    /** Substituting all the steps would give a polynomial of degree 4 to the power of 12. */
    @Test
    void aStepOfInductionIsRefutedByItsLastFacts() {
        StringBuilder script = new StringBuilder("(declare-const x0 Real)");
        for (int i = 0; i < 12; i++) {
            script.append("""
                    (declare-const x%2$d Real)
                    (assert (<= (- 1) (* x%1$d x%1$d x%1$d)))
                    (assert (= (* 2 x%2$d) (+ (* 2 x%1$d) (^ (- x%1$d 3) 4))))
                    (push)(assert (> (- 1) (* x%2$d x%2$d x%2$d)))(check-sat)(pop)
                    """.formatted(i, i + 1));
        }
        CertifiedRun run = run(script.toString());
        assertEquals(Collections.nCopies(12, "unsat"), run.verified());
        assertTrue(
                run.statistics().get(Counter.WORK) < 20_000_000,
                run.statistics().snapshot()::toString);
    }

    @Test
    void aBisectionTakesFarLessWorkThanFromNothing() {
        String script = Cases.read("loops/bisection");
        CertifiedRun with = run(script);
        CertifiedRun without = CertifiedRun.of(script, EngineOptions.DEFAULT, false, Long.MAX_VALUE);
        assertTrue(with.statistics().get(Counter.REUSED_CELLS) > 0);
        assertTrue(
                3 * with.statistics().get(Counter.WORK) < without.statistics().get(Counter.WORK));
    }
}
