package org.calcert.solver.search.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.ChainScripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CellLemmaTest {
    private static int certificateSize(int links, Closure closure) {
        String script = ChainScripts.of(new Random(1), links, true);
        CertifiedRun run = CertifiedRun.of(script, new EngineOptions(closure, true, true, 1));
        assertEquals(List.of("unsat"), run.verified());
        return run.certificate().length();
    }

    @ParameterizedTest
    @EnumSource
    void theProofOfAChainGrowsWithItsLength(Closure closure) {
        int shorter = certificateSize(10, closure);
        int longer = certificateSize(20, closure);
        assertTrue(longer < 4 * shorter, shorter + " then " + longer);
    }
}
