package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each problem under rules/ is satisfiable, and is refuted by a search that breaks the rule in its name. */
class ForgedSearchTest {
    static final List<String> PROBLEMS = List.of(
            "bounds-1",
            "bounds-2",
            "coefficients-1",
            "coefficients-2",
            "derivatives-1",
            "discriminant-1",
            "discriminant-2",
            "leading-1",
            "leading-2",
            "overlap-1",
            "overlap-2",
            "section-1",
            "strictness-1",
            "strictness-2",
            "witness-1");

    static List<String> problems() {
        return PROBLEMS;
    }

    /** The first seed at which the cheat leads the search to the wrong answer. */
    static String forge(String script, Search.Cheat cheat) {
        for (int seed = 0; seed < 2000; seed++) {
            String certificate = Search.certificate(script, cheat, seed * 7919L);
            if (certificate.contains("\"unsat\"")) {
                return certificate;
            }
        }
        throw new AssertionError("no forgery found");
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theHonestSearchFindsAModel(String problem) {
        String script = resource("rules/" + problem + ".smt2");
        Result result = verified(Checker.check(script, Search.certificate(script, Search.Cheat.NONE, 1)));
        assertEquals(Verdict.Outcome.SAT, result.verdicts().get(0).outcome());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void skippingTheRuleIsRejectedByThatRule(String problem) {
        String script = resource("rules/" + problem + ".smt2");
        String rule = problem.substring(0, problem.indexOf('-'));
        rejected(
                rule,
                rule.equals("strictness") ? "weak" : "lacks",
                Checker.check(script, forge(script, new Search.Cheat(rule, false))));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void listingTheEntriesButIgnoringTheirDutiesIsRejected(String problem) {
        String script = resource("rules/" + problem + ".smt2");
        String forged = forge(script, new Search.Cheat(problem.substring(0, problem.indexOf('-')), true));
        ends(Status.REJECTED, "step", Checker.check(script, forged));
    }

    /** A resultant and a discriminant that are nullified at a = b = 0, with orders 1 and 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert (> z 0))(assert (< z (+ (* a x) b)))",
                "(assert (< (+ (* z z) (* a (- x 7)) b) 0))",
                "(assert (< (+ (* z z) (* a a x x) (* b b x) (* a b)) 0))"
            })
    void orderIsSpelledOutByDerivatives(String assertions) {
        String script = "(declare-const a Real)(declare-const b Real)(declare-const x Real)(declare-const z Real)"
                + "(assert (= a 0))(assert (= b 0))" + assertions + "(check-sat)";
        String certificate = Search.certificate(script, Search.Cheat.NONE, 0);
        verified(Checker.check(script, certificate));
        assertTrue(certificate.contains("derivative"));
        MutationTest.assertEveryEntryIsNeeded(script, certificate);
    }
}
