package org.calcert.checker.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A range of 53 bits. Java rounds a sum, product, quotient or square root of doubles to the nearest, so the next double
 * outward is a bound, also after an overflow or an underflow. The lower end is never +∞ and the upper one never -∞, and so
 * no NaN can arise.
 */
record DoubleRange(double low, double high) implements Range {
    static final int BITS = 53;
    static final DoubleRange LINE = new DoubleRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** A sum that comes out as 0 is exact. */
    private static double sumUp(double a, double b) {
        return a == 0 || b == 0 || a == -b ? a + b : Math.nextUp(a + b);
    }

    private static double productUp(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.nextUp(a * b);
    }

    private static double quotientUp(double a, double b) {
        return a == 0 || Double.isInfinite(b) ? 0 : Math.nextUp(a / b);
    }

    /** Scaling is exact unless the result leaves the normal doubles. */
    private static double scaleUp(double a, int exponent) {
        double scaled = Math.scalb(a, exponent);
        return a == 0 || (Math.abs(scaled) > Double.MIN_NORMAL && Double.isFinite(scaled))
                ? scaled
                : Math.nextUp(scaled);
    }

    /** The same range, whose mantissas have at most 53 bits and are finite. */
    static DoubleRange of(DyadicRange range) {
        Dyadic low = range.low();
        Dyadic high = range.high();
        return new DoubleRange(
                -scaleUp(-low.mantissa().doubleValue(), low.exponent()),
                scaleUp(high.mantissa().doubleValue(), high.exponent()));
    }

    /** The quotient of whole numbers that are doubles, with a positive divisor. */
    static DoubleRange of(double a, double b) {
        return b == 1 ? new DoubleRange(a, a) : new DoubleRange(-quotientUp(-a, b), quotientUp(a, b));
    }

    @Override
    public Range add(Range other) {
        DoubleRange b = (DoubleRange) other;
        return new DoubleRange(-sumUp(-low, -b.low), sumUp(high, b.high));
    }

    @Override
    public Range negate() {
        return new DoubleRange(-high, -low);
    }

    @Override
    public Range multiply(Range other) {
        DoubleRange b = (DoubleRange) other;
        return new DoubleRange(-greatestProduct(-high, -low, b), greatestProduct(low, high, b));
    }

    private static double greatestProduct(double low, double high, DoubleRange b) {
        if (b.low >= 0) {
            return productUp(high, high >= 0 ? b.high : b.low);
        } else if (b.high <= 0) {
            return productUp(low, low <= 0 ? b.low : b.high);
        }
        return Math.max(productUp(low, b.low), productUp(high, b.high));
    }

    @Override
    public Range divide(Range divisor) {
        if (divisor.lowerSign() <= 0) {
            return divisor.upperSign() < 0 ? negate().divide(divisor.negate()) : LINE;
        }
        DoubleRange b = (DoubleRange) divisor;
        return new DoubleRange(
                -quotientUp(-low, low <= 0 ? b.low : b.high), quotientUp(high, high >= 0 ? b.low : b.high));
    }

    @Override
    public Range sqrt() {
        return new DoubleRange(
                low > 0 ? Math.nextDown(Math.sqrt(low)) : 0, high > 0 ? Math.nextUp(Math.sqrt(high)) : 0);
    }

    @Override
    public Range scale(int exponent) {
        return new DoubleRange(-scaleUp(-low, exponent), scaleUp(high, exponent));
    }

    @Override
    public Range positivePart() {
        return low >= 0 ? this : new DoubleRange(0, Math.max(high, 0));
    }

    @Override
    public Range hull(Range other) {
        DoubleRange b = (DoubleRange) other;
        return new DoubleRange(Math.min(low, b.low), Math.max(high, b.high));
    }

    @Override
    public Range intersect(Range other) {
        DoubleRange b = (DoubleRange) other;
        return new DoubleRange(Math.max(low, b.low), Math.min(high, b.high));
    }

    @Override
    public @Nullable Range lower() {
        return Double.isFinite(low) ? new DoubleRange(low, low) : null;
    }

    @Override
    public int lowerSign() {
        return low > 0 ? 1 : low == 0 ? 0 : -1;
    }

    @Override
    public int upperSign() {
        return high < 0 ? -1 : high == 0 ? 0 : 1;
    }

    @Override
    public BigInteger floor() {
        return Math.abs(low) < 0x1p62 ? BigInteger.valueOf((long) Math.floor(low)) : new BigDecimal(low).toBigInteger();
    }

    @Override
    public int exponent() {
        return low != 0 && Math.abs(low) < Double.MIN_NORMAL
                ? Math.getExponent(low * 0x1p64) - 64
                : Math.getExponent(low);
    }
}
