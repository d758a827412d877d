package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/** The closed interval [low, high] 2^exponent. Arithmetic rounds outwards to a given number of significant bits. */
record DyadicInterval(BigInteger low, BigInteger high, int exponent) {
    static final DyadicInterval ZERO = exactly(BigInteger.ZERO, 0);

    static DyadicInterval exactly(BigInteger mantissa, int exponent) {
        return new DyadicInterval(mantissa, mantissa, exponent);
    }

    static DyadicInterval exactly(double value) {
        int exponent = Math.getExponent(value) - 52;
        return exactly(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    /** From the lower end of one interval to the upper end of another, without needless trailing zeros. */
    static DyadicInterval spanning(DyadicInterval from, DyadicInterval to) {
        int exponent = Math.min(from.exponent, to.exponent);
        BigInteger low = from.lowAt(exponent);
        BigInteger high = to.highAt(exponent);
        int zeros = Math.max(0, Math.min(low.getLowestSetBit(), high.getLowestSetBit()));
        return new DyadicInterval(low.shiftRight(zeros), high.shiftRight(zeros), exponent + zeros);
    }

    DyadicInterval lowEnd() {
        return exactly(low, exponent);
    }

    DyadicInterval highEnd() {
        return exactly(high, exponent);
    }

    Rational lower() {
        return Rational.dyadic(low, exponent);
    }

    Rational upper() {
        return Rational.dyadic(high, exponent);
    }

    /** The lower end in units of 2^unit, rounded down. */
    BigInteger lowAt(int unit) {
        return low.shiftRight(unit - exponent);
    }

    /** The upper end in units of 2^unit, rounded up. */
    BigInteger highAt(int unit) {
        BigInteger floor = high.shiftRight(unit - exponent);
        return unit > exponent && high.signum() != 0 && high.getLowestSetBit() < unit - exponent
                ? floor.add(BigInteger.ONE)
                : floor;
    }

    /** A double that is at most the lower end times 2^-scale. */
    double lowDouble(int scale) {
        int unit = exponent + Math.max(0, low.bitLength() - 53);
        return Math.nextDown(Math.scalb((double) lowAt(unit).longValue(), unit - scale));
    }

    double highDouble(int scale) {
        int unit = exponent + Math.max(0, high.bitLength() - 53);
        return Math.nextUp(Math.scalb((double) highAt(unit).longValue(), unit - scale));
    }

    /** The sign of all members, or zero if they have no common one. */
    int sign() {
        return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
    }

    boolean isZero() {
        return low.signum() == 0 && high.signum() == 0;
    }

    /** No member is larger in size than two to this power. */
    int magnitude() {
        return exponent + bits();
    }

    private int bits() {
        return Math.max(low.bitLength(), high.bitLength());
    }

    /** About how many leading bits the members share, if they have one sign. Negative for wide intervals. */
    int accuracy() {
        return Math.min(low.bitLength(), high.bitLength())
                - 1
                - high.subtract(low).bitLength();
    }

    /** Compares the upper end with the lower end of another interval. */
    int compareToStart(DyadicInterval other) {
        int unit = Math.min(exponent, other.exponent);
        return highAt(unit).compareTo(other.lowAt(unit));
    }

    DyadicInterval negate() {
        return new DyadicInterval(high.negate(), low.negate(), exponent);
    }

    DyadicInterval round(int precision) {
        int unit = magnitude() - precision;
        return unit <= exponent ? this : new DyadicInterval(lowAt(unit), highAt(unit), unit);
    }

    DyadicInterval add(DyadicInterval other, int precision) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Work.spend(4 * Integers.sumCost(precision));
        int unit = Math.max(Math.min(exponent, other.exponent), Math.max(magnitude(), other.magnitude()) - precision);
        return new DyadicInterval(
                lowAt(unit).add(other.lowAt(unit)), highAt(unit).add(other.highAt(unit)), unit);
    }

    DyadicInterval multiply(DyadicInterval other, int precision) {
        Work.spend(6 + 2 * Integers.productCost(bits(), other.bits()));
        BigInteger least;
        BigInteger most;
        if (other.low.signum() >= 0) {
            least = low.multiply(low.signum() >= 0 ? other.low : other.high);
            most = high.multiply(high.signum() >= 0 ? other.high : other.low);
        } else if (other.high.signum() <= 0) {
            least = high.multiply(high.signum() >= 0 ? other.low : other.high);
            most = low.multiply(low.signum() >= 0 ? other.high : other.low);
        } else {
            least = low.multiply(other.high).min(high.multiply(other.low));
            most = low.multiply(other.low).max(high.multiply(other.high));
        }
        return new DyadicInterval(least, most, Math.addExact(exponent, other.exponent)).round(precision);
    }

    /** This interval times a power of a base. */
    DyadicInterval multiply(DyadicInterval base, int power, int precision) {
        DyadicInterval result = this;
        DyadicInterval square = base;
        for (int rest = power; rest != 0; rest >>= 1) {
            result = (rest & 1) != 0 ? result.multiply(square, precision) : result;
            square = rest > 1 ? square.multiply(square, precision) : square;
        }
        return result;
    }
}
