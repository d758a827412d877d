package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.calcert.certificate.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frozen certificate of a script with every deriving command, with one thing changed in either. */
class DerivedResultsTest {
    private static final String SCRIPT = resource("version-3/derived.smt2");
    private static final String JSON = resource("version-3/derived.smt2.json");

    private static String changed(String text, String from, String to) {
        assertTrue(text.contains(from), from);
        return text.replace(from, to);
    }

    @Test
    void resultsAreListedApartFromVerdicts() {
        Result result = verified(Checker.check(SCRIPT, JSON));
        assertEquals("[verified unsat, verified unsat]", result.verdicts().toString());
        assertEquals(7, result.derived().size());
        assertEquals(
                new DerivedResult("get-interpolants", 15, List.of("(> y 1.0)", "(> z 1.0)"), null),
                result.derived().get(5));
    }

    @Test
    void aCommentIsNotPrinted() {
        Result result = verified(Checker.check(SCRIPT, changed(JSON, "(< x y)", "( < x ;z)\\n y )")));
        assertEquals(
                "verified get-qe on line 5: (< x y)", result.derived().get(0).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "(< x y)"            | "(<= x y)"                                  | not in its obligation
            "(+ x x)"            | "x"                                         | not in its obligation
            "(> z 1.0)"          | "(> z 0.0)"                                 | not in its obligation
            [16, 33]             | [33, 16]                                    | not in its obligation
            [16, 33]             | [16, 16]                                    | refutation 2 rests on
            [89, 94, 98]         | [89, 94, 81]                                | refutation 3 rests on
            [16, 33]             | [16, 17]                                    | refutation 2 is not empty
            [16, 33]             | [16]                                        | expected 2 refutation
            "(< x y)"            | "(let ((\\u0445 y)) (< x y))"               | not plain ASCII
            "(< x y)"            | "(< x y)","true"                            | expected one result
            ,"(> z 1.0)"]        | ]                                           | one result less
            "(< x y)"            | "(< x y) (> x y)"                           | goes on after a term
            "(< x y)"            | "(+ x y)"                                   | expected a Bool term
            "(< x y)"            | "(! (< x y) :named n)"                      | annotation
            "(< x y)"            | "(< x (+ y z (- z)))"                       | symbol 'z'
            "(< x y)"            | "(positive (- y x))"                        | symbol 'positive'
            "(< x y)"            | "(exists ((u Real)) (and (< x u) (< u y)))" | has a quantifier
            "(> z 1.0)"          | "(> (+ z y (- y)) 1.0)"                     | symbol 'y'
            "(> y 1.0)","(> z    | "(> (+ y z (- z)) 1.0)","(> z               | symbol 'z'
            "(> z y)"            | "B"                                         | symbol 'B'
            """)
    void aWrongEntryIsRejected(String from, String to, String reason) {
        rejected("result", reason, Checker.check(SCRIPT, changed(JSON, from, to)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (< u y))))               | (<= u y))))                    | not in its obligation
            (apply skip)             | (assert (> z 0)) (apply skip)  | not in its obligation
            (get-interpolant I (> y 0)) | (get-interpolant I (> y 2)) | not in its obligation
            (get-interpolants A B C) | (get-interpolants A (B) C)     | not in its obligation
            (get-interpolants A B C) | (get-interpolants B A C)       | not in its obligation
            (get-unsat-model-interpolant) | (assert true) (get-unsat-model-interpolant) | symbol 'y'
            """)
    void anotherCommandIsNotAnswered(String from, String to, String reason) {
        rejected("result", reason, Checker.check(changed(SCRIPT, from, to), JSON));
    }

    @Test
    void parenthesesAroundAFirstChildChangeNothing() {
        verified(Checker.check(changed(SCRIPT, "interpolants A B C", "interpolants (((and A)) B) C"), JSON));
    }

    @Test
    void theSymbolsOfTheBackgroundAreShared() {
        String json = changed(JSON, "\"(> z 1.0)\"", "\"(> (+ z x (- x)) 1.0)\"");
        rejected("result", "symbol 'x'", Checker.check(SCRIPT, json));
        verified(Checker.check(changed(SCRIPT, "(check-sat)", "(check-sat-assuming ((> x 5)))"), json));
    }

    @Test
    void aDefinedFunctionMayStayInAnEquivalentTerm() {
        verified(Checker.check(SCRIPT, changed(JSON, "(> y x))", "(positive (- y x)))")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (apply skip)             | (assert (> w 0)) (apply skip)                | might have added an assertion
            (simplify (+ x x))       | (simplify (+ x w))                           | not a declared constant
            (simplify (+ x x))       | (frobnicate) (simplify (+ x x))              | might have changed
            (get-interpolants A B C) | (get-interpolants A B true)                  | not an active assertion
            (get-interpolants A B C) | (get-interpolants A B (C))                   | the root of a subtree
            (get-interpolant B (> y z)) | (get-interpolant B (> y z)) (get-qe true) | none for line 16
            """)
    void aScriptThatIsInDoubtIsNotVouchedFor(String from, String to, String reason) {
        Result result = Checker.check(changed(SCRIPT, from, to), JSON);
        assertNotEquals(Status.VERIFIED, result.status());
        assertTrue(result.message().contains(reason), result.message());
    }

    @Test
    void aResultDoesNotAnswerAQuery() {
        rejected("answer", "where the script has a query", Checker.check("(check-sat)" + SCRIPT, JSON));
        ends(Status.REJECTED, "more answers", Checker.check(changed(SCRIPT, "(get-interpolant B (> y z))", ""), JSON));
    }

    /** The command would have Z3's form if its first name could be read. */
    @Test
    void aFormulaOutsideTheLogicIsNoNameForAnInterpolant() {
        String script = changed(SCRIPT, "(get-interpolant I", "(define-const I Bool (> (erf x) 0))(get-interpolant I");
        Expect.ends(Status.INCOMPLETE, "'erf' is outside the logic", Checker.check(script, JSON));
    }

    @Test
    void aCommandWithoutAResultIsPassedOverOnlyInADialogue() {
        String script = "(declare-const x Real)(get-qe (> x 0))(check-sat)";
        String json = new Proof().answer(new Query.Underived()).sat(Proof.of()).third();
        Expect.ends(Status.INCOMPLETE, "the certificate has no result", Checker.check(script, json));
        assertEquals(
                List.of("get-qe on line 1: skipped: the certificate has no result"),
                Expect.verified(Checker.checkAllowingSkipped(script, json, null))
                        .notes());
    }

    @Test
    void aResultMayHaveABoolConstantOfItsFormula() {
        Proof proof = new Proof();
        int both = proof.resolve(Proof.of(), proof.input(proof.bool("p")), proof.input(-proof.bool("p")));
        verified(proof.answer(new Query.Derived(List.of("p"), List.of(both, both)))
                .check("(declare-const p Bool)(get-qe p)"));
    }
}
