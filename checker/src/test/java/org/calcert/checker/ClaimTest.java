package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;

import java.util.ArrayList;
import java.util.List;
import org.calcert.certificate.Model;
import org.calcert.certificate.Model.Derived;
import org.calcert.certificate.Model.Witness;
import org.calcert.certificate.Query;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The truth values of quantified formulas in a model. */
class ClaimTest {
    private static final String SQUARE = "(exists ((y Real)) (= (* y y) x))";

    private final Proof proof = new Proof();
    private final int square = proof.exists("Y", proof.atom("Y^2 - x ="));

    private Result check(String assertion) {
        return proof.check(DECLARE + "(assert " + assertion + ")(check-sat)");
    }

    /** The valid clause: x is not negative, or it is no square. */
    private int noNegativeSquare() {
        int body = proof.atom("Y^2 - x =");
        int negative = proof.atom("x <");
        List<Step.Summand> summands = List.of(
                new Step.Summand(Proof.q("1"), proof.poly("Y"), of()), new Step.Summand(Proof.q("1"), 0, of(negative)));
        List<Step.Equation> equations = List.of(new Step.Equation(body, Proof.q("-1"), 0));
        int premise = proof.step(id -> new Step.Combination(id, of(-body, -negative), summands, equations));
        return proof.generalize(square, premise, -square, -negative);
    }

    @ParameterizedTest
    @CsvSource({"2,", "3, not true at the witness"})
    void aWitness(String y, String fault) {
        proof.sat(List.of(new Witness(square)), proof.value("x", "4"), proof.value("Y", y));
        verifiedUnless("claim", fault, check(SQUARE));
    }

    @Test
    void aWitnessHasAValue() {
        proof.sat(List.of(new Witness(square)), proof.value("x", "4"));
        rejected("model", "kind bound has no value", check(SQUARE));
    }

    @Test
    void aWitnessMakesTheNegationFalse() {
        proof.sat(List.of(new Witness(square)), proof.value("x", "4"), proof.value("Y", "2"));
        rejected("model", "is false", check("(not " + SQUARE + ")"));
    }

    @ParameterizedTest
    @CsvSource({"-1, -1,", "1, -1, not false", "-1, 1, lacks the literal"})
    void aValidClause(String x, int sign, String fault) {
        proof.sat(List.of(new Derived(sign * square, noNegativeSquare())), proof.value("x", x));
        verifiedUnless("claim", fault, check(sign > 0 ? SQUARE : "(not " + SQUARE + ")"));
    }

    @Test
    void aClaimIsNotProvedFromTheAssertion() {
        proof.sat(List.of(new Derived(square, proof.resolve(of(square), proof.input(square)))), proof.value("x", "-1"));
        rejected("claim", "rests on an input", check(SQUARE));
    }

    @Test
    void onlyAnExistsIsClaimed() {
        int truth = proof.truth();
        proof.sat(List.of(new Derived(truth, proof.defining(truth, truth))));
        rejected("claim", "not an exists", check("true"));
    }

    @Test
    void aClaimDoesNotRestOnItself() {
        proof.sat(List.of(new Derived(square, proof.resolve(of(square, -square)))), proof.value("x", "-1"));
        rejected("claim", "circle", check(SQUARE));
    }

    @Test
    void anUnknownLiteralIsNotFalse() {
        int other = proof.exists("Y", proof.bool("p"));
        proof.sat(List.of(new Derived(square, proof.resolve(of(square, other, -other)))));
        rejected("claim", "not false", check(SQUARE));
    }

    @ParameterizedTest
    @CsvSource({"0 1,", "1 0,", "0, not true at the witness"})
    void claimsRestOnEachOtherInAnyOrder(String order, String fault) {
        List<Model.Claim> claims = new ArrayList<>();
        int outer = proof.exists("Z", proof.and(square, proof.atom("Z >")));
        for (String each : order.split(" ", -1)) {
            claims.add(new Witness(each.equals("0") ? outer : square));
        }
        proof.sat(claims, proof.value("x", "4"), proof.value("Y", "2"), proof.value("Z", "1"));
        verifiedUnless("claim", fault, check("(exists ((z Real)) (and " + SQUARE + " (> z 0)))"));
    }

