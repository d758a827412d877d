package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A polynomial with integer coefficients. Its terms are nonzero and descend in the order of their monomials. */
public final class Polynomial implements Comparable<Polynomial> {
    public static final Polynomial ZERO = new Polynomial(new Monomial[0], new Coefficients(0), 0);
    public static final Polynomial ONE = constant(1);

    private final Monomial[] monomials;
    private final Coefficients coefficients;
    private final int hash;
    private final int bits;
    /** Made on first use. Its fields are final, so a race only repeats the work. */
    private @Nullable Support support;

    /** Takes over the arrays, whose first {@code count} entries are nonzero terms in order. */
    Polynomial(Monomial[] monomials, Coefficients coefficients, int count) {
        this.monomials = count == monomials.length ? monomials : Arrays.copyOf(monomials, count);
        coefficients.resize(count);
        this.coefficients = coefficients;
        int mixed = 0;
        for (int i = 0; i < count; i++) {
            mixed = (Integer.rotateLeft(mixed, 13) + monomials[i].hashCode()) * 0x9E3779B1 + coefficients.hash(i);
        }
        hash = mixed;
        bits = coefficients.maxBits(count);
    }

    /** Collects terms in any order; equal monomials add up. */
    public static final class Builder {
        private final List<Term> terms = new ArrayList<>();

        private record Term(BigInteger coefficient, Monomial monomial) implements Comparable<Term> {
            @Override
            public int compareTo(Term other) {
                Work.spend(1);
                return other.monomial.compareTo(monomial);
            }
        }

        public Builder add(BigInteger coefficient, Monomial monomial) {
            if (coefficient.signum() != 0) {
                terms.add(new Term(coefficient, monomial));
            }
            return this;
        }

        public Polynomial build() {
            Term[] sorted = terms.toArray(new Term[0]);
            Arrays.sort(sorted);
            Monomial[] monomials = new Monomial[sorted.length];
            Coefficients values = new Coefficients(sorted.length);
            int count = 0;
            int next = 0;
            while (next < sorted.length) {
                Term first = sorted[next++];
                BigInteger sum = first.coefficient;
                while (next < sorted.length && sorted[next].monomial.equals(first.monomial)) {
                    Work.spend(Integers.sumCost(sum.bitLength()));
                    sum = sum.add(sorted[next++].coefficient);
                }
                if (sum.signum() != 0) {
                    monomials[count] = first.monomial;
                    values.set(count++, sum);
                }
            }
            Work.spend(5 + 3L * count);
            return new Polynomial(monomials, values, count);
        }
    }

    public static Polynomial constant(long value) {
        return constant(BigInteger.valueOf(value));
    }

    public static Polynomial constant(BigInteger value) {
        return of(value, Monomial.ONE);
    }

    public static Polynomial variable(int variable) {
        return of(Monomial.of(variable));
    }

    public static Polynomial of(Monomial monomial) {
        return of(BigInteger.ONE, monomial);
    }

    public static Polynomial of(BigInteger coefficient, Monomial monomial) {
        Coefficients values = new Coefficients(1);
        values.set(0, coefficient);
        return new Polynomial(new Monomial[] {monomial}, values, Math.abs(coefficient.signum()));
    }

    /** The polynomial in one variable with these coefficients, by ascending power. */
    public static Polynomial univariate(int variable, BigInteger[] ascending) {
        Builder builder = new Builder();
        for (int i = ascending.length - 1; i >= 0; i--) {
            builder.add(ascending[i], Monomial.of(variable, i));
        }
        return builder.build();
    }

    public static Polynomial sum(List<Polynomial> summands) {
        int count = summands.size();
        if (count <= 1) {
            return count == 0 ? ZERO : summands.get(0);
        }
        return sum(summands.subList(0, count / 2)).add(sum(summands.subList(count / 2, count)));
    }

    public Polynomial add(Polynomial other) {
        return isZero() ? other : merge(other, false);
    }

    public Polynomial subtract(Polynomial other) {
        return merge(other, true);
    }

