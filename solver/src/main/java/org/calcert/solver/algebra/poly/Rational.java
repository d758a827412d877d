package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, held in two machine words whenever it fits. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);
    private static final long OVERFLOW = Long.MIN_VALUE;

    private final long top;
    /** Zero exactly when the number is held in the two big fields. */
    private final long bottom;

    private final @Nullable BigInteger bigTop;
    private final @Nullable BigInteger bigBottom;

    private Rational(long top, long bottom) {
        this.top = top;
        this.bottom = bottom;
        bigTop = null;
        bigBottom = null;
    }

    private Rational(BigInteger numerator, BigInteger denominator) {
        boolean words = Integers.isWord(numerator) && Integers.isWord(denominator);
        top = words ? numerator.longValue() : numerator.signum();
        bottom = words ? denominator.longValue() : 0;
        bigTop = words ? null : numerator;
        bigBottom = words ? null : denominator;
    }

    public static Rational of(long value) {
        return value == OVERFLOW ? of(BigInteger.valueOf(value)) : new Rational(value, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (numerator == OVERFLOW || denominator == OVERFLOW || denominator == 0) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long divisor = Integers.gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return new Rational(over(numerator, divisor), over(denominator, divisor));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger gcd = Integers.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
        return new Rational(Integers.divide(numerator, divisor), Integers.divide(denominator, divisor));
    }

    /** The number {@code mantissa * 2^exponent}. */
    public static Rational dyadic(BigInteger mantissa, int exponent) {
        if (exponent >= 0 || mantissa.signum() == 0) {
            return of(mantissa.shiftLeft(exponent));
        }
        int twos = Math.min(mantissa.getLowestSetBit(), -exponent);
        return new Rational(mantissa.shiftRight(twos), BigInteger.ONE.shiftLeft(-exponent - twos));
    }

    /** The exact value of a finite double. */
    public static Rational exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("not a finite number: " + value);
        }
        int exponent = Math.getExponent(value) - 52;
        return dyadic(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    private static long over(long value, long divisor) {
        return divisor == 1 ? value : value / divisor;
    }

    /** Whether {@link #top} and {@link #bottom} hold the number. */
    public boolean isWords() {
        return bottom != 0;
    }

    public long top() {
        return top;
    }

    public long bottom() {
        return bottom;
    }

    public Rational add(Rational other) {
        if (top == 0 || other.top == 0) {
            return top == 0 ? other : this;
        }
        if (bottom != 0 && other.bottom != 0) {
            long shared = bottom == other.bottom ? bottom : Integers.gcd(bottom, other.bottom);
            long mine = over(bottom, shared);
            long sum = Integers.sumOrMin(
                    Integers.productOrMin(top, over(other.bottom, shared)), Integers.productOrMin(other.top, mine));
            if (sum != OVERFLOW) {
                long divisor = Integers.gcd(Math.abs(sum), shared);
                long denominator = Integers.productOrMin(mine, over(other.bottom, divisor));
                if (denominator != OVERFLOW) {
                    return new Rational(over(sum, divisor), denominator);
                }
            }
        }
        return addBig(other);
    }

    private Rational addBig(Rational other) {
        BigInteger shared = Integers.gcd(denominator(), other.denominator());
        BigInteger mine = Integers.divide(denominator(), shared);
        BigInteger sum = Integers.multiply(numerator(), Integers.divide(other.denominator(), shared))
                .add(Integers.multiply(other.numerator(), mine));
        BigInteger divisor = Integers.gcd(sum, shared);
        return new Rational(
                Integers.divide(sum, divisor), Integers.multiply(mine, Integers.divide(other.denominator(), divisor)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (top == 0 || other.top == 0) {
            return ZERO;
        }
        if (bottom != 0 && other.bottom != 0) {
            long first = Integers.gcd(Math.abs(top), other.bottom);
            long second = Integers.gcd(Math.abs(other.top), bottom);
            long numerator = Integers.productOrMin(over(top, first), over(other.top, second));
            long denominator = Integers.productOrMin(over(bottom, second), over(other.bottom, first));
            if (numerator != OVERFLOW && denominator != OVERFLOW) {
                return new Rational(numerator, denominator);
            }
        }
        return multiplyBig(other);
    }

    private Rational multiplyBig(Rational other) {
        BigInteger first = Integers.gcd(numerator(), other.denominator());
        BigInteger second = Integers.gcd(other.numerator(), denominator());
        return new Rational(
                Integers.multiply(Integers.divide(numerator(), first), Integers.divide(other.numerator(), second)),
                Integers.multiply(Integers.divide(denominator(), second), Integers.divide(other.denominator(), first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    public Rational negate() {
        return bottom != 0
                ? new Rational(-top, bottom)
                : new Rational(numerator().negate(), denominator());
    }

    public Rational inverse() {
        if (top == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (bottom != 0) {
            return new Rational(top < 0 ? -bottom : bottom, Math.abs(top));
        }
        return new Rational(
                top < 0 ? denominator().negate() : denominator(), numerator().abs());
    }

    public Rational abs() {
        return top < 0 ? negate() : this;
    }

    public Rational pow(int exponent) {
        if (exponent < 0) {
            return inverse().pow(Math.negateExact(exponent));
        }
        if (exponent == 1) {
            return this;
        }
        if (bottom != 0 && (long) Integers.bits(Math.abs(top) | bottom) * exponent < 63) {
            long numerator = 1;
            long denominator = 1;
            for (int i = 0; i < exponent; i++) {
                numerator *= top;
                denominator *= bottom;
            }
            return new Rational(numerator, denominator);
        }
        return new Rational(Integers.pow(numerator(), exponent), Integers.pow(denominator(), exponent));
    }

    public int signum() {
        return Long.signum(top);
    }

    public boolean isZero() {
        return top == 0;
    }

    public boolean isInteger() {
        return bottom == 1 || BigInteger.ONE.equals(bigBottom);
    }

    public BigInteger numerator() {
        return bigTop != null ? bigTop : BigInteger.valueOf(top);
    }

    public BigInteger denominator() {
        return bigBottom != null ? bigBottom : BigInteger.valueOf(bottom);
    }

    public Rational floor() {
        if (isInteger()) {
            return this;
        }
        if (bottom != 0) {
            return of(Math.floorDiv(top, bottom));
        }
        BigInteger truncated = Integers.divide(numerator(), denominator());
        return of(top < 0 ? truncated.subtract(BigInteger.ONE) : truncated);
    }

    public Rational ceil() {
        return negate().floor().negate();
    }

    /** The value within a relative error of 2^-51, unless it overflows or underflows. */
    public double doubleValue() {
        if (bottom != 0) {
            return (double) top / (double) bottom;
        }
        int topShift = Math.max(0, numerator().bitLength() - 62);
        int bottomShift = Math.max(0, denominator().bitLength() - 62);
        double quotient = (double) numerator().shiftRight(topShift).longValue()
                / (double) denominator().shiftRight(bottomShift).longValue();
        return Math.scalb(quotient, topShift - bottomShift);
    }

    /** The bits of the numerator and of the denominator together. */
    public int bitLength() {
        return bottom != 0
                ? Integers.bits(top) + Integers.bits(bottom)
                : numerator().abs().bitLength() + denominator().bitLength();
    }

    /** The number of least denominator, and then of least size, in the open interval. */
    public static Rational simplestBetween(Rational low, Rational high) {
        if (low.compareTo(high) >= 0) {
            throw new IllegalArgumentException("empty interval (" + low + ", " + high + ")");
        }
        if (low.signum() < 0) {
            return high.signum() > 0
                    ? ZERO
                    : simplestBetween(high.negate(), low.negate()).negate();
        }
        // The continued fractions of the ends agree up to a point, where the least integer between them fits.
        List<Rational> quotients = new ArrayList<>();
        Rational from = low;
        Rational to = high;
        Rational result = from.floor().add(ONE);
        while (result.compareTo(to) >= 0) {
            Work.spend(20);
            Rational whole = from.floor();
            quotients.add(whole);
            Rational rest = from.subtract(whole);
            from = to.subtract(whole).inverse();
            result = from.floor().add(ONE);
            if (rest.isZero()) {
                break;
            }
            to = rest.inverse();
        }
        for (int i = quotients.size() - 1; i >= 0; i--) {
            result = quotients.get(i).add(result.inverse());
        }
        return result;
    }

    @Override
    public int compareTo(Rational other) {
        if (bottom != 0 && other.bottom != 0) {
            long left = Math.multiplyHigh(top, other.bottom);
            long right = Math.multiplyHigh(other.top, bottom);
            return left != right
                    ? Long.compare(left, right)
                    : Long.compareUnsigned(top * other.bottom, other.top * bottom);
        }
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        return Integers.multiply(numerator(), other.denominator())
                .compareTo(Integers.multiply(other.numerator(), denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && top == that.top
                && bottom == that.bottom
                && (bottom != 0
                        || (numerator().equals(that.bigTop) && denominator().equals(that.bigBottom)));
    }

    @Override
    public int hashCode() {
        return bottom != 0
                ? Long.hashCode(top * 0x9E3779B97F4A7C15L + bottom * 0xC2B2AE3D27D4EB4FL)
                : 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
