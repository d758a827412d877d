package org.calcert.solver.programs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static List<Real> roots(long... ascending) {
        BigInteger[] coefficients =
                Arrays.stream(ascending).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
        return new Algebra().roots(Polynomial.univariate(1, coefficients), 1, new Point());
    }

    private static String closedForms(long... ascending) {
        return roots(ascending).stream()
                .map(root -> Notation.closedForm(Notation.simplified(root)))
                .toList()
                .toString();
    }

    @Test
    void closedFormsAreInLowestTerms() {
        assertEquals("[−2√3, 2√3]", closedForms(-12, 0, 1));
        assertEquals("[(1 − √5)/2, (1 + √5)/2]", closedForms(-1, -1, 1));
        assertEquals("[−1 − √2, −1 + √2]", closedForms(-1, 2, 1));
        assertEquals("[(−√6)/3, (√6)/3]", closedForms(-2, 0, 3));
        assertEquals("[−√2, 1/3, √2]", closedForms(2, -6, -1, 3));
        assertEquals("[null]", closedForms(-2, 0, 0, 1));
    }

    @Test
    void aDecimalSaysWhetherItIsRounded() {
        assertEquals("−0.125", Notation.decimal(Real.of(Rational.of(-1, 8)), 4));
        assertEquals("≈0.6667", Notation.decimal(Real.of(Rational.of(2, 3)), 4));
        assertEquals("0", Notation.decimal(Real.ZERO, 4));
        assertEquals("1e+400", Notation.decimal(Real.of(Rational.of(BigInteger.TEN.pow(400))), 4));
        assertEquals("≈−2.646", Notation.decimal(roots(-7, 0, 1).get(0), 4));
    }
}
