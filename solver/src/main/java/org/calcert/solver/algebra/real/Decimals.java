package org.calcert.solver.algebra.real;

import org.apfloat.Apfloat;
import org.calcert.solver.algebra.poly.Rational;

/** Converts to Apfloat. It stands apart so that no other path loads that library. */
final class Decimals {
    private static final int GUARD_DIGITS = 5;

    private Decimals() {}

    static Apfloat of(Rational value, long digits) {
        Apfloat numerator = new Apfloat(value.numerator(), digits + GUARD_DIGITS);
        return numerator
                .divide(new Apfloat(value.denominator(), digits + GUARD_DIGITS))
                .precision(digits);
    }
}
