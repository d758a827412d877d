package org.calcert.solver.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;

/** Problems with too many variables for coverings alone, each of a kind that another technique is there for. */
class ProblemKindsTest {
    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
    }

    private static void solve(String expected, int variables, String assertions) {
        String script = each(variables, i -> "(declare-const x" + i + " Real)") + assertions + "(check-sat)";
        CertifiedRun run = CertifiedRun.of(script, EngineOptions.DEFAULT);
        assertEquals(List.of(expected), run.verified());
        assertTrue(
                run.statistics().get(Counter.WORK) < 50_000_000,
                run.statistics().snapshot()::toString);
    }

    @Test
    void aProductIsSmallInsideTheUnitBall() {
        solve(
                "unsat",
                25,
                "(assert (< (+ " + each(25, i -> "(* x" + i + " x" + i + ")") + ") 1))" + "(assert (> (* "
                        + each(25, i -> "x" + i) + ") 1))");
    }

    @Test
    void aSumOfPositiveTermsIsNotZero() {
        solve(
                "unsat",
                30,
                each(30, i -> "(assert (> x" + i + " 0))") + "(assert (= 0 (+ "
                        + each(30, i -> "(* x" + i + " x" + i + " x" + (i * 7 + 1) % 30 + " x" + (i + 1) % 30 + ")")
                        + ")))");
    }

    @Test
    void aChainOfBranchesIsBounded() {
        String steps = each(
                40,
                i -> String.format("(assert (or (= x%d (+ x%d 1)) (= x%1$d (- x%2$d (* x%2$d x%2$d)))))", i + 1, i));
        solve("unsat", 41, "(assert (<= x0 0))" + steps + "(assert (> x40 40))");
    }

    @Test
    void switchesMakeProductsLinear() {
        String switches = each(12, i -> String.format("(assert (or (= x%d 0) (= x%1$d 1)))", i));
        String weights = each(12, i -> String.format("(assert (<= %d x%d %d.01))", 2 * i + 2, i + 12, 2 * i + 2));
        String sum = "(+ " + each(12, i -> "(* x" + i + " x" + (i + 12) + ")") + ")";
        solve("sat", 24, switches + weights + "(assert (= " + sum + " 40.02))");
        solve("unsat", 24, switches + weights + "(assert (= " + sum + " 11))");
    }

    @Test
    void aLongChainOfEquationsIsSubstituted() {
        String chain = each(300, i -> String.format("(assert (= (* 2 x%d) (+ x%d x%2$d 2)))", i + 1, i));
        solve("unsat", 301, chain + "(assert (< (* (- x300 x0 301) (- x0 x300)) 0))");
        solve("sat", 301, chain + "(assert (= (* x300 x0) 1))");
    }
}
