package org.calcert.checker.algebra;

import java.math.BigInteger;

/**
 * A real algebraic number. Its polynomial has the number's own variable on top and earlier numbers in its coefficients.
 * With those put in, the leading coefficient is not zero, and in the closed interval from start / 2^scale to (start +
 * 1) / 2^scale there is exactly one root, which is simple and at neither end. If the number turns out to be start /
 * 2^scale itself, it is exact and its polynomial linear.
 */
final class Root {
    Polynomial polynomial;
    private final Reals reals;
    private BigInteger start;
    private int scale;
    private boolean exact;

    /** The polynomial's sign at the left end, or 0 until it is needed. */
    private int leftSign;

    /** How many bits the next secant step tries to gain. */
    private int stride = 2;

    /** Extra precision that evaluation near the root has been seen to need. */
    private int guard = 16;

    Root(Reals reals, Polynomial polynomial, BigInteger start, int scale) {
        this.reals = reals;
        this.polynomial = polynomial;
        this.start = start;
        this.scale = scale;
    }

    /** Whether a divisor of the polynomial has this root. If so it takes over, unless it brings in other numbers. */
    boolean isRootOf(Polynomial divisor) {
        int left = reals.signAt(divisor, start, scale);
        if (left == reals.signAt(divisor, start.add(BigInteger.ONE), scale)) {
            return false;
        }
        if (polynomial.variables().containsAll(divisor.variables())) {
            polynomial = divisor;
            leftSign = left;
        }
        return true;
    }

    /** An interval of width 2^-bits around the number. */
    Interval enclose(int bits) {
        while (!exact && scale < bits) {
            refine(bits);
        }
        BigInteger low = start.shiftRight(scale - bits);
        return new Interval(low, low.add(BigInteger.ONE));
    }

    /** Refines until the goal is reached, or the working precision proves too low. */
    private void refine(int goal) {
        if (leftSign == 0) {
            leftSign = reals.signAt(polynomial, start, scale);
        }
        int bits = goal + guard;
        Interval[] coefficients = reals.encloseCoefficients(polynomial, bits);
        while (scale < goal) {
            if (secant(coefficients, Math.min(stride, goal - scale), bits)) {
                continue;
            }
            start = start.shiftLeft(1);
            scale++;
            BigInteger middle = start.add(BigInteger.ONE);
            int estimate = value(coefficients, middle, scale, bits).signum();
            int sign = estimate != 0 ? estimate : reals.signAt(polynomial, middle, scale);
            start = sign == -leftSign ? start : middle;
            if (sign == 0) {
                exact = true;
                Fraction linear = Fraction.variable(polynomial.variable).subtract(Fraction.dyadic(start, scale));
                polynomial = linear.numerator().primitive();
            }
            if (estimate == 0) {
                guard *= 2;
                return;
            }
        }
    }

    /** Guesses the one of 2^gain parts that holds the root, and moves there only if the signs at its ends prove it. */
    private boolean secant(Interval[] coefficients, int gain, int bits) {
        BigInteger left = value(coefficients, start, scale, bits).abs();
        BigInteger right =
                value(coefficients, start.add(BigInteger.ONE), scale, bits).abs();
        BigInteger part = left.shiftLeft(gain).divide(left.add(right).add(BigInteger.ONE));
        BigInteger guess = start.shiftLeft(gain).add(part);
        BigInteger next = guess.add(BigInteger.ONE);
        if (value(coefficients, guess, scale + gain, bits).signum() != leftSign
                || value(coefficients, next, scale + gain, bits).signum() != -leftSign) {
            stride = Math.max(2, gain / 2);
            return false;
        }
        start = guess;
        scale += gain;
        stride = Math.max(stride, 2 * gain);
        return true;
    }

    /** Roughly the value at a / 2^k, with the right sign; 0 if that is uncertain. */
    private static BigInteger value(Interval[] coefficients, BigInteger a, int k, int bits) {
        Interval value = Interval.horner(coefficients, Interval.point(a.shiftLeft(bits - k)), bits);
        return value.sign() == 0 ? BigInteger.ZERO : value.low();
    }
}
