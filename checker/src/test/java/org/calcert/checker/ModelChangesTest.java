package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.calcert.certificate.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that are given as their changes from the last one. */
class ModelChangesTest {
    private final Proof proof = new Proof();

    /** In the script, {@code ?} stands for a query. */
    private Result check(String script) {
        return proof.check(DECLARE + script.replace("?", "(check-sat)"));
    }

    private Model.Value quotient(String numerator, String denominator, String value) {
        return proof.value("#" + proof.quotient(numerator, denominator), value);
    }

    @Test
    void theFirstModelIsWhole() {
        proof.changes();
        rejected("model", "no earlier model", check("?"));
    }

    @ParameterizedTest
    @CsvSource({"3,", "0, is false"})
    void aChangeReachesAnOldAssertion(String x, String fault) {
        proof.sat(of(), proof.value("x", "2"), proof.value("y", "1")).changes().changes(proof.value("x", x));
        verifiedUnless("model", fault, check("(assert (not (or p (not (xor q (> x y))))))(assert (> y 0))???"));
    }

    @Test
    void aSecondChangeIsSeenToo() {
        proof.sat(of(), proof.value("x", "2")).changes(proof.value("x", "1")).changes(proof.value("x", "0"));
        assertEquals(
                3,
                rejected("model", "is false", check("(assert (and (> x 0) true))???"))
                        .query());
    }

    @ParameterizedTest
    @CsvSource({"p, false, is false", "q, true, is false", "r, true,", "r, false,", "p, true,"})
    void aBoolChanges(String name, boolean value, String fault) {
        int[] listed = of(proof.bool(name));
        proof.sat(of(proof.bool("p"))).changes(value ? listed : of(), value ? of() : listed);
        verifiedUnless("model", fault, check("(assert p)(assert (not q))??"));
    }

    @Test
    void aBoolIsNotBothTrueAndFalse() {
        proof.sat(of()).changes(of(proof.bool("p")), of(proof.bool("p")));
        rejected("model", "true and false", check("??"));
    }

    @Test
    void onlyBoolConstantsAreListedAsFalse() {
        proof.sat(of()).changes(of(), of(proof.truth()));
        rejected("model", "false lists no constant", check("??"));
    }

    @ParameterizedTest
    @CsvSource({
        "(assert (> x 0))?(assert (> x 1))?,",
        "(assert (> x 0))?(assert (> x 2))?, is false",
        "(assert (> x 0))?(assert (not (> x 0)))?, is false",
        "(assert (> x 0))?(assert (> x 2))(assert true)?, is false",
        "(push)(assert (> x 0))?(pop)(assert (> x 2))?, is false",
        "(assert (> x 0))?(reset-assertions)(declare-const x Real)(assert (> x 2))?, is false",
        "(assert (> x 0))?(reset)(declare-const x Real)(assert (> x 2))?, is false",
        "(check-sat-assuming ((not p)))(check-sat-assuming (p)), is false",
        "?(assert (> y 0))?, has no value"
    })
    void aNewAssertionIsEvaluated(String script, String fault) {
        proof.sat(of(), proof.value("x", "2")).changes();
        verifiedUnless("model", fault, check(script));
    }

    @ParameterizedTest
    @CsvSource({"'',", "(assert (> x 0)), is false"})
    void aPoppedAssertionBindsNoMoreAndLeavesNoStaleTruth(String again, String fault) {
        proof.sat(of(), proof.value("x", "2")).changes(proof.value("x", "0")).changes();
        verifiedUnless("model", fault, check("(push)(assert (> x 0))?(pop)?" + again + "?"));
    }

    @Test
    void anAssertionOutlivesItsPoppedCopy() {
        proof.sat(of(), proof.value("x", "2")).changes().changes(proof.value("x", "0"));
        rejected("model", "is false", check("(assert (> x 0))?(push)(assert (> x 0))?(pop)?"));
    }

    @Test
    void anAssertionMadeBeforeAnUnsatIsStillNew() {
        proof.sat(of(), proof.value("x", "2")).unsat(proof.input()).changes();
        rejected("model", "is false", check("?(assert (< x 0))(push)(assert false)?(pop)?"));
    }

    @Test
    void aWholeModelDropsTheValuesThatItDoesNotList() {
        proof.sat(of(), proof.value("x", "2")).sat(of());
        assertEquals(
                2,
                rejected("model", "has no value", check("(assert (> x 0))??")).query());
    }

    @Test
    void aWholeModelTellsTwoIrrationalValuesApart() {
        proof.sat(of(), new Model.Indexed(proof.real("x"), proof.poly("x^2 - 2"), 2));
        proof.sat(of(), new Model.Indexed(proof.real("x"), proof.poly("x^2 - 3"), 2));
        assertEquals(
                2,
                rejected("model", "is false", check("(assert (= (* x x) 2))??")).query());
    }

