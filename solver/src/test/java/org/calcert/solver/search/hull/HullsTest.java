package org.calcert.solver.search.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.calcert.solver.fuzz.CaseScripts;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.Techniques;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class HullsTest {
    @Test
    void randomSwitchesGetVerifiedAnswers() {
        List<@Nullable Boolean> answers = new ArrayList<>();
        for (long seed = 0; seed < 60; seed++) {
            answers.add(Techniques.verifiedAnswer(CaseScripts.switches(seed), 5_000_000, Techniques::hulls));
        }
        assertTrue(
                Collections.frequency(answers, true) >= 10 && Collections.frequency(answers, false) >= 10,
                answers::toString);
    }

    /** Twelve suppliers with a fixed charge, of whom two can meet the demand, at a cost of 43 at best. */
    @Test
    void theRelaxationProposesBothConflictsAndSolutions() {
        StringBuilder script = new StringBuilder();
        StringBuilder flows = new StringBuilder();
        StringBuilder costs = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            script.append("""
                    (declare-const on# Bool)(declare-const flow# Real)(declare-const room# Real)(declare-const cost# Real)
                    (assert (=> on# (= room# 10)))(assert (or on# (= room# 0)))
                    (assert (<= 0 flow#))(assert (<= flow# room#))
                    (assert (=> on# (= cost# %d)))(assert (or on# (= cost# 0)))
                    """.formatted(21 + i).replace("#", "" + i));
            flows.append(" flow").append(i);
            costs.append(" cost").append(i);
        }
        script.append("(assert (= (+" + flows + ") 15))(assert (<= (+" + costs + ") %d))(check-sat)");
        assertEquals(
                true, Techniques.verifiedAnswer(script.toString().formatted(43), 5_000_000, Techniques::relaxation));
        assertEquals(
                false, Techniques.verifiedAnswer(script.toString().formatted(31), 5_000_000, Techniques::relaxation));
    }

    private static void refutes(int count, String each, String total) {
        StringBuilder script = new StringBuilder();
        StringBuilder costs = new StringBuilder();
        StringBuilder gains = new StringBuilder();
        for (int i = 0; i < count; i++) {
            script.append("(declare-const on# Bool)(declare-const cost# Real)(declare-const gain# Real)"
                    .concat(each)
                    .replace("#", "" + i));
            costs.append(" cost").append(i);
            gains.append(" gain").append(i);
        }
        script.append(total.replace("COSTS", costs).replace("GAINS", gains)).append("(check-sat)");
        CertifiedRun run = CertifiedRun.of(script.toString(), EngineOptions.DEFAULT);
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(run.statistics().get(Statistics.Counter.WORK) < 30_000_000);
    }

    @Test
    void switchedCostsAreBounded() {
        refutes(120, "(assert (=> on# (= cost# 2)))(assert (=> (not on#) (= cost# 0)))", "(assert (> (+ COSTS) 240))");
    }

    @Test
    void whatOneConditionSwitchesStaysInProportion() {
        refutes(
                60,
                "(assert (=> on# (= cost# 2)))(assert (or on# (= cost# 0)))(assert (=> on# (= gain# 3)))(assert (or on# (= gain# 0)))",
                "(assert (<= (+ COSTS) 60))(assert (> (+ GAINS) 90))");
    }
}
