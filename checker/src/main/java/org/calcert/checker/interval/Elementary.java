package org.calcert.checker.interval;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The elementary functions on ranges. Each is evaluated at the ends, by an identity that makes the argument small and then
 * by its series. The identities hold whichever whole numbers are picked for them.
 */
public final class Elementary {
    /** Beyond 2 to this power, exp is only bounded by its value there. */
    private static final int LARGEST_EXPONENT = 17;

    public final Precision precision;
    public final Range zero;
    public final Range one;
    public final Range pi;

    private final Range halfPi;
    private final Range unit;
    private final Range logTwo;

    /** In turn: exp x; sin r / r and cos r for x = -r²; arctan r / r for x = -r², which is artanh r / r for x = r². */
    private final Series exponential;

    private final Series sine;
    private final Series cosine;
    private final Series inverse;

    public Elementary(int bits) {
        precision = new Precision(bits);
        zero = precision.of(0, 1);
        one = precision.of(1, 1);
        unit = one.hull(one.negate());
        exponential = new Series(precision, 1, j -> 1, j -> j);
        sine = new Series(precision, 0, j -> 1, j -> 2 * j * (2 * j + 1));
        cosine = new Series(precision, 0, j -> 1, j -> 2 * j * (2 * j - 1));
        inverse = new Series(precision, 3, j -> 2 * j - 1, j -> 2 * j + 1);
        pi = machin();
        halfPi = pi.scale(-1);
        logTwo = logOfRatio(precision.of(1, 3));
    }

    /** π = 16 arctan(1/5) - 4 arctan(1/239), in whole units. Each term is off by less than one, and so is the rest. */
    private Range machin() {
        BigInteger units = BigInteger.ONE.shiftLeft(precision.bits + 32);
        BigInteger sum = BigInteger.ZERO;
        long terms = 0;
        for (int[] summand : new int[][] {{16, 5}, {-4, 239}}) {
            BigInteger power = units.multiply(BigInteger.valueOf(summand[0])).divide(BigInteger.valueOf(summand[1]));
            for (long k = 1; power.signum() != 0; k += 2, terms++) {
                sum = sum.add(power.divide(BigInteger.valueOf(k)));
                power = power.divide(BigInteger.valueOf((long) -summand[1] * summand[1]));
            }
        }
        BigInteger error = BigInteger.valueOf(terms + 2);
        return precision.of(sum.subtract(error), units).hull(precision.of(sum.add(error), units));
    }

    /** A rising function, given at finite numbers and by its limits. A missing limit is infinite. */
    private Range rising(Range a, UnaryOperator<Range> f, @Nullable Range least, @Nullable Range greatest) {
        Range lower = a.lower();
        Range upper = a.upper();
        return precision.between(lower == null ? least : f.apply(lower), upper == null ? greatest : f.apply(upper));
    }

    public Range exp(Range a) {
        return rising(a, this::expAt, zero, null).positivePart();
    }

    /** exp x is the square of exp(x/2). */
    private Range expAt(Range x) {
        Range largest = one.scale(LARGEST_EXPONENT);
        if (x.abs().subtract(largest).sign() > 0) {
            return x.sign() > 0 ? precision.between(expAt(largest), null) : zero.hull(expAt(largest.negate()));
        }
        int halvings = Math.max(0, x.exponent() + 2);
        Range value = exponential.at(x.scale(-halvings));
        for (int i = 0; i < halvings; i++) {
            value = value.power(2);
        }
        return value;
    }

    /** The range is positive. */
    public Range log(Range a) {
        return rising(a, this::logAt, null, null);
    }

    private Range logAt(Range x) {
        int exponent = x.exponent();
        Range m = x.scale(-exponent);
        return logOfRatio(m.subtract(one).divide(m.add(one))).add(logTwo.multiply(precision.of(exponent, 1)));
    }

    /** log((1 + r) / (1 - r)), which is 2 artanh r. */
    private Range logOfRatio(Range r) {
        return r.multiply(inverse.at(r.power(2))).scale(1);
    }

    public Range sin(Range a) {
        return wave(a, 0);
    }

    public Range cos(Range a) {
        return wave(a, 1);
    }

    /** sin(a + phase·π/2). Between the ends, it has its extremes at the odd multiples of π/2. */
    private Range wave(Range a, int phase) {
        Range lower = a.lower();
        Range upper = a.upper();
        if (lower == null || upper == null || Math.max(lower.exponent(), upper.exponent()) > precision.bits) {
            return unit;
        }
        BigInteger first = Objects.requireNonNull(lower.divide(halfPi).lower())
                .negate()
                .floor()
                .negate();
        BigInteger last = Objects.requireNonNull(upper.divide(halfPi).upper()).floor();
        int count = last.subtract(first).min(BigInteger.TEN).intValue() + 1;
        Range values = waveAt(lower, phase).hull(waveAt(upper, phase));
        for (int i = 0; i < count; i++) {
            int quadrant = (first.intValue() + i + phase) & 3;
            values = quadrant % 2 == 0 ? values : values.hull(quadrant == 1 ? one : one.negate());
        }
        return values;
    }

    private Range waveAt(Range x, int phase) {
        BigInteger quarters = x.divide(halfPi).add(one.scale(-1)).floor();
        Range r = x.subtract(halfPi.multiply(precision.of(quarters, BigInteger.ONE)));
        Range square = r.power(2).negate();
        int quadrant = (quarters.intValue() + phase) & 3;
        Range value = quadrant % 2 == 0 ? r.multiply(sine.at(square)) : cosine.at(square);
        return (quadrant < 2 ? value : value.negate()).intersect(unit);
    }

    public Range arctan(Range a) {
        return rising(a, this::arctanAt, halfPi.negate(), halfPi);
    }

    /** The tangent of half the angle is x / (1 + √(1 + x²)). */
    private Range arctanAt(Range x) {
        if (x.exponent() > 0 && x.sign() != 0) {
            return (x.sign() > 0 ? halfPi : halfPi.negate()).subtract(smallArctan(one.divide(x)));
        }
        return smallArctan(x);
    }

    private Range smallArctan(Range x) {
        Range r = x;
        for (int i = 0; i < 2; i++) {
            r = r.divide(one.add(one.add(r.power(2)).sqrt()));
        }
        return r.multiply(inverse.at(r.power(2).negate())).scale(2);
    }

    /** The range lies between -1 and 1. The tangent of half the angle is x / (1 + √(1 - x²)). */
    public Range arcsin(Range a) {
        UnaryOperator<Range> half = x -> smallArctan(
                x.divide(one.add(one.subtract(x).multiply(one.add(x)).sqrt())));
        return rising(a, half, null, null).scale(1);
    }

    /** The range lies between -1 and 1. */
    public Range arccos(Range a) {
        return halfPi.subtract(arcsin(a)).positivePart();
    }

    /** The angles of the points (x, y), none of which is the origin. */
    public Range arctan2(Range y, Range x) {
        if (x.sign() > 0) {
            return arctan(y.divide(x));
        }
        return y.sign() == 0
                ? pi.multiply(unit)
                : (y.sign() > 0 ? halfPi : halfPi.negate()).subtract(arctan(x.divide(y)));
    }
}
