package org.calcert.solver.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.calcert.solver.fuzz.Cases;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.search.covering.Closure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
    @ParameterizedTest
    @MethodSource("org.calcert.solver.fuzz.Cases#names")
    void isSolvedAndVerifiedInEveryMode(String name) {
        String script = Cases.read(name);
        List<String> expected = Cases.statuses(script);
        for (Closure closure : Closure.values()) {
            for (boolean plain : List.of(false, true)) {
                EngineOptions options = new EngineOptions(closure, plain, plain && !name.startsWith("loops"), 1);
                assertEquals(expected, CertifiedRun.of(script, options).verified(), options.toString());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.calcert.solver.fuzz.Cases#names")
    void isSolvedAndVerifiedByThreeThreads(String name) {
        String script = Cases.read(name);
        EngineOptions options = new EngineOptions(Closure.SLACK, false, false, 3);
        assertEquals(Cases.statuses(script), CertifiedRun.of(script, options).verified());
    }
}
