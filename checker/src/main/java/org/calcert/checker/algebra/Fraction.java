package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.Map;
import org.calcert.checker.limit.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with rational coefficients, as an integer polynomial over a positive integer. Only {@link #reduced}
 * fractions are equal whenever their values are.
 */
public record Fraction(Polynomial numerator, BigInteger denominator) {
    public static final Fraction ZERO = of(Polynomial.ZERO);
    public static final Fraction ONE = of(Polynomial.ONE);

    public Fraction {
        Limit.BITS.check(denominator.bitLength());
    }

    public static Fraction of(Polynomial numerator) {
        return new Fraction(numerator, BigInteger.ONE);
    }

    public static Fraction of(BigInteger whole) {
        return of(Polynomial.of(whole));
    }

    public static Fraction variable(int variable) {
        return of(Polynomial.monomial(variable, 1));
    }

    /** The number a / 2^k. */
    static Fraction dyadic(BigInteger a, int k) {
        return new Fraction(Polynomial.of(a.shiftLeft(Math.max(0, -k))), BigInteger.ONE.shiftLeft(Math.max(0, k)));
    }

    public Fraction add(Fraction other) {
        BigInteger common = Integers.lcm(denominator, other.denominator);
        return new Fraction(over(common).add(other.over(common)), common);
    }

    /** The numerator over a multiple of the denominator. */
    private Polynomial over(BigInteger multiple) {
        return multiple.equals(denominator)
                ? numerator
                : numerator.multiply(Polynomial.of(Integers.divide(multiple, denominator)));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction subtract(Fraction other) {
        return add(other.negate());
    }

    public Fraction multiply(Fraction other) {
        return new Fraction(
                numerator.multiply(other.numerator),
                other.isIntegral() ? denominator : Integers.multiply(denominator, other.denominator));
    }

    public Fraction pow(int exponent) {
        return new Fraction(
                numerator.pow(exponent),
                Polynomial.of(denominator).pow(exponent).constant());
    }

    /** The reciprocal of a nonzero constant. */
    public Fraction reciprocal() {
        BigInteger value = numerator.value;
        return new Fraction(Polynomial.of(value.signum() < 0 ? denominator.negate() : denominator), value.abs());
    }

    public boolean isIntegral() {
        return denominator.equals(BigInteger.ONE);
    }

    public Fraction reduced() {
        if (isIntegral()) {
            return this;
        }
        BigInteger common = numerator.content(denominator);
        return new Fraction(numerator.divide(Polynomial.of(common)), Integers.divide(denominator, common));
    }

    public boolean isSmall() {
        return numerator.terms() <= 16 && numerator.height() <= 256 && denominator.bitLength() <= 256;
    }

    public Fraction substitute(Map<Integer, Fraction> values) {
        Fraction top = substitute(numerator, values);
        return new Fraction(top.numerator, Integers.multiply(top.denominator, denominator));
    }

    /** Substitutes values for all their variables at once; other variables stay. */
    public static Fraction substitute(Polynomial p, Map<Integer, Fraction> values) {
        if (p.isConstant()) {
            return p.isZero() ? ZERO : of(p);
        }
        Fraction[] parts = new Fraction[p.coefficients.length];
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = substitute(p.coefficients[i], values);
            common = Integers.lcm(common, parts[i].denominator);
        }
        Polynomial[] coefficients = new Polynomial[parts.length];
        for (int i = 0; i < parts.length; i++) {
            coefficients[i] = parts[i].numerator.isZero() ? Polynomial.ZERO : parts[i].over(common);
        }
        Fraction value = values.get(p.variable);
        Fraction sum = horner(coefficients, value == null ? variable(p.variable) : value);
        return new Fraction(sum.numerator, Integers.multiply(sum.denominator, common));
    }

    /** The sum of the coefficients times the powers of x. */
    static Fraction horner(Polynomial[] coefficients, Fraction x) {
        Polynomial denominator = Polynomial.of(x.denominator);
        Polynomial sum = coefficients[coefficients.length - 1];
        Polynomial scale = Polynomial.ONE;
        for (int i = coefficients.length - 2; i >= 0; i--) {
            scale = scale.multiply(denominator);
            sum = sum.multiply(x.numerator).add(coefficients[i].multiply(scale));
        }
        return new Fraction(sum, scale.value);
    }

    // Written out because the generated methods cost tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }
}
