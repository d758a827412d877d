package org.calcert.solver.search.guess;

import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/** Short rationals near doubles. */
final class Fractions {
    private static final double LARGEST = 0x1p40;

    private Fractions() {}

    /** The least denominator of a convergent within the tolerance, or 0 if that is above the limit. */
    static int denominator(double value, double tolerance, int limit) {
        double previous = 0;
        double current = 1;
        double rest = value - Math.floor(value);
        while (current <= limit && Math.abs(value) < LARGEST) {
            if (Math.abs(value * current - Math.rint(value * current)) <= tolerance * current) {
                return (int) current;
            }
            double quotient = Math.floor(1 / rest);
            rest = 1 / rest - quotient;
            double next = quotient * current + previous;
            previous = current;
            current = next;
        }
        return 0;
    }

    /** The first convergent within the tolerance, or null if its denominator is above the limit. */
    static @Nullable Rational near(double value, double tolerance, int limit) {
        int denominator = denominator(value, tolerance, limit);
        return denominator == 0 ? null : Rational.of((long) Math.rint(value * denominator), denominator);
    }

    /** A short rational within the tolerance of a finite value. */
    static Rational round(double value, double tolerance) {
        Rational near = near(value, tolerance, 1 << 20);
        if (near != null) {
            return near;
        }
        int unit = Math.max(Math.getExponent(tolerance), Math.getExponent(value) - 60);
        return Rational.exactly(Math.scalb(Math.rint(Math.scalb(value, -unit)), unit));
    }
}
