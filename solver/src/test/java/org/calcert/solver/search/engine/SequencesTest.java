package org.calcert.solver.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.RandomSequences;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;

/** The live engine over many queries. */
class SequencesTest {
    private static CertifiedRun run(String script) {
        return CertifiedRun.of(script, EngineOptions.DEFAULT);
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void everyAnswerOfALongDialogueVerifies(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
        assertFalse(run(RandomSequences.of(seed)).verified().contains("unknown"));
    }

    /** The literal −1 asks for version 2. */
    private static String path(int length, String link) {
        StringBuilder script = new StringBuilder("(declare-const x0 Real)(assert (< -1 x0 1))");
        for (int i = 1; i <= length; i++) {
            script.append(String.format(
                    "(declare-const x%1$d Real)(assert " + link + ")(check-sat-assuming ((< x%1$d x%2$d)))"
                            + "(push)(assert (> x%1$d x%2$d))(check-sat)(pop)",
                    i,
                    i - 1));
        }
        return script.toString();
    }

    private static void assertGrowsLinearly(String link) {
        CertifiedRun shorter = run(path(200, link));
        CertifiedRun longer = run(path(600, link));
        assertEquals(600, Collections.frequency(longer.verified(), "sat"));
        assertTrue(work(longer) < 4 * work(shorter), work(shorter) + " then " + work(longer));
        assertTrue(longer.certificate().length() < 4 * shorter.certificate().length());
    }

    private static long work(CertifiedRun run) {
        return run.statistics().get(Counter.WORK);
    }

    @Test
    void aLinearPathCostsItsLength() {
        assertGrowsLinearly("(<= x%2$d x%1$d (+ x%2$d 1))");
    }

    @Test
    void aNonlinearPathCostsItsLength() {
        assertGrowsLinearly("(<= x%2$d x%1$d (+ x%2$d 1 (* x0 x0)))");
    }

    private static long workOfQueriesBeside(int idleFacts) {
        StringBuilder script = new StringBuilder("(declare-const u Real)(declare-const v Real)");
        for (int i = 0; i < idleFacts; i++) {
            script.append(String.format(
                    "(declare-const a%1$d Real)(assert (or (> a%1$d %1$d) (< (* a%1$d %2$s) -1)))",
                    i, i % 2 == 0 ? "2" : "a" + i));
        }
        script.append("(assert (< (+ (* u u) (* v v)) 4))(check-sat)");
        long before = work(run(script.toString()));
        for (int i = 0; i < 20; i++) {
            script.append("(push)(assert (= (* 5 u v) ").append(i).append("))(check-sat)(pop)");
        }
        CertifiedRun run = run(script.toString());
        assertEquals(10, Collections.frequency(run.verified(), "unsat"));
        return work(run) - before;
    }

    @Test
    void idleFactsCostAQueryNothing() {
        long few = workOfQueriesBeside(5);
        long many = workOfQueriesBeside(500);
        assertTrue(10 * many < 11 * few, few + " then " + many);
    }

    private static long workOfRefutationsBeside(int idleFacts) {
        StringBuilder script = new StringBuilder("(declare-const u Real)(declare-const v Real)");
        for (int i = 0; i < idleFacts; i++) {
            script.append(String.format("(declare-const a%1$d Real)(assert (or (> a%1$d 1) (< a%1$d -1)))", i));
        }
        long before = 0;
        for (int i = 1; i <= 20; i++) {
            script.append(String.format(
                    "(check-sat-assuming ((or (> u %1$d) (> v %1$d)) (or (< (+ u v) 0) (< (+ u v v) 0)) (< 0 u) (< 0 v)))",
                    i));
            before = i == 1 ? work(run(script.toString())) : before;
        }
        CertifiedRun run = run(script.toString());
        assertEquals(Collections.nCopies(20, "unsat"), run.verified());
        return work(run) - before;
    }

    @Test
    void idleFactsCostNothingEvenIfNoQueryHasAModel() {
        long few = workOfRefutationsBeside(5);
        long many = workOfRefutationsBeside(1000);
        assertTrue(many < 2 * few, few + " then " + many);
    }

    @Test
    void aRootOutlivesTheValueThatItWasFoundOver() {
        String script = "(declare-const x Real)(declare-const y Real)(assert (> y 1))(push)(assert (= (* x x) 2))"
                + "(assert (= (* y y) (+ x 1)))(check-sat)(pop)(check-sat)(assert (= x 7))(check-sat)";
        assertEquals(List.of("sat", "sat", "sat"), run(script).verified());
        assertEquals(
                List.of("sat", "sat", "sat"),
                run(script.replace("(> y 1)", "(< (- y) -1)")).verified());
    }

    @Test
    void independentPartsShareDivisionByZero() {
        String script = "(declare-const x Real)(declare-const y Real)(assert (= (/ x 0) 1))(assert (= x 2))(check-sat)"
                + "(assert (= (/ y 0) 3))(check-sat)(assert (= y 2))(check-sat)";
        assertEquals(List.of("sat", "sat", "unsat"), run(script).verified());
    }

    @Test
    void aDivisionByZeroThatWasCopiedIsStillOne() {
        String script = "(declare-const x Real)(declare-const y Real)(assert (>= (/ x 0) 1))(assert (= x 0))(check-sat)"
                + "(assert (and (< 0 (/ y 0) 2) (= y 0)))(check-sat)(assert (> (/ x 0) 2))(check-sat)";
        assertEquals(List.of("sat", "sat", "unsat"), run(script).verified());
    }

    @Test
    void deadAtomsDoNotBurdenLaterQueries() {
        StringBuilder script = new StringBuilder("(declare-const x Real)(declare-const y Real)(assert (< 0 x y 1))");
        long[] work = new long[4];
        for (int i = 0; i < work.length * 750; i++) {
            script.append("(check-sat-assuming ((= (+ x (* " + (i + 2) + " y)) " + (i % 2 == 0 ? 1 : 0) + ")))");
            work[i / 750] = i % 750 == 749 ? work(run(script.toString())) : 0;
        }
        assertTrue(work[3] - work[2] < 2 * work[0], Arrays.toString(work));
    }
}
