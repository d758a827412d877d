package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.calcert.certificate.Query;
import org.calcert.checker.Verdict.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerTest {
    private final Proof proof = new Proof();
    private final int p = proof.bool("p");
    private final int refutation = proof.resolve(of(), proof.input(p), proof.input(-p));

    private Result refuteAllowingSkipped(String commands) {
        return Checker.checkAllowingSkipped(
                DECLARE + commands + "(check-sat)", proof.unsat(refutation).json(), null);
    }

    private static List<Outcome> outcomes(Result result) {
        return result.verdicts().stream().map(Verdict::outcome).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert p)(push)(assert (not p))",
                "(assert p)(assert (not p))(push)(assert p)(pop)",
                "(push 3)(pop 2)(assert p)(push 0)(pop 0)(assert (not p))",
                "(push)(assert p)(push 2)(pop)(pop)(assert (not p))",
                "(push)(assert p)(pop 2)(assert (not p))",
                "(assert p)(assert (not p))(reset 1)(reset-assertions 1)(exit 1)(assert (f x))",
                "(push 99999999999999999999)(assert p)(assert (not p))(pop 1 1)(pop 1.0)"
            })
    void activeAssertions(String commands) {
        verified(refuteAllowingSkipped(commands));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert p)(assert (not q))",
                "(assert p)(push)(assert (not p))(pop)",
                "(assert p)(push 2)(assert (not p))(pop 1)",
                "(push)(assert p)(push)(pop 2)(assert (not p))",
                "(push 2)(pop)(assert p)(pop)(assert (not p))",
                "(assert p)(reset-assertions)(declare-const p Bool)(assert (not p))",
                "(assert p)(reset)(declare-const p Bool)(assert (not p))",
                "(assert p)(assert (not p) p)",
                "(assert p)(define-fun n () Bool (not p))(get-value ((not p)))",
                "(assert p) ; (assert (not p))\n",
                "(assert p)(echo \"\"\")(assert (not p))(echo \"\"\")",
                "(assert p)(set-info :source |)(assert (not p))(|)",
                "(assert p)(|assert| (not p))",
                "(assert p) assert (not p))"
            })
    void inactiveAssertions(String commands) {
        rejected("input", "not an active", refuteAllowingSkipped(commands));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert p)(push)(assert (not p))(check-sat)(pop)",
                "(assert (not p))(push)(assert p)(check-sat)(pop)",
                "(assert p)(check-sat-assuming ((not p)))",
                "(assert p)(assert (not p))(check-sat)(reset)",
                "(assert p)(assert (not p))(check-sat)(reset-assertions)"
            })
    void aLemmaDiesWithItsAssertions(String commands) {
        Result result = proof.unsat(refutation).unsat(refutation).check(DECLARE + commands + "(check-sat)");
        assertEquals(2, rejected("input", "not an active", result).query());
        assertEquals(List.of(Outcome.UNSAT, Outcome.REJECTED), outcomes(result));
    }

    @Test
    void aLemmaServesAgainAndTheCoreIsThatOfItsQuery() {
        Result result =
                verified(proof.unsat(refutation).sat(of(p)).unsat(refutation).check(DECLARE + """

                (assert (! p :named first))\r
                (assert (or (! p :named inner) q))\r(check-sat-assuming (
                  (not p) ))
                (check-sat)
                (assert (! (not p) :weight 1 :named second))(assert p)(check-sat)
                """));
        Assertion first = new Assertion(2, "first", false, "(! p :named first)");
        assertEquals(
                List.of(4, 6, 7), result.verdicts().stream().map(Verdict::line).toList());
        assertEquals(
                List.of(first, new Assertion(5, null, true, "(not p)")),
                result.verdicts().get(0).core());
        assertEquals(List.of(), result.verdicts().get(1).core());
        assertEquals("second", result.verdicts().get(2).core().get(1).name());
    }

    @Test
    void theRefutationIsEmpty() {
        rejected("answer", "not empty", proof.unsat(1).check(DECLARE + "(assert p)(check-sat)"));
    }

    @Test
    void anEmptyInputIsTheAssertionFalse() {
        proof.unsat(proof.input());
        verified(proof.check("(assert (< 1 0))(check-sat)"));
        rejected("input", "not an active", proof.check("(assert true)(assert (f 1))(check-sat)"));
    }

    @Test
    void aModelMeetsTheAssumptions() {
        rejected("model", "assumption on line 1", proof.sat(of(p)).check(DECLARE + "(check-sat-assuming (p q))"));
    }

    @Test
    void aModelMeetsEarlierAssertionsAgain() {
        rejected(
                "model",
                "is false",
                proof.sat(of(p)).sat(of()).check(DECLARE + "(assert p)(check-sat)(assert true)(check-sat)"));
    }

    @Test
    void reorderedAnswers() {
        String script = DECLARE + "(assert p)(check-sat)(assert (not p))(check-sat)";
        rejected("input", "not an active", proof.unsat(refutation).sat(of(p)).check(script));
    }

    @Test
    void aMissingAnswer() {
        Result result = proof.sat(of()).check("(check-sat)\n(check-sat)(check-sat)");
        ends(Status.INCOMPLETE, "no answer to query 2 on line 2", result);
        assertEquals(List.of(Outcome.SAT, Outcome.UNANSWERED, Outcome.UNANSWERED), outcomes(result));
    }

    @Test
    void anUnknownAnswer() {
        Result result = proof.answer(new Query.Unknown("timeout")).sat(of()).check("(check-sat)(check-sat)");
        assertEquals(List.of(Outcome.UNANSWERED, Outcome.SAT), outcomes(ends(Status.INCOMPLETE, "unknown", result)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(exit)(check-sat)", "(check-sat 1)", "(check-sat-assuming (u))", "(check-sat"})
    void anAnswerTooMany(String rest) {
        rejected("answer", "more answers", proof.sat(of()).sat(of()).check("(check-sat)" + rest));
    }

    @Test
    void noQueryIsNoSuccess() {
        ends(Status.INCOMPLETE, "no check-sat", proof.check("(set-logic QF_NRA)"));
    }

    @Test
    void aCertificateCutOffAnywhereKeepsItsCompleteQueries() {
        String json = proof.sat(of(p)).unsat(refutation).json().strip();
        String script = DECLARE + "(assert p)(check-sat)(assert (not p))(check-sat)";
        int firstEnd = json.indexOf("}},") + 2;
        int secondEnd = json.lastIndexOf("}\n") + 1;
        for (int length = 1; length < json.length(); length++) {
            Result result = ends(Status.INCOMPLETE, "cut off", Checker.check(script, json.substring(0, length)));
            Outcome first = length >= firstEnd ? Outcome.SAT : Outcome.UNANSWERED;
            assertEquals(List.of(first, length >= secondEnd ? Outcome.UNSAT : Outcome.UNANSWERED), outcomes(result));
        }
    }

    @Test
    void aRepeatedKey() {
        String json = proof.sat(of()).json().replace("\"answer\":", "\"answer\":\"unsat\",\"answer\":");
        ends(Status.UNREADABLE, "repeated key \"answer\"", Checker.check("(check-sat)", json));
    }
}
