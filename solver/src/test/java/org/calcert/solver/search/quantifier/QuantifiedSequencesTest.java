package org.calcert.solver.search.quantifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.calcert.checker.Result;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.Differential;
import org.calcert.solver.fuzz.RandomSequences;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many queries, in which some parts have quantifiers. */
class QuantifiedSequencesTest {
    private static final String CONSTANTS = "(declare-const k Real)(declare-const u Real)";
    private static final String AXIOM = "(assert (forall ((t Real)) (> (+ (* t t) (* k t) 1) 0)))";

    private static CertifiedRun run(String script) {
        return DeepStack.call(() -> CertifiedRun.of(script, EngineOptions.DEFAULT));
    }

    @Test
    void everyAnswerOfADialogueVerifies() {
        int complete = 0;
        for (long seed = 0; seed < 40; seed++) {
            String script = "(set-option :reproducible-resource-limit 5000000)" + RandomSequences.withQuantifiers(seed);
            CertifiedRun run = CertifiedRun.of(script, Differential.options(seed));
            Result result = run.check();
            boolean answered = !run.replies().contains("unknown");
            assertEquals(answered ? 0 : 3, result.status().exitCode(), result + "\n" + script);
            complete += answered ? 1 : 0;
        }
        assertTrue(complete > 35, complete + " scripts are answered");
    }

    /** The work and the length of the certificate that 20 queries add. */
    private static long[] costBeside(int idleFacts, String question) {
        StringBuilder script = new StringBuilder(CONSTANTS + AXIOM + "(assert (< 0 u 3))");
        for (int i = 0; i < idleFacts; i++) {
            script.append(String.format("(declare-const a%1$d Real)(assert (< %1$d a%1$d))", i));
        }
        CertifiedRun before = run(script.append("(check-sat)").toString());
        for (int i = 0; i < 20; i++) {
            script.append("(push)(assert " + question.formatted(i) + ")(check-sat)(pop)");
        }
        CertifiedRun run = run(script.toString());
        assertTrue(run.verified().contains("unsat") && Collections.frequency(run.replies(), "sat") > 2);
        return new long[] {
            run.statistics().get(Counter.WORK) - before.statistics().get(Counter.WORK),
            run.certificate().length() - before.certificate().length()
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(> (* u u) %d)",
                "(> (* k u) %d)",
                "(forall ((t Real)) (=> (> t u) (> (* t t) %d)))",
                "(exists ((t Real)) (and (< 0 t u) (> (* t t) %d)))"
            })
    void idleFactsCostAQueryNothing(String question) {
        long[] few = costBeside(10, question);
        long[] many = costBeside(500, question);
        assertTrue(10 * many[0] < 11 * few[0], few[0] + " then " + many[0]);
        assertTrue(2 * many[1] < 3 * few[1], few[1] + " then " + many[1]);
    }

    @Test
    void aPartThatHasNotChangedIsNotSearchedAgain() {
        CertifiedRun once = run(CONSTANTS + AXIOM + "(check-sat)");
        CertifiedRun again = run(once.script() + "(check-sat-assuming ((> u 1)))(check-sat-assuming ((< u 1)))");
        assertEquals(List.of("sat", "sat", "sat"), again.verified());
        assertTrue(once.statistics().get(Counter.SAMPLES) > 0);
        assertEquals(once.statistics().get(Counter.SAMPLES), again.statistics().get(Counter.SAMPLES));
        assertEquals(3, again.statistics().get(Counter.CHECKS));
    }

    @Test
    void aValueThatWasOnlyAskedForIsNotKeptWithAPart() {
        CertifiedRun run =
                run(CONSTANTS + AXIOM + "(check-sat)(get-value (u))(assert (= u 7))(check-sat)(get-value (u))");
        assertEquals(List.of("sat", "((u 0.0))", "sat", "((u 7.0))"), run.verified());
    }

    @Test
    void partsShareDivisionByZero() {
        String script =
                CONSTANTS + "(assert (exists ((t Real)) (and (= t 2) (= (/ t 0) k))))(assert (= k 1))(check-sat)"
                        + "(assert (= (/ u 0) 3))(check-sat)(assert (= u 2))(check-sat)";
        assertEquals(List.of("sat", "sat", "unsat"), run(script).verified());
    }

    @Test
    void callsOfOneFunctionGetWitnessesOfTheirOwn() {
        String script = CONSTANTS + "(define-fun f ((a Real)) Bool (exists ((t Real)) (= (* t t) a)))"
                + "(assert (and (f k) (= k 4)))(check-sat)(assert (and (f u) (= u 9)))(check-sat)";
        assertEquals(List.of("sat", "sat"), run(script).verified());
    }

    @Test
    void aHardPartDoesNotHideAnEasyRefutation() {
        StringBuilder script = new StringBuilder(CONSTANTS + "(set-option :reproducible-resource-limit 20000000)");
        script.append("(assert (forall ((a Real) (b Real) (c Real)) (exists ((t Real) (s Real)) (and"
                + " (= (+ (^ t 7) (* a s s s t) (* b k t t) (* c s) 1) 0)"
                + " (< (+ (^ s 6) (* a b t t t s) (* c c k s) (* k t)) (* a b c))))))");
        assertEquals(List.of("unknown"), run(script + "(check-sat)").replies());
        assertEquals(
                List.of("unsat"),
                run(script + "(assert (< (* u u) 0))(check-sat)").verified());
    }

    /** Every tenth step asks for another value of the axiom's constant, or for one that the axiom forbids. */
    private static CertifiedRun path(int steps, boolean probing) {
        StringBuilder script = new StringBuilder(CONSTANTS + AXIOM + "(define-fun x0 () Real k)");
        for (int i = 1; i <= steps; i++) {
            script.append("(declare-const x# Real)(assert (> x# (+ x@ 1)))(check-sat)(check-sat-assuming ((< x# x@)))"
                    .replace("#", "" + i)
                    .replace("@", "" + (i - 1)));
            script.append(
                    probing && i % 10 == 0
                            ? "(check-sat-assuming ((> k 1)))(check-sat-assuming ((> k 2)))(check-sat-assuming ((< k 0)))"
                            : "");
        }
        return run(script.toString());
    }

    @Test
    void aPathBesideAnAxiomCostsItsLength() {
        long shorter = path(100, false).statistics().get(Counter.WORK);
        long longer = path(200, false).statistics().get(Counter.WORK);
        assertTrue(2 * longer < 5 * shorter, shorter + " then " + longer);
    }

    @Test
    void anAxiomsConstantMovesWhenAQueryNeedsIt() {
        List<String> replies = path(30, true).verified();
        assertEquals(
                List.of("sat", "unsat", "sat", "unsat", "sat"), replies.subList(replies.size() - 5, replies.size()));
    }
}