    /** A prover may hold two renamings of a formula apart, and derive one from the other. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClaimMayRestOnOneOfARenaming(boolean witnessFirst) {
        int renamed = proof.exists("Z", proof.atom("Z^2 - x ="));
        Model.Claim derived = new Derived(renamed, proof.resolve(of(renamed, -square)));
        Model.Claim witness = new Witness(square);
        proof.sat(
                witnessFirst ? List.of(witness, derived) : List.of(derived, witness),
                proof.value("x", "4"),
                proof.value("Y", "2"));
        verified(check(SQUARE));
    }

    @Test
    void everyClaimIsVerified() {
        List<Model.Claim> claims = List.of(new Witness(square), new Derived(-square, noNegativeSquare()));
        proof.sat(claims, proof.value("x", "4"), proof.value("Y", "2"));
        rejected("claim", "not false", check("true"));
    }

    @ParameterizedTest
    @CsvSource({
        "F, lacks a claim",
        "(not F), lacks a claim",
        "(or F true),",
        "(or F false), lacks a claim",
        "(and F true), lacks a claim",
        "(and F false), is false",
        "(or F (not F)), lacks a claim",
        "(xor F true), lacks a claim",
        "(xor false F), lacks a claim",
        "(ite F true true),",
        "(ite F false false), is false",
        "(ite F true false), lacks a claim",
        "(ite F false true), lacks a claim",
        "(ite true true F),",
        "(ite false F true),",
        "(ite true F true), lacks a claim"
    })
    void aFormulaWithNoClaimIsUnknown(String assertion, String fault) {
        proof.sat(List.of());
        verifiedUnless("model", fault, check(assertion.replace("F", SQUARE)));
    }

    @ParameterizedTest
    @CsvSource({"true, 1,", "true, 2, selected branch", "false, 1, no claim settles", "false, 2, no claim settles"})
    void aChoiceNeedsAKnownCondition(boolean claimed, String value, String fault) {
        proof.sat(
                claimed ? List.of(new Witness(square)) : List.of(),
                proof.value("x", "4"),
                proof.value("Y", "2"),
                proof.value("#" + proof.choice(square, "1", "2"), value));
        verifiedUnless("model", fault, check("(> (ite " + SQUARE + " 1 2) 0)"));
    }

    private void changes(List<Model.Claim> claims, Model.Value... values) {
        proof.answer(new Query.Sat(new Model(of(), List.of(values), claims, true, of())));
    }

    @ParameterizedTest
    @CsvSource({"true, 4, claim,", "true, -1, claim, not true at", "false, 4, model, lacks a claim"})
    void claimsDoNotCarryOver(boolean repeated, String x, String rule, String fault) {
        proof.sat(List.of(new Witness(square)), proof.value("x", "4"), proof.value("Y", "2"));
        changes(repeated ? List.of(new Witness(square)) : List.of(), proof.value("x", x));
        verifiedUnless(rule, fault, check(SQUARE + ")(check-sat"));
    }

    @Test
    void aFormulaThatWasUnknownIsClaimedLater() {
        proof.sat(List.of());
        changes(List.of(new Witness(square)), proof.value("x", "4"), proof.value("Y", "2"));
        verified(check("(or true " + SQUARE + "))(check-sat)(assert " + SQUARE));
    }

    /** The witness needs 1/0 = 5, as in the first model; the second assertion needs 1/0 = 7. */
    @Test
    void aWitnessAgreesWithTheAssertionsOnDivisionByZero() {
        int inner = proof.quotient("1", "Y");
        int f = proof.exists("Y", proof.atom("#" + inner + " - 5 ="));
        proof.sat(List.of(new Witness(f)), proof.value("Y", "0"), proof.value("#" + inner, "5"));
        changes(List.of(new Witness(f)), proof.value("#" + proof.quotient("1", "0"), "7"));
        rejected("model", "two values", check("true)(check-sat)(assert (= (/ 1 0) 7)"));
    }

    @Test
    void anAtomThatCanBeEvaluatedTakesNoClaim() {
        Proof plain = new Proof();
        int atom = plain.atom("x >");
        plain.sat(List.of(new Model.Derived(atom, plain.resolve(of(atom, -atom)))), plain.value("x", "1"));
        rejected("claim", "an atom that has no value", plain.check("(check-sat)"));
    }
}
