package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/** A closed interval in fixed point: both ends count units of 2^-bits, and every operation rounds outward. */
record Interval(BigInteger low, BigInteger high) {
    static Interval point(BigInteger value) {
        return new Interval(value, value);
    }

    /** The sign of all members, or 0 if zero is one of them. */
    int sign() {
        return low.signum() == high.signum() ? low.signum() : 0;
    }

    /** Encloses this times x, plus a summand. */
    private Interval multiplyAdd(Interval x, Interval summand, int bits) {
        BigInteger a = Integers.multiply(low, x.low);
        BigInteger b = Integers.multiply(high, x.low);
        BigInteger c = x.low.equals(x.high) ? a : Integers.multiply(low, x.high);
        BigInteger d = x.low.equals(x.high) ? b : Integers.multiply(high, x.high);
        return new Interval(
                a.min(b).min(c.min(d)).shiftRight(bits).add(summand.low),
                a.max(b).max(c.max(d)).shiftRight(bits).add(BigInteger.ONE).add(summand.high));
    }

    /** Encloses the polynomial with these coefficients on x. */
    static Interval horner(Interval[] coefficients, Interval x, int bits) {
        Interval sum = coefficients[coefficients.length - 1];
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = sum.multiplyAdd(x, coefficients[i], bits);
        }
        return sum;
    }

    /** Encloses the coefficients of p divided by its divisor q, times a power of q's leading coefficient. */
    static Interval[] quotient(Interval[] p, Interval[] q, int bits) {
        int degree = q.length - 1;
        Interval[] rest = p.clone();
        for (int top = p.length - 1; top >= degree; top--) {
            Interval factor = new Interval(rest[top].high.negate(), rest[top].low.negate());
            for (int i = degree; i < p.length; i++) {
                rest[i] = i == top ? rest[i] : rest[i].multiplyAdd(q[degree], point(BigInteger.ZERO), bits);
                rest[i] =
                        i < top - degree || i >= top ? rest[i] : factor.multiplyAdd(q[i - top + degree], rest[i], bits);
            }
        }
        return Arrays.copyOfRange(rest, degree, p.length);
    }
}
