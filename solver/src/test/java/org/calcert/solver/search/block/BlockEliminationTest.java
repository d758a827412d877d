package org.calcert.solver.search.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.fuzz.CaseScripts;
import org.calcert.solver.fuzz.Techniques;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BlockEliminationTest {
    @Test
    void randomTemplatesGetVerifiedAnswers() {
        List<@Nullable Boolean> answers = new ArrayList<>();
        for (long seed = 0; seed < 60; seed++) {
            answers.add(Techniques.verifiedAnswer(CaseScripts.templates(seed, true), 5_000_000, Techniques::blocks));
        }
        assertTrue(
                Collections.frequency(answers, true) >= 10 && Collections.frequency(answers, false) >= 10,
                answers::toString);
    }

    @Test
    void templatesWithAnyMultipliersGetVerifiedAnswersByDecomposition() {
        List<@Nullable Boolean> answers = new ArrayList<>();
        for (long seed = 0; seed < 50; seed++) {
            answers.add(Techniques.verifiedAnswer(CaseScripts.templates(seed, false), 1_000_000, Techniques::benders));
        }
        assertTrue(
                Collections.frequency(answers, true) >= 8 && Collections.frequency(answers, false) >= 8,
                answers::toString);
    }

    /** Each vector is the one before plus a multiple of (3, 1) or of (1, 2), so none leaves their cone. */
    @Test
    void aChainOfDisjunctionsIsJoinedStepByStep() {
        int length = 40;
        StringBuilder script = new StringBuilder();
        for (int i = 0; i <= length; i++) {
            script.append("(declare-const x%d Real)(declare-const y%1$d Real)".formatted(i));
        }
        script.append("(assert (= x0 y0))(assert (> x0 0))");
        for (int i = 1; i <= length; i++) {
            script.append("(assert (let ((u (- x%d x%d)) (v (- y%1$d y%2$d)))".formatted(i, i - 1))
                    .append("(or (and (= u (* 3 v)) (>= v 0)) (and (= v (* 2 u)) (>= u 0)))))");
        }
        script.append("(assert (> y%d (* 2 x%1$d)))(check-sat)".formatted(length));
        assertEquals(
                false,
                Techniques.verifiedAnswer(
                        script.toString(), 20_000_000, (context, problem) -> new CaseSearch(context, problem)));
    }

    @Test
    void oneConjunctionFallsIntoTheBlocksOfItsMultipliers() {
        StringBuilder script = new StringBuilder("(declare-const step Real)(declare-const c Real)");
        StringBuilder conjuncts = new StringBuilder("(> step 0)");
        for (int i = 0; i < 6; i++) {
            script.append("(declare-const m# Real)(declare-const s# Real)".replace("#", "" + i));
            conjuncts.append(" (>= m# 0) (or (= s# 0) (= s# 1)) (= (+ m# (* s# c)) (+ step #))".replace("#", "" + i));
        }
        Session session = Scripts.load(script + "(assert (and " + conjuncts + "))");
        Blocks blocks = new Blocks(
                new ClauseGraph(Clausifier.clausify(session.formulas(), session.activeLiterals(), List.of())));
        for (int i = 0; i < 6; i++) {
            assertEquals(2, Objects.requireNonNull(blocks.next()).localCount());
        }
        assertFalse(blocks.isMerging());
    }
}