    private Polynomial merge(Polynomial other, boolean negated) {
        if (other.isZero()) {
            return this;
        }
        int capacity = termCount() + other.termCount();
        Work.spend(4 + capacity * Integers.sumCost(Math.max(bits, other.bits)));
        Monomial[] merged = new Monomial[capacity];
        Coefficients values = new Coefficients(capacity);
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < termCount() || j < other.termCount()) {
            int order = i == termCount() ? -1 : j == other.termCount() ? 1 : monomials[i].compareTo(other.monomials[j]);
            if (order >= 0) {
                merged[count] = monomials[i];
                values.set(count, coefficients, i++);
            }
            if (order <= 0) {
                merged[count] = other.monomials[j];
                values.add(count, other.coefficients, j++, negated);
            }
            if (values.word(count) != 0) {
                count++;
            }
        }
        return new Polynomial(merged, values, count);
    }

    public Polynomial negate() {
        return ZERO.merge(this, true);
    }

    public Polynomial scale(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : multiply(constant(factor));
    }

    public Polynomial multiply(Polynomial other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        return termCount() <= other.termCount()
                ? Multiplication.multiply(this, other)
                : Multiplication.multiply(other, this);
    }

    /** This polynomial times one term of another. */
    Polynomial multiplyByTerm(Polynomial other, int term) {
        Monomial factor = other.monomials[term];
        Monomial[] shifted = factor.size() == 0 ? monomials : new Monomial[termCount()];
        Coefficients values = new Coefficients(termCount());
        long cost = Integers.productCost(bits, other.bits) + factor.size();
        for (int i = 0; i < termCount(); i++) {
            Work.spend(cost);
            if (shifted != monomials) {
                shifted[i] = monomials[i].multiply(factor);
            }
            values.setProduct(i, coefficients, i, other.coefficients, term);
        }
        return new Polynomial(shifted, values, termCount());
    }

    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent");
        }
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        Polynomial half = pow(exponent / 2);
        Polynomial square = half.multiply(half);
        return exponent % 2 == 0 ? square : square.multiply(this);
    }

    /** The quotient over the integers, or null if there is none. */
    public @Nullable Polynomial divideExactly(Polynomial divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return isZero() || divisor.equals(ONE) ? this : Multiplication.divide(this, divisor);
    }

    public boolean isZero() {
        return monomials.length == 0;
    }

    public boolean isConstant() {
        return isZero() || monomials[0].size() == 0;
    }

    public BigInteger constantTerm() {
        int last = termCount() - 1;
        return last >= 0 && monomials[last].size() == 0 ? coefficient(last) : BigInteger.ZERO;
    }

    public Polynomial withoutConstant() {
        return subtract(constant(constantTerm()));
    }

    public int termCount() {
        return monomials.length;
    }

    public BigInteger coefficient(int term) {
        return coefficients.get(term);
    }

    /** A coefficient if it is a machine word, else {@link Long#MIN_VALUE}. */
    public long wordCoefficient(int term) {
        return coefficients.word(term);
    }

    public Monomial monomial(int term) {
        return monomials[term];
    }

    Coefficients values() {
        return coefficients;
    }

    Support support() {
        Support known = support;
        if (known == null) {
            known = new Support(monomials);
            support = known;
        }
        return known;
    }

    /** The variables that occur, ascending. The caller must not change the array. */
    public int[] variables() {
        return support().variables;
    }

    public boolean contains(int variable) {
        return Arrays.binarySearch(variables(), variable) >= 0;
    }

    /** The degree in the variable; zero if it is absent, also for the zero polynomial. */
    public int degree(int variable) {
        int index = Arrays.binarySearch(variables(), variable);
        return index < 0 ? 0 : support().degrees[index];
    }

    public int totalDegree() {
        return support().totalDegree;
    }

    /** The size of the largest coefficient. */
    public int coefficientBits() {
        return bits;
    }

    /** Roughly the memory that this polynomial holds on to. */
    public long estimatedBytes() {
        return 200 + termCount() * (bits < 64 ? 80L : 140L + bits / 10);
    }

    /** The coefficients by ascending power of the variable, {@code degree(variable) + 1} of them. */
    public Polynomial[] coefficients(int variable) {
        int degree = degree(variable);
        if (degree == 0) {
            return new Polynomial[] {this};
        }
        Work.spend(5L * termCount() + 5L * degree);
        int[] counts = new int[degree + 1];
        for (Monomial monomial : monomials) {
            counts[monomial.degree(variable)]++;
        }
        Monomial[][] parts = new Monomial[degree + 1][];
        Coefficients[] values = new Coefficients[degree + 1];
        for (int i = termCount() - 1; i >= 0; i--) {
            int power = monomials[i].degree(variable);
            if (parts[power] == null) {
                parts[power] = new Monomial[counts[power]];
                values[power] = new Coefficients(counts[power]);
            }
            int slot = --counts[power];
            parts[power][slot] = monomials[i].without(variable);
            values[power].set(slot, coefficients, i);
        }
        Polynomial[] result = new Polynomial[degree + 1];
        for (int i = 0; i <= degree; i++) {
            result[i] = parts[i] == null ? ZERO : new Polynomial(parts[i], values[i], parts[i].length);
        }
        return result;
    }

    public Polynomial derivative(int variable) {
        Work.spend(termCount() * (5 + Integers.sumCost(bits)));
        Monomial[] lowered = new Monomial[termCount()];
        Coefficients values = new Coefficients(termCount());
        Monomial divisor = Monomial.of(variable);
        int count = 0;
        for (int i = 0; i < termCount(); i++) {
            Monomial quotient = monomials[i].divide(divisor);
            if (quotient != null) {
                lowered[count] = quotient;
                values.set(count++, coefficient(i).multiply(BigInteger.valueOf(monomials[i].degree(variable))));
            }
        }
        return new Polynomial(lowered, values, count);
    }

    /** The positive gcd of the coefficients; one for the zero polynomial. */
    public BigInteger content() {
        Work.spend(2L * termCount());
        long small = 0;
        for (int i = 0; i < termCount() && small != 1; i++) {
            if (coefficients.word(i) != Coefficients.BIG) {
                small = Integers.gcd(small, Math.abs(coefficients.word(i)));
            }
        }
        BigInteger gcd = BigInteger.valueOf(isZero() ? 1 : small);
        for (int i = 0; i < termCount() && !gcd.equals(BigInteger.ONE); i++) {
            if (coefficients.word(i) == Coefficients.BIG) {
                gcd = Integers.gcd(gcd, coefficient(i));
            }
        }
        return gcd;
    }

    /** The sign of the first term's coefficient. */
    public int leadingSign() {
        return isZero() ? 0 : coefficients.signum(0);
    }

    /** The one multiple of this polynomial that has content one and a positive leading sign. */
    public Polynomial primitive() {
        return divideCoefficients(leadingSign() < 0 ? content().negate() : content());
    }

    /** Divides by a number that divides the content. */
    public Polynomial divideCoefficients(BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return this;
        }
        Work.spend(4 + 2L * termCount());
        Coefficients values = new Coefficients(termCount());
        for (int i = 0; i < termCount(); i++) {
            if (coefficients.word(i) != Coefficients.BIG) {
                values.set(i, coefficients.word(i) / divisor.longValue());
            } else {
                values.set(i, Integers.divide(coefficient(i), divisor));
            }
        }
        return new Polynomial(monomials, values, termCount());
    }

    public Rational evaluate(IntFunction<Rational> values) {
        int[] variables = variables();
        Rational[] point = new Rational[variables.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = values.apply(variables[i]);
        }
        return Evaluation.value(this, point);
    }

    /** The result of the substitution, times a positive constant. */
    public Polynomial substitute(int variable, Rational value) {
        int index = Arrays.binarySearch(variables(), variable);
        if (index < 0) {
            return this;
        }
        @Nullable Rational[] point = new Rational[variables().length];
        point[index] = value;
        return Evaluation.substitute(this, point);
    }

    /** Puts {@code targets[i]} for the i-th variable. Targets may repeat. */
    public Polynomial rename(int[] targets) {
        if (Arrays.equals(targets, variables())) {
            return this;
        }
        int[] slots = support().slots;
        int next = 0;
        Builder builder = new Builder();
        for (int term = 0; term < termCount(); term++) {
            Monomial renamed = Monomial.ONE;
            Work.spend(3 + 4L * monomials[term].size());
            for (int i = 0; i < monomials[term].size(); i++) {
                renamed = renamed.multiply(Monomial.of(targets[slots[next++]], monomials[term].exponent(i)));
            }
            builder.add(coefficient(term), renamed);
        }
        return builder.build();
    }

    /** The polynomial with these coefficients, by ascending power of the variable. */
    public static Polynomial of(Polynomial[] ascending, int variable) {
        List<Polynomial> parts = new ArrayList<>();
        for (int i = 0; i < ascending.length; i++) {
            parts.add(ascending[i].multiply(of(Monomial.of(variable, i))));
        }
        return sum(parts);
    }

    /** Orders by the number of terms first, so that smaller polynomials tend to come earlier. */
    @Override
    public int compareTo(Polynomial other) {
        int order = Integer.compare(termCount(), other.termCount());
        for (int i = 0; order == 0 && this != other && i < termCount(); i++) {
            order = monomials[i].compareTo(other.monomials[i]);
            if (order == 0) {
                order = coefficients.compare(i, other.coefficients);
            }
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Polynomial that && hash == that.hash && compareTo(that) == 0);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < termCount(); i++) {
            boolean negative = coefficients.signum(i) < 0;
            text.append(i == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            BigInteger size = coefficient(i).abs();
            if (monomials[i].size() == 0) {
                text.append(size);
            } else {
                text.append(size.equals(BigInteger.ONE) ? "" : size + "*").append(monomials[i]);
            }
        }
        return isZero() ? "0" : text.toString();
    }
}
