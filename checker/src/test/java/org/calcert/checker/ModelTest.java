package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.calcert.checker.Proof.q;

import org.calcert.certificate.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private final Proof proof = new Proof();

    private Result check(String assertion, Model.Value... values) {
        return proof.sat(of(), values).check(DECLARE + "\n(assert " + assertion + ")(check-sat)");
    }

    private Model.Value root(String variable, String polynomial, int index) {
        return new Model.Indexed(proof.real(variable), proof.poly(polynomial), index);
    }

    @ParameterizedTest
    @CsvSource({"0, no root has", "1, line 2 is false", "2,", "3, no root has"})
    void rootByIndex(int index, String fault) {
        Result result = check("(and (> x 0) (= (* x x) 2))", root("x", "x^4 - 4*x^2 + 4", index));
        if (fault == null) {
            verified(result);
        } else {
            rejected("model", fault, result);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2,",
        "1, 3/2,",
        "3/2, 2, 0 roots",
        "-1, 2, 2 roots",
        "-1, 0, 0 roots",
        "2, 1, 0 roots",
        "-2, 0, is false"
    })
    void rootByInterval(String lower, String upper, String fault) {
        Result result =
                check("(> x 1)", new Model.Isolated(proof.real("x"), proof.poly("x^3 - 2*x"), q(lower), q(upper)));
        if (fault == null) {
            verified(result);
        } else {
            rejected("model", fault, result);
        }
    }

    @Test
    void aTower() {
        verified(check(
                "(and (= (* y y y y) 2) (= (* z y y) x) (= z 1))",
                root("x", "x^2 - 2", 2),
                root("y", "y^2 - x", 1),
                root("z", "x*z - y^2", 1)));
    }

    @Test
    void aConjugateHasNoRootsToLend() {
        rejected("model", "no root has", check("(> y 0)", root("x", "x^2 - 2", 1), root("y", "y^2 - x", 2)));
    }

    @Test
    void aNullifiedPolynomial() {
        rejected("model", "nullified", check("true", root("x", "x^2 - 2", 1), root("y", "x^2*y - 2*y", 1)));
    }

    @Test
    void aRootOverALaterVariable() {
        rejected("model", "no value yet", check("true", root("x", "x - y", 1), proof.value("y", "1")));
    }

    @Test
    void aMissingValue() {
        rejected("model", "'y' has no value", check("(or true (> y x))", proof.value("x", "1")));
    }

    @Test
    void twoValues() {
        rejected("model", "two values", check("(> x 0)", proof.value("x", "0"), proof.value("x", "1")));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2})
    void onlyBoolConstantsAreListedAsTrue(int id) {
        proof.and(proof.bool("p"), -1);
        rejected("model", "true lists", proof.sat(of(id)).check(DECLARE + "(assert (and p (not p)))(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, true", "1, 3, false", "0, 3, true", "0, 2, false"})
    void aChoiceIsItsSelectedBranch(String x, String value, boolean right) {
        int v = proof.choice(proof.atom("x >"), "2", "3");
        Result result = check("(> (ite (> x 0) 2 3) 0)", proof.value("x", x), proof.value("#" + v, value));
        if (right) {
            verified(result);
        } else {
            rejected("model", "selected branch", result);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1/4, true", "2, 1/2, false", "0, 7, true"})
    void aQuotientMultipliesBack(String x, String value, boolean right) {
        int v = proof.quotient("1/2", "x");
        Result result = check("(> (/ 0.5 x) 0)", proof.value("x", x), proof.value("#" + v, value));
        if (right) {
            verified(result);
        } else {
            rejected("model", "wrong value", result);
        }
    }

    @Test
    void aQuotientInsideAChoiceIsReached() {
        int inner = proof.quotient("1", "x");
        int outer = proof.choice(proof.bool("p"), "0", "#" + inner);
        Model.Value[] values = {proof.value("x", "1"), proof.value("#" + inner, "5"), proof.value("#" + outer, "5")};
        rejected("model", "wrong value", check("(= (ite p 0 (/ 1 x)) 5)", values));
    }

    /** The numerators are x^2 = 2 and y; the denominators, 0 and x^2 - 2. */
    @ParameterizedTest
    @CsvSource({"2, 1, true", "3, 5, true", "2, 5, false"})
    void divisionByZeroIsAFunction(String y, String second, boolean right) {
        Model.Value v = proof.value("#" + proof.quotient("x^2", "0"), "1");
        Model.Value w = proof.value("#" + proof.quotient("y", "x^2 - 2"), second);
        Result result =
                check("(<= (/ (* x x) 0) (/ y (- (* x x) 2)))", root("x", "x^2 - 2", 1), proof.value("y", y), v, w);
        if (right) {
            verified(result);
        } else {
            rejected("model", "division by zero has two values", result);
        }
    }
}
