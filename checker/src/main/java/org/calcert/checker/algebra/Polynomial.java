package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the integers: a constant, or a polynomial of positive degree in its highest variable whose
 * coefficients have only lower variables. The form is unique, so equal polynomials are equal in structure.
 */
public final class Polynomial {
    /** The variable above all others, to which one is renamed so that it can be eliminated or solved for. */
    public static final int TOP = Integer.MAX_VALUE;

    private static final Polynomial[] NONE = {};
    public static final Polynomial ZERO = new Polynomial(-1, NONE, BigInteger.ZERO, 0, 0);
    public static final Polynomial ONE = new Polynomial(-1, NONE, BigInteger.ONE, 1, 0);
    private static final Polynomial MINUS_ONE = new Polynomial(-1, NONE, BigInteger.ONE.negate(), 1, 0);

    /** The highest variable, or -1 in a constant. */
    final int variable;

    /** By ascending power; never changed. */
    final Polynomial[] coefficients;

    /** A constant's value. */
    final BigInteger value;

    private final int terms;
    private final int totalDegree;
    private int hash;

    private Polynomial(int variable, Polynomial[] coefficients, BigInteger value, int terms, int totalDegree) {
        this.variable = variable;
        this.coefficients = coefficients;
        this.value = value;
        this.terms = terms;
        this.totalDegree = totalDegree;
    }

    public static Polynomial of(BigInteger value) {
        if (Limit.BITS.check(value.bitLength()) <= 1 && value.intValue() >= -1) {
            return value.signum() == 0 ? ZERO : value.signum() > 0 ? ONE : MINUS_ONE;
        }
        return new Polynomial(-1, NONE, value, 1, 0);
    }

    public static Polynomial of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** Takes over the array, whose elements have only lower variables. */
    static Polynomial of(int variable, Polynomial[] coefficients) {
        Worker.spend(30 + 4L * coefficients.length);
        int length = 0;
        long terms = 0;
        int degree = 0;
        for (int i = 0; i < coefficients.length; i++) {
            if (!coefficients[i].isZero()) {
                length = i + 1;
                terms += coefficients[i].terms;
                degree = Math.max(degree, i + coefficients[i].totalDegree);
            }
        }
        if (length <= 1) {
            return length == 0 ? ZERO : coefficients[0];
        }
        Polynomial[] kept = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
        return new Polynomial(variable, kept, BigInteger.ZERO, Limit.TERMS.check(terms), Limit.DEGREE.check(degree));
    }

    public static Polynomial monomial(int variable, int exponent) {
        Polynomial[] coefficients = zeros(Limit.DEGREE.check(exponent) + 1);
        coefficients[exponent] = ONE;
        return of(variable, coefficients);
    }

    static Polynomial[] zeros(int length) {
        Polynomial[] zeros = new Polynomial[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }

    public boolean isZero() {
        return this == ZERO;
    }

    public boolean isConstant() {
        return variable < 0;
    }

    /** The value of a constant. */
    public BigInteger constant() {
        return value;
    }

    /** The value where all variables are 0. */
    public BigInteger constantTerm() {
        return isConstant() ? value : coefficients[0].constantTerm();
    }

    /** Negative for a constant. */
    public int highestVariable() {
        return variable;
    }

    public int terms() {
        return terms;
    }

    /** The number of bits in the longest integer coefficient. */
    int height() {
        int height = value.bitLength();
        for (Polynomial coefficient : coefficients) {
            height = Math.max(height, coefficient.height());
        }
        return height;
    }

    public int degree(int x) {
        if (variable <= x) {
            return variable == x ? coefficients.length - 1 : 0;
        }
        int degree = 0;
        for (Polynomial coefficient : coefficients) {
            degree = Math.max(degree, coefficient.degree(x));
        }
        return degree;
    }

    /** This polynomial with x renamed to the top variable. */
    public Polynomial onTop(int x) {
        return Fraction.substitute(this, Map.of(x, Fraction.variable(TOP))).numerator();
    }

    /** The coefficient of a power of x, where no variable is above x. */
    public Polynomial coefficient(int x, int power) {
        if (variable != x) {
            return power == 0 ? this : ZERO;
        }
        return power < coefficients.length ? coefficients[power] : ZERO;
    }

    /** The leading coefficient in x, where no variable is above x. */
    Polynomial leading(int x) {
        return coefficient(x, degree(x));
    }

    /** The sign of the lexicographically leading term, and so of a constant. */
    public int signum() {
        return isConstant() ? value.signum() : leading(variable).signum();
    }

    /** The variables that occur, ascending. */
    public NavigableSet<Integer> variables() {
        NavigableSet<Integer> variables = new TreeSet<>();
        collect(variables);
        return variables;
    }

    private void collect(Set<Integer> variables) {
        if (!isConstant()) {
            Worker.spend(30);
            variables.add(variable);
            for (Polynomial coefficient : coefficients) {
                coefficient.collect(variables);
            }
        }
    }

    public Polynomial add(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        } else if (variable < other.variable
                || (variable == other.variable && coefficients.length < other.coefficients.length)) {
            return other.add(this);
        } else if (isConstant()) {
            return of(Integers.add(value, other.value));
        }
        Polynomial[] sum = coefficients.clone();
        for (int i = other.degree(variable); i >= 0; i--) {
            sum[i] = sum[i].add(other.coefficient(variable, i));
        }
        return of(variable, sum);
    }

