package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A polynomial with rational coefficients: an integer one over a positive denominator coprime to its content. */
public final class RationalPolynomial {
    public static final RationalPolynomial ZERO = of(Polynomial.ZERO);
    public static final RationalPolynomial ONE = of(Polynomial.ONE);

    private final Polynomial numerator;
    private final BigInteger denominator;

    private RationalPolynomial(Polynomial numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static RationalPolynomial of(Polynomial polynomial) {
        return new RationalPolynomial(polynomial, BigInteger.ONE);
    }

    public static RationalPolynomial of(Rational value) {
        return new RationalPolynomial(Polynomial.constant(value.numerator()), value.denominator());
    }

    private static RationalPolynomial reduced(Polynomial numerator, BigInteger denominator) {
        BigInteger divisor = denominator;
        for (int i = 0; i < numerator.termCount() && !divisor.equals(BigInteger.ONE); i++) {
            divisor = Integers.gcd(divisor, numerator.coefficient(i));
        }
        return new RationalPolynomial(numerator.divideCoefficients(divisor), Integers.divide(denominator, divisor));
    }

    public static RationalPolynomial variable(int variable) {
        return of(Polynomial.variable(variable));
    }

    public static RationalPolynomial sum(List<RationalPolynomial> summands) {
        int count = summands.size();
        if (count <= 1) {
            return count == 0 ? ZERO : summands.get(0);
        }
        return sum(summands.subList(0, count / 2)).add(sum(summands.subList(count / 2, count)));
    }

    public Polynomial numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public RationalPolynomial add(RationalPolynomial other) {
        if (denominator.equals(other.denominator)) {
            return reduced(numerator.add(other.numerator), denominator);
        }
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger mine = Integers.divide(other.denominator, shared);
        BigInteger theirs = Integers.divide(denominator, shared);
        return reduced(numerator.scale(mine).add(other.numerator.scale(theirs)), Integers.multiply(denominator, mine));
    }

    public RationalPolynomial subtract(RationalPolynomial other) {
        return add(other.negate());
    }

    public RationalPolynomial multiply(RationalPolynomial other) {
        return reduced(numerator.multiply(other.numerator), Integers.multiply(denominator, other.denominator));
    }

    public RationalPolynomial negate() {
        return new RationalPolynomial(numerator.negate(), denominator);
    }

    public RationalPolynomial scale(Rational factor) {
        return multiply(of(factor));
    }

    /** The variable that it is; −1 if it is none. */
    public int asVariable() {
        boolean plain = numerator.termCount() == 1 && numerator.totalDegree() == 1 && numerator.wordCoefficient(0) == 1;
        return plain && denominator.equals(BigInteger.ONE) ? numerator.variables()[0] : -1;
    }

    /** With the image in the place of a variable. */
    public RationalPolynomial substitute(int variable, RationalPolynomial image) {
        if (!numerator.contains(variable)) {
            return this;
        }
        Polynomial[] coefficients = numerator.coefficients(variable);
        RationalPolynomial result = ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            result = result.multiply(image).add(of(coefficients[power]));
        }
        return result.scale(Rational.of(BigInteger.ONE, denominator));
    }

    public Rational evaluate(IntFunction<Rational> values) {
        int variable = asVariable();
        return variable >= 0
                ? values.apply(variable)
                : numerator.evaluate(values).divide(Rational.of(denominator));
    }

    public boolean isConstant() {
        return numerator.isConstant();
    }

    /** The constant term, which is the value if the polynomial is constant. */
    public Rational constantValue() {
        return Rational.of(numerator.constantTerm(), denominator);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalPolynomial that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : "(" + numerator + ")/" + denominator;
    }
}
