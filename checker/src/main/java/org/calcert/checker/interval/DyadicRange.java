package org.calcert.checker.interval;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A range whose ends have any number of bits. The lower end is never +∞, and the upper one never -∞. */
record DyadicRange(Dyadic low, Dyadic high, int bits) implements Range {
    static DyadicRange line(int bits) {
        return new DyadicRange(Dyadic.INFINITY.negate(), Dyadic.INFINITY, bits);
    }

    /** A whole number, which is not rounded until it is an operand. */
    static DyadicRange of(BigInteger whole, int bits) {
        return new DyadicRange(new Dyadic(whole, 0), new Dyadic(whole, 0), bits);
    }

    private DyadicRange between(Dyadic lower, Dyadic upper) {
        return new DyadicRange(lower, upper, bits);
    }

    @Override
    public Range add(Range other) {
        DyadicRange b = (DyadicRange) other;
        return between(low.negate().sumUp(b.low.negate(), bits).negate(), high.sumUp(b.high, bits));
    }

    @Override
    public DyadicRange negate() {
        return between(high.negate(), low.negate());
    }

    @Override
    public Range multiply(Range other) {
        DyadicRange b = (DyadicRange) other;
        return between(negate().greatestProduct(b).negate(), greatestProduct(b));
    }

    private Dyadic greatestProduct(DyadicRange b) {
        if (b.lowerSign() >= 0) {
            return high.productUp(upperSign() >= 0 ? b.high : b.low, bits);
        } else if (b.upperSign() <= 0) {
            return low.productUp(lowerSign() <= 0 ? b.low : b.high, bits);
        }
        return low.productUp(b.low, bits).max(high.productUp(b.high, bits));
    }

    @Override
    public DyadicRange divide(Range divisor) {
        if (divisor.lowerSign() <= 0) {
            return divisor.upperSign() < 0 ? negate().divide(divisor.negate()) : line(bits);
        }
        DyadicRange b = (DyadicRange) divisor;
        return between(negate().greatestQuotient(b).negate(), greatestQuotient(b));
    }

    private Dyadic greatestQuotient(DyadicRange positive) {
        return high.quotientUp(upperSign() >= 0 ? positive.low : positive.high, bits);
    }

    @Override
    public Range sqrt() {
        return between(low.sqrt(bits, false), high.sqrt(bits, true));
    }

    @Override
    public Range scale(int exponent) {
        Dyadic power = new Dyadic(BigInteger.ONE, exponent);
        return multiply(between(power, power));
    }

    @Override
    public Range positivePart() {
        return lowerSign() >= 0 ? this : between(Dyadic.ZERO, high.max(Dyadic.ZERO));
    }

    @Override
    public Range hull(Range other) {
        DyadicRange b = (DyadicRange) other;
        return between(low.min(b.low), high.max(b.high));
    }

    @Override
    public Range intersect(Range other) {
        DyadicRange b = (DyadicRange) other;
        return between(low.max(b.low), high.min(b.high));
    }

    @Override
    public @Nullable Range lower() {
        return low.isInfinite() ? null : between(low, low);
    }

    @Override
    public int lowerSign() {
        return low.signum();
    }

    @Override
    public int upperSign() {
        return high.signum();
    }

    @Override
    public BigInteger floor() {
        return low.mantissa().shiftLeft(low.exponent());
    }

    @Override
    public int exponent() {
        return low.signum() == 0 ? -bits : low.exponent() + low.mantissa().abs().bitLength() - 1;
    }
}