    public Polynomial negate() {
        return multiply(MINUS_ONE);
    }

    public Polynomial multiply(Polynomial other) {
        if (variable < other.variable || (this == ONE && other != ONE)) {
            return other.multiply(this);
        } else if (other == ONE || other.isZero() || isZero()) {
            return other == ONE ? this : ZERO;
        } else if (isConstant()) {
            return of(Integers.multiply(value, other.value));
        }
        Worker.foresee(10L * terms * other.terms);
        int degree = other.degree(variable);
        Limit.DEGREE.check(totalDegree + other.totalDegree);
        Polynomial[] product = zeros(coefficients.length + degree);
        for (int j = 0; j <= degree; j++) {
            Polynomial factor = other.coefficient(variable, j);
            for (int i = 0; i < coefficients.length && !factor.isZero(); i++) {
                product[i + j] = product[i + j].add(coefficients[i].multiply(factor));
            }
        }
        return of(variable, product);
    }

    public Polynomial pow(int exponent) {
        Limit.DEGREE.check((long) totalDegree * exponent);
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        Polynomial half = pow(exponent / 2);
        return half.multiply(half).multiply(pow(exponent % 2));
    }

    /** Division by a polynomial that is known to divide this one. */
    Polynomial divide(Polynomial divisor) {
        if (divisor == ONE || isZero()) {
            return this;
        } else if (isConstant()) {
            return of(Integers.divide(value, divisor.value));
        }
        int degree = divisor.degree(variable);
        Polynomial[] quotient = zeros(coefficients.length - degree);
        for (int i = quotient.length - 1; i >= 0; i--) {
            Polynomial known = ZERO;
            for (int j = 1; j <= degree && i + j < quotient.length; j++) {
                known = known.add(quotient[i + j].multiply(divisor.coefficients[degree - j]));
            }
            quotient[i] = coefficients[i + degree].add(known.negate()).divide(divisor.leading(variable));
        }
        return of(variable, quotient);
    }

    /** The remainder of this times the least power of q's leading coefficient that always makes the division exact. */
    Polynomial remainder(Polynomial q) {
        return remainder(q, Math.max(0, degree(q.variable) - q.degree(q.variable) + 1));
    }

    private Polynomial remainder(Polynomial q, int steps) {
        int x = q.variable;
        if (steps == 0 || isZero()) {
            return this;
        } else if (variable > x) {
            return map(coefficient -> coefficient.remainder(q, steps));
        }
        int degree = q.degree(x);
        Polynomial[] rest = new Polynomial[degree + steps];
        Arrays.setAll(rest, i -> coefficient(x, i));
        // Coefficients that the division has not reached yet are scaled only once, when it does.
        Polynomial scale = ONE;
        for (int shift = steps - 1; shift >= 0; shift--) {
            rest[shift] = rest[shift].multiply(scale);
            Polynomial factor = rest[shift + degree].negate();
            for (int i = 0; i < degree; i++) {
                rest[shift + i] = rest[shift + i].multiply(q.leading(x)).add(factor.multiply(q.coefficients[i]));
            }
            scale = shift > 0 ? scale.multiply(q.leading(x)) : scale;
        }
        return of(x, Arrays.copyOf(rest, degree));
    }

    /** Changes each coefficient in the highest variable, which a constant lacks. */
    Polynomial map(UnaryOperator<Polynomial> change) {
        Polynomial[] changed = new Polynomial[coefficients.length];
        Arrays.setAll(changed, i -> change.apply(coefficients[i]));
        return of(variable, changed);
    }

    public Polynomial derivative(int x) {
        if (variable != x) {
            return variable < x ? ZERO : map(coefficient -> coefficient.derivative(x));
        }
        Polynomial[] result = new Polynomial[coefficients.length - 1];
        Arrays.setAll(result, i -> coefficients[i + 1].multiply(of(i + 1L)));
        return of(variable, result);
    }

    /** The greatest common divisor of a number and all integer coefficients. */
    public BigInteger content(BigInteger start) {
        BigInteger content = isConstant() && !isZero() ? Integers.gcd(start, value) : start;
        for (int i = coefficients.length - 1; i >= 0 && !content.equals(BigInteger.ONE); i--) {
            content = coefficients[i].content(content);
        }
        return content;
    }

    /** The one constant multiple with coprime coefficients and a positive leading term; products keep this form. */
    public Polynomial primitive() {
        BigInteger content = content(BigInteger.ZERO);
        return divide(of(signum() < 0 ? content.negate() : content));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && variable == that.variable
                        && value.equals(that.value)
                        && Arrays.equals(coefficients, that.coefficients));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int mixed = variable ^ value.hashCode();
            for (Polynomial coefficient : coefficients) {
                mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + coefficient.hashCode();
            }
            hash = mixed;
        }
        return hash;
    }
}
