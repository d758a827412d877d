package org.calcert.checker.interval;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A closed, nonempty interval whose ends may be infinite. Each operation rounds outward, so its result holds the exact
 * results for all members of the operands. These have one {@link Precision}.
 */
public sealed interface Range permits DoubleRange, DyadicRange {
    Range add(Range other);

    Range negate();

    /** The product, in which 0 times infinity is 0. */
    Range multiply(Range other);

    /** The quotient, which is the whole line if the divisor holds 0. */
    Range divide(Range divisor);

    /** The square roots of the members, with 0 for those that are negative. */
    Range sqrt();

    /** This times a power of two. */
    Range scale(int exponent);

    /** The members, with 0 for those that are negative. */
    Range positivePart();

    Range hull(Range other);

    /** The common members. There must be one. */
    Range intersect(Range other);

    /** The lower end alone, or null if it is infinite. */
    @Nullable
    Range lower();

    int lowerSign();

    int upperSign();

    /** The greatest whole number that is not above the lower end, which is finite. */
    BigInteger floor();

    /** About the binary logarithm of the lower end's size, which is finite. No result's truth depends on it. */
    int exponent();

    /** The upper end alone, or null if it is infinite. */
    default @Nullable Range upper() {
        Range negated = negate().lower();
        return negated == null ? null : negated.negate();
    }

    /** The sign of all members, or 0 if one of them is 0. */
    default int sign() {
        return lowerSign() == upperSign() ? lowerSign() : 0;
    }

    default Range subtract(Range other) {
        return add(other.negate());
    }

    default Range abs() {
        return lowerSign() >= 0
                ? this
                : upperSign() <= 0 ? negate() : positivePart().hull(negate().positivePart());
    }

    /** The members' powers with a positive exponent. That is narrower than a product where the signs are mixed. */
    default Range power(int exponent) {
        if (exponent == 1) {
            return this;
        } else if (exponent % 2 == 0) {
            Range half = abs().power(exponent / 2);
            return half.multiply(half).positivePart();
        } else if (lowerSign() < 0 && upperSign() > 0) {
            return positivePart()
                    .power(exponent)
                    .subtract(negate().positivePart().power(exponent));
        }
        return power(exponent - 1).multiply(this);
    }
}
