package org.calcert.solver.search.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.Techniques;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationSearchTest {
    private static final long BUDGET = 50_000_000;

    private static String read(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/org/calcert/solver/search/combination", name + ".smt2"));
    }

    private static @Nullable Boolean answer(String script, long budget) {
        return Techniques.verifiedAnswer(
                script, budget, (context, problem) -> new CombinationSearch(context.formulas(), problem));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "am-gm-3",
                "barrier",
                "cauchy-schwarz",
                "euler-line",
                "lyapunov-local",
                "motzkin",
                "pappus",
                "rotation-entry",
                "schur",
                "simplex",
                "units"
            })
    void refutesAlone(String name) throws IOException {
        assertEquals(false, answer(read(name), BUDGET));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense-quartic", "orthonormal-rows"})
    void getsItsTurnInThePortfolio(String name) throws IOException {
        CertifiedRun run = CertifiedRun.of(read(name), EngineOptions.DEFAULT);
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(run.statistics().get(Statistics.Counter.WORK) < 2 * BUDGET);
    }

    /** The numerical search cannot tell this from a sum of squares. */
    @Test
    void aViolationBelowTheNoiseIsNotRoundedAway() {
        String square =
                "(declare-const x Real)(declare-const y Real)(assert (< (* (- x y 1) (- x y 1)) %s))(check-sat)";
        assertEquals(false, answer(square.formatted("0"), BUDGET));
        assertNull(answer(square.formatted("0.00000000000000000001"), BUDGET / 20));
    }
}
