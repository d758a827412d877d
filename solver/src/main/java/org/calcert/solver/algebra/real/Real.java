package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.Objects;
import org.apfloat.Apfloat;
import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A real algebraic number: a rational, or a bracketed root of a polynomial over other such numbers. The value never
 * changes, but the bracket shrinks and the polynomial may give way to a factor, so one thread at a time may use it.
 * {@link #equals} goes by value for rationals and by identity otherwise; {@link #compareTo} always goes by value.
 */
public final class Real implements Comparable<Real> {
    public static final Real ZERO = of(Rational.ZERO);

    private final @Nullable Rational rational;
    private final int hash;
    /** Null exactly for rationals. A root is never zero, though it may be a rational in disguise. */
    private final @Nullable Root root;

    /** The value is in [low, high], which may reach to infinity. */
    double low;

    double high;

    private Real(Rational value) {
        rational = value;
        hash = value.hashCode();
        root = null;
        double near = value.doubleValue();
        boolean exact = value.isInteger() && Math.abs(near) < 0x1p52;
        double finite = Math.max(-0x1p1023, Math.min(0x1p1023, near));
        double error = exact ? 0 : Math.abs(finite) * 0x1p-50 + Double.MIN_NORMAL;
        low = Math.min(near, finite) - error;
        high = Math.max(near, finite) + error;
    }

    Real(Definition definition, Bracket bracket) {
        rational = null;
        hash = definition.hash() * 31 + Double.hashCode(bracket.low());
        root = new Root(definition, bracket);
        low = bracket.low();
        high = bracket.high();
    }

    public static Real of(Rational value) {
        return new Real(value);
    }

    /** Whether the number is held as a rational. See {@link #exactRational} for whether it is one. */
    public boolean isRational() {
        return rational != null;
    }

    public Rational rational() {
        return Objects.requireNonNull(rational, "not held as a rational");
    }

    Root root() {
        return Objects.requireNonNull(root);
    }

    public int signum() {
        return rational != null ? rational.signum() : root().signum();
    }

    /** The lower end of the current enclosure, which for a rational is the number itself. */
    public Rational lower() {
        return rational != null ? rational : root().interval().lower();
    }

    public Rational upper() {
        return rational != null ? rational : root().interval().upper();
    }

    /** Narrows the enclosure to about twice as many correct bits. */
    public void refine() {
        if (root != null) {
            enclosure(Math.max(16, 2 * root.accuracy()));
        }
    }

    /** The bracket of a root, after narrowing it to a relative width of at most 2^-bits. */
    DyadicInterval enclosure(int bits) {
        Root held = root();
        if (held.accuracy() < bits) {
            QuadraticRefinement.narrow(held, bits);
        }
        low = held.bracket.low();
        high = held.bracket.high();
        return held.interval();
    }

    /** The greatest whole number that is at most this one. */
    public Rational floor() {
        while (upper().subtract(lower()).compareTo(Rational.ONE) > 0) {
            refine();
        }
        Rational candidate = upper().floor();
        return isRational() || compareTo(of(candidate)) >= 0 ? candidate : candidate.subtract(Rational.ONE);
    }

    public boolean isWhole() {
        return isRational() ? rational().isInteger() : compareTo(of(floor())) == 0;
    }

    /** The value within a relative error of 2^-51, unless it overflows or underflows. */
    public double doubleValue() {
        if (rational != null) {
            return rational.doubleValue();
        }
        DyadicInterval near = enclosure(64).round(66);
        return Math.scalb(near.low().doubleValue(), near.exponent());
    }

    /** The value to the given number of significant decimal digits. */
    public Apfloat toApfloat(long digits) {
        if (digits <= 0 || digits > 100_000_000) {
            throw new IllegalArgumentException("digits must be between 1 and 100,000,000, not " + digits);
        }
        return Decimals.of(
                rational != null
                        ? rational
                        : enclosure((int) (digits * 10 / 3) + 32).lower(),
                digits);
    }

    /**
     * The minimal polynomial by ascending power, with coprime coefficients of which the last is positive. From now on
     * the enclosure holds no other of its roots.
     */
    public BigInteger[] minimalPolynomial() {
        return rational != null
                ? new BigInteger[] {rational.numerator().negate(), rational.denominator()}
                : minimal().coefficients().clone();
    }

    /** The number's place, from one, among the real roots of its minimal polynomial. */
    public int rootIndex() {
        return rational != null ? 1 : minimal().index();
    }

    /** The value if it is rational, however the number is held. */
    public @Nullable Rational exactRational() {
        if (rational != null) {
            return rational;
        }
        BigInteger[] coefficients = minimal().coefficients();
        return coefficients.length == 2 ? Rational.of(coefficients[0].negate(), coefficients[1]) : null;
    }

    private Minimal minimal() {
        Root held = root();
        if (held.minimal == null) {
            held.minimal = Minimal.of(this);
        }
        return held.minimal;
    }

    /**
     * The rational of least denominator, and then of least size, strictly between the bounds; null is infinite. It
     * depends on their values alone, not on how far they have been refined.
     */
    public static Rational simplestBetween(@Nullable Real low, @Nullable Real high) {
        return Comparison.simplestBetween(low, high);
    }

    /** Whether the two are equal by {@link #equals}, or a comparison has already proved their values equal. */
    public boolean isKnownEqual(Real other) {
        return equals(other) || (root != null && other.root != null && root.isKnownEqual(other.root));
    }

    /** Roughly the memory that this number holds on to, apart from other numbers. */
    public long estimatedBytes() {
        if (rational != null) {
            return 100L + rational.bitLength() / 8;
        }
        return 300 + root().definition.polynomial.estimatedBytes();
    }

    @Override
    public int compareTo(Real other) {
        if (high < other.low || other.high < low) {
            return high < other.low ? -1 : 1;
        }
        if (rational != null && other.rational != null) {
            return rational.compareTo(other.rational);
        }
        return this == other ? 0 : Comparison.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (rational != null && other instanceof Real that && rational.equals(that.rational));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return rational != null ? rational.toString() : "root in [" + low + ", " + high + "]";
    }
}