    /** The first model is not verified, because of the skipped pop, but its values count. */
    @ParameterizedTest
    @CsvSource({"2, INCOMPLETE, SAT", "0, REJECTED, REJECTED"})
    void changesBuildOnAModelWhoseVerdictWasBlocked(String x, Status status, Verdict.Outcome last) {
        proof.sat(of(), proof.value("x", "2")).changes(proof.value("x", x)).changes();
        Result result = check("(assert (> x 0))?(pop)?(reset)(declare-const x Real)(assert (> x 0))?");
        assertEquals(status, result.status());
        assertEquals(last, result.verdicts().get(2).outcome());
    }

    /** Version 1 skips the assertion, so failing it is no forgery there. It is not taken for satisfied later. */
    @Test
    void anAssertionThatVersionOneFailedIsStillOpen() {
        proof.sat(of(), proof.value("x", "-6")).changes();
        assertEquals(
                2, rejected("model", "is false", check("(assert (> x -5))??")).query());
    }

    @Test
    void aWholeModelKeepsNothing() {
        proof.sat(of(proof.bool("p"))).sat(of()).changes();
        rejected("model", "is false", check("??(assert p)?"));
    }

    @ParameterizedTest
    @CsvSource({
        "(> (ite (> x 0) 1 2) 0), selected branch",
        "(> (/ 1 x) 0), wrong value",
        "(> (sqrt (* x x)) 0), wrong value"
    })
    void aTermsVariableMustFollowItsParts(String assertion, String fault) {
        Model.Value choice = proof.value("#" + proof.choice(proof.atom("x >"), "1", "2"), "1");
        Model.Value root = proof.value("#" + proof.sqrt("x^2"), "1");
        proof.sat(of(), proof.value("x", "1"), choice, quotient("1", "x", "1"), root)
                .changes(proof.value("x", "-2"));
        assertEquals(
                2,
                rejected("model", fault, check("(assert " + assertion + ")??")).query());
    }

    @Test
    void otherVariablesKeepTheirNumbers() {
        Model.Value y = new Model.Indexed(proof.real("y"), proof.poly("y^2 - x"), 2);
        Model.Value z = new Model.Indexed(proof.real("z"), proof.poly("z - x*y"), 1);
        proof.sat(of(), proof.value("x", "2"), y).changes(proof.value("x", "3"), z);
        verified(check("(assert (= (* y y) 2))?(assert (= (* z z) 18))?"));
    }

    @ParameterizedTest
    @CsvSource({"2,", "1, division by zero has two values"})
    void aChangeMakesTwoDivisionsByZeroMeet(String y, String fault) {
        proof.sat(of(), proof.value("x", "1"), proof.value("y", "3"), quotient("x", "0", "5"), quotient("y", "0", "7"));
        proof.changes(proof.value("y", y));
        verifiedUnless("model", fault, check("(assert (= (/ x 0) 5))(assert (= (/ y 0) 7))??"));
    }

    @ParameterizedTest
    @CsvSource({
        "(assert A)?(assert B)??, two values",
        "(push)(assert A)?(pop)(assert B)??,",
        "(push)(assert A)?(pop)(assert B)?(assert A)?, two values",
        "(push)(assert A)?(pop)(assert (and A B))??, two values",
        "(push)(assert A)?(pop)(push)(assert B)?(pop)(assert A)?,",
        "(assert A)(push)(assert (= (/ z 0) 5))?(pop)(assert B)??, two values"
    })
    void onlyDivisionsThatAreReachedMustAgree(String script, String fault) {
        Model.Value[] values = {
            proof.value("x", "1"), proof.value("y", "1"), proof.value("z", "1"),
            quotient("x", "0", "5"), quotient("y", "0", "7"), quotient("z", "0", "5")
        };
        proof.sat(of(), values).changes().changes();
        verifiedUnless(
                "model", fault, check(script.replace("A", "(= (/ x 0) 5)").replace("B", "(= (/ y 0) 7)")));
    }

    @ParameterizedTest
    @CsvSource({"true,", "false, two values"})
    void theRootOfANegativeNumberChangesEverywhereOrNowhere(boolean both, String fault) {
        String v = "#" + proof.sqrt("x");
        String w = "#" + proof.sqrt("y");
        proof.sat(of(), proof.value("x", "-1"), proof.value("y", "-1"), proof.value(v, "1"), proof.value(w, "1"));
        proof.changes(proof.value(v, "2"), both ? proof.value(w, "2") : proof.value("z", "0"));
        verifiedUnless("model", fault, check("(assert (> (sqrt x) 0))(assert (> (sqrt y) 0))??"));
    }
}
