package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;

import org.calcert.certificate.Model;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Square roots and algebraic numbers, in steps and in models. */
class RootsTest {
    private final Proof proof = new Proof();

    @ParameterizedTest
    @CsvSource({
        "x <, v^2 - x =,",
        "x <, v >=,",
        "x <, v >, no defining clause",
        "x <, v <, no defining clause",
        "x <, v^2 - x !=, no defining clause",
        "x <, v - x =, no defining clause",
        "x >, v^2 - x =, no defining clause",
        "x >=, v >=, no defining clause",
        "x =, v >=, no defining clause"
    })
    void theDefiningClausesOfASquareRoot(String guard, String fact, String fault) {
        int v = proof.sqrt("x");
        proof.defining(v, proof.atom(guard), proof.atom(fact.replace("v", "#" + v)));
        verifiedUnless("definition", fault, proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"2,", "-2, no defining clause"})
    void aConstantRadicandNeedsNoGuardUnlessNegative(String radicand, String fault) {
        int v = proof.sqrt(radicand);
        proof.defining(v, proof.atom("#" + v + " >="));
        verifiedUnless("definition", fault, proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({
        "2, v^2 - 2 =,",
        "2, v - 1 >,",
        "2, v - 3/2 <=,",
        "1, v <,",
        "1, v - 1 >, no defining clause",
        "2, v^2 - 2 !=, no defining clause",
        "2, v^2 - 2 >, no defining clause",
        "2, x^2 - 2 =, no defining clause",
        "2, v + x^2 >, no defining clause"
    })
    void aConstraintThatIsTrueOfAnAlgebraicNumber(int index, String fact, String fault) {
        int v = proof.algebraic(index, -2, 0, 1);
        proof.defining(v, proof.bool("p"), proof.atom(fact.replace("v", "#" + v)));
        verifiedUnless("definition", fault, proof.lemmas());
    }

    @Test
    void aFormulaOfAnAlgebraicNumberIsNoConstraint() {
        int v = proof.algebraic(2, -2, 0, 1);
        proof.defining(v, proof.and(proof.atom("#" + v + " <")));
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"0, -2, 1", "3, -2, 1", "1, 2, 1", "1, 1, 0", "1, 0, 0", "2, 0, 1"})
    void anAlgebraicNumberMustExist(int index, int constant, int square) {
        proof.algebraic(index, constant, 0, square);
        rejected("root", "no root has this index", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"2,", "1, no conflict"})
    void aConstantFactorMakesNoOtherNumber(int index, String fault) {
        int v = proof.algebraic(2, -2, 0, 1);
        int w = proof.algebraic(index, 6, 0, -3, 0);
        proof.resolve(of(proof.atom("#" + v + " >"), proof.atom("#" + w + " <=")));
        verifiedUnless("resolution", fault, proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"x - y !=,", "x - y =, does not say", "x + y !=, does not say"})
    void equalRadicandsHaveEqualRoots(String guard, String fault) {
        congruence(proof.sqrt("x"), proof.sqrt("y"), guard);
        verifiedUnless("congruence", fault, proof.lemmas());
    }

    @Test
    void aSquareRootIsNoQuotientByZero() {
        congruence(proof.sqrt("x"), proof.quotient("y", "0"), "x - y !=");
        rejected("congruence", "values of one function", proof.lemmas());
    }

    @Test
    void twoRootsOfOnePolynomialAreNotCongruent() {
        congruence(proof.algebraic(1, -2, 0, 1), proof.algebraic(2, -2, 0, 1), "x =");
        rejected("congruence", "values of one function", proof.lemmas());
    }

    private void congruence(int v, int w, String guard) {
        int[] clause = of(proof.atom(guard), proof.atom("#" + v + " - #" + w + " ="));
        proof.step(id -> new Step.Congruence(id, clause, v, w));
    }

    private Result sat(String assertion, Model.Value... values) {
        return proof.sat(of(), values).check(DECLARE + "(assert " + assertion + ")(check-sat)");
    }

    @ParameterizedTest
    @CsvSource({"4, 2,", "0, 0,", "-4, -7,", "4, -2, is negative", "4, 3, wrong value", "0, 1, wrong value"})
    void aSquareRootInAModel(String x, String root, String fault) {
        Model.Value v = proof.value("#" + proof.sqrt("x"), root);
        verifiedUnless("model", fault, sat("(< (sqrt x) 9)", proof.value("x", x), v));
    }

    @ParameterizedTest
    @CsvSource({"-1, 1,", "-2, 5,", "-1, 5, one negative number has two values"})
    void theRootOfANegativeNumberIsAFunction(String y, String second, String fault) {
        Model.Value v = proof.value("#" + proof.sqrt("x"), "1");
        Model.Value w = proof.value("#" + proof.sqrt("y"), second);
        verifiedUnless(
                "model", fault, sat("(<= (sqrt x) (sqrt y))", proof.value("x", "-1"), proof.value("y", y), v, w));
    }

    @Test
    void theTwoOpenFunctionsAreIndependent() {
        Model.Value v = proof.value("#" + proof.sqrt("x"), "1");
        Model.Value w = proof.value("#" + proof.quotient("x", "0"), "2");
        verified(sat("(< (sqrt x) (/ x 0))", proof.value("x", "-1"), v, w));
    }

    @ParameterizedTest
    @CsvSource({"2,", "1, wrong value"})
    void anAlgebraicNumberInAModel(int index, String fault) {
        int v = proof.algebraic(2, -2, 0, 1);
        Model.Value value = new Model.Indexed(v, proof.poly("#" + v + "^4 - 4"), index);
        verifiedUnless("model", fault, sat("(< (root-obj (- (^ x 2) 2) 2) 9)", value));
    }

    @Test
    void aReachedRootNeedsAValue() {
        proof.sqrt("2");
        rejected("model", "kind sqrt has no value", sat("(or true (< (sqrt 2) 9))"));
    }
}
