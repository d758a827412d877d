package org.calcert.checker.interval;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Makes the ranges of one precision: doubles for 53 bits, and else numbers that have some bits to spare. */
public final class Precision {
    private static final int SPARE = 16;

    final int bits;

    public Precision(int wanted) {
        this.bits = wanted <= DoubleRange.BITS ? DoubleRange.BITS : wanted + SPARE;
    }

    /** A rational, whose denominator is positive. */
    public Range of(BigInteger numerator, BigInteger denominator) {
        boolean doubles = bits == DoubleRange.BITS;
        if (doubles && numerator.bitLength() <= bits && denominator.bitLength() <= bits) {
            return DoubleRange.of(numerator.doubleValue(), denominator.doubleValue());
        }
        DyadicRange quotient = DyadicRange.of(numerator, bits).divide(DyadicRange.of(denominator, bits));
        return doubles ? DoubleRange.of(quotient) : quotient;
    }

    public Range of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public Range line() {
        return bits == DoubleRange.BITS ? DoubleRange.LINE : DyadicRange.line(bits);
    }

    /** From the lower end of one range to the upper end of another. A missing one stands for infinity. */
    public Range between(@Nullable Range lower, @Nullable Range upper) {
        Range above = lower == null ? line() : lower.add(line().positivePart());
        return upper == null ? above : above.intersect(upper.subtract(line().positivePart()));
    }
}
