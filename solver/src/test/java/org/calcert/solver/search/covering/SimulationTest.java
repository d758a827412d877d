package org.calcert.solver.search.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.calcert.solver.fuzz.Techniques;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** Four steps of a map of degree 5, declared from the last state to the first. */
    private static String unrolling(String more) {
        StringBuilder script = new StringBuilder("(declare-const p Bool)");
        for (int i = 4; i >= 0; i--) {
            script.append("(declare-const x%d Real)(declare-const y%1$d Real)".formatted(i));
        }
        for (int i = 0; i < 4; i++) {
            script.append("""
                    (assert (= (* 2 x%2$d) (- (* x%1$d x%1$d x%1$d y%1$d y%1$d) (* 3 y%1$d y%1$d y%1$d) x%1$d)))
                    (assert (= y%2$d (- (* x%1$d x%1$d) (* y%1$d y%1$d y%1$d y%1$d y%1$d))))
                    """.formatted(i, i + 1));
        }
        return script + more + "(check-sat)";
    }

    private static Boolean answer(String script) {
        return Techniques.verifiedAnswer(script, 3_000_000, Techniques::simulation);
    }

    @Test
    void aRunFromANarrowStartReachesItsGoal() {
        assertEquals(
                true,
                answer(unrolling("(assert (< 1.3 x0 1.4))(assert (or p (> y4 x4 100)))(assert (=> p (> x4 100)))")));
    }

    @Test
    void aGoalThatNoRunReachesIsLeftOpen() {
        assertNull(answer(unrolling("(assert (< (* x4 x4) 0))")));
    }

    @Test
    void equationsThatDefineNoOrderAreLeftToOthers() {
        assertNull(answer(unrolling("(assert (= (* x4 y4) x0 y0))")));
    }
}
