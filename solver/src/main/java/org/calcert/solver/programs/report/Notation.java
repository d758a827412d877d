package org.calcert.solver.programs.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.frontend.term.Surd;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Writes real algebraic numbers for people. */
final class Notation {
    /** A closed form is a nicety, and finding a minimal polynomial can be the costliest thing in a proof. */
    private static final long CLOSED_FORM_WORK = 100_000;

    private Notation() {}

    /** Rounded to that many significant digits, and preceded by ≈ unless it is known that nothing was lost. */
    static String decimal(Real number, int digits) {
        MathContext precision = new MathContext(digits);
        Rational exact = number.isRational() ? number.rational() : null;
        if (exact == null) {
            return "≈" + plain(new BigDecimal(number.toApfloat(digits + 5L).toString(), precision));
        }
        Work.spend(100L + exact.bitLength());
        BigDecimal top = new BigDecimal(exact.numerator());
        BigDecimal bottom = new BigDecimal(exact.denominator());
        BigDecimal rounded = top.divide(bottom, precision);
        return (rounded.multiply(bottom).compareTo(top) == 0 ? "" : "≈") + plain(rounded);
    }

    private static String plain(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        boolean moderate = Math.abs(shortest.precision() - shortest.scale()) < 10;
        return (moderate ? shortest.toPlainString() : shortest.toString().replace('E', 'e')).replace('-', '−');
    }

    /** The same number, held as a rational if that is cheap to find out. */
    static Real simplified(Real number) {
        Rational exact = number.isRational() ? null : Work.within(CLOSED_FORM_WORK, number::exactRational);
        return exact == null ? number : Real.of(exact);
    }

    /** A fraction, or an expression with one small square root; null if neither is found cheaply. */
    static @Nullable String closedForm(Real number) {
        if (number.isRational()) {
            return number.rational().toString().replace('-', '−');
        }
        BigInteger[] minimal = Work.within(CLOSED_FORM_WORK, number::minimalPolynomial);
        Surd surd = minimal == null || minimal.length != 3 ? null : Surd.of(List.of(minimal), number.rootIndex());
        return surd == null ? null : surd.text("", "√%d").replace('-', '−');
    }
}
