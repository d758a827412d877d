package org.calcert.checker.algebra;

import java.math.BigInteger;

/** A closed interval in fixed point: both ends count units of 2^-bits, and every operation rounds outward. */
record Interval(BigInteger low, BigInteger high) {
    static Interval point(BigInteger value) {
        return new Interval(value, value);
    }

    /** The sign of all members, or 0 if zero is one of them. */
    int sign() {
        return low.signum() == high.signum() ? low.signum() : 0;
    }

    /** Encloses the polynomial with these coefficients on x. */
    static Interval horner(Interval[] coefficients, Interval x, int bits) {
        Interval sum = coefficients[coefficients.length - 1];
        for (int i = coefficients.length - 2; i >= 0; i--) {
            BigInteger a = Integers.multiply(sum.low, x.low);
            BigInteger b = Integers.multiply(sum.high, x.low);
            BigInteger low = a.min(b);
            BigInteger high = a.max(b);
            if (!x.low.equals(x.high)) {
                a = Integers.multiply(sum.low, x.high);
                b = Integers.multiply(sum.high, x.high);
                low = low.min(a.min(b));
                high = high.max(a.max(b));
            }
            sum = new Interval(
                    low.shiftRight(bits).add(coefficients[i].low),
                    high.shiftRight(bits).add(BigInteger.ONE).add(coefficients[i].high));
        }
        return sum;
    }
}
