package org.calcert.checker.interval;

import java.math.BigInteger;
import org.calcert.checker.limit.Worker;

/**
 * An end of a {@link DyadicRange}: the number mantissa·2^exponent, or an infinity. Operations round up to a number of bits;
 * to round down, negate the operand and the result. No exact result may be -∞ or undefined.
 */
record Dyadic(BigInteger mantissa, int exponent) {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic INFINITY = new Dyadic(BigInteger.ONE, Integer.MAX_VALUE);

    /** Sizes beyond this power of two, or below its reciprocal, are rounded away. That bounds the cost of a sum. */
    private static final int LIMIT = 110_000;

    private static Dyadic up(BigInteger mantissa, int exponent, int bits) {
        int length = mantissa.abs().bitLength();
        Worker.spend(50 + (long) length * bits / 2000);
        if (mantissa.signum() == 0) {
            return ZERO;
        } else if (exponent + length > LIMIT) {
            return mantissa.signum() > 0 ? INFINITY : new Dyadic(BigInteger.ONE.negate(), LIMIT);
        } else if (exponent + length < -LIMIT) {
            return mantissa.signum() > 0 ? new Dyadic(BigInteger.ONE, -LIMIT) : ZERO;
        }
        int excess = Math.max(0, length - bits);
        return new Dyadic(mantissa.negate().shiftRight(excess).negate(), exponent + excess);
    }

    boolean isInfinite() {
        return exponent == INFINITY.exponent;
    }

    int signum() {
        return mantissa.signum();
    }

    Dyadic negate() {
        return new Dyadic(mantissa.negate(), exponent);
    }

    /** The mantissa for an exponent that is not greater. */
    private BigInteger at(int lower) {
        Worker.spend((exponent - lower) / 20);
        return mantissa.shiftLeft(exponent - lower);
    }

    Dyadic max(Dyadic other) {
        if (isInfinite() || other.isInfinite()) {
            return (isInfinite() ? signum() > 0 : other.signum() < 0) ? this : other;
        }
        int lower = Math.min(exponent, other.exponent);
        return at(lower).compareTo(other.at(lower)) >= 0 ? this : other;
    }

    Dyadic min(Dyadic other) {
        return negate().max(other.negate()).negate();
    }

    Dyadic sumUp(Dyadic other, int bits) {
        int lower = Math.min(exponent, other.exponent);
        return isInfinite() || other.isInfinite() ? INFINITY : up(at(lower).add(other.at(lower)), lower, bits);
    }

    Dyadic productUp(Dyadic other, int bits) {
        if (isInfinite() || other.isInfinite()) {
            return signum() == 0 || other.signum() == 0 ? ZERO : INFINITY;
        }
        return up(mantissa.multiply(other.mantissa), exponent + other.exponent, bits);
    }

    /** The divisor is positive. */
    Dyadic quotientUp(Dyadic divisor, int bits) {
        if (isInfinite() || divisor.isInfinite()) {
            return isInfinite() ? INFINITY : ZERO;
        }
        int shift = Math.max(0, bits + 2 + divisor.mantissa.bitLength() - mantissa.bitLength());
        Worker.spend((long) (shift + mantissa.bitLength()) * divisor.mantissa.bitLength() / 500);
        BigInteger[] division = mantissa.shiftLeft(shift).divideAndRemainder(divisor.mantissa);
        BigInteger ceiling = division[1].signum() > 0 ? division[0].add(BigInteger.ONE) : division[0];
        return up(ceiling, exponent - divisor.exponent - shift, bits);
    }

    /** A bound on the square root, from above or below, or 0 for a number that is not positive. */
    Dyadic sqrt(int bits, boolean above) {
        if (signum() <= 0 || isInfinite()) {
            return signum() <= 0 ? ZERO : INFINITY;
        }
        int half = Math.floorDiv(exponent, 2) - bits;
        Worker.spend((long) bits * bits);
        BigInteger root = at(2 * half).sqrt();
        return above
                ? up(root.add(BigInteger.ONE), half, bits)
                : up(root.negate(), half, bits).negate();
    }
}
