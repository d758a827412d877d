package org.calcert.solver.frontend.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial of a real term, held within the {@link Limits}. Adding a little to a long polynomial is put off until
 * the length may have doubled, so that a deep nest of sums takes nearly linear time instead of quadratic.
 */
final class Sum {
    private record Signed(Sum part, boolean negated) {}

    private static final Sum[] NO_PARTS = {};
    private static final int SHORT = 16;

    private @Nullable RationalPolynomial expanded;
    private Sum[] parts = NO_PARTS;

    /** The parts from this index on are subtracted. */
    private int firstNegated;

    /** A bound on the cost of expanding. */
    private long weight;

    /** The weight of the longest polynomial within. */
    private long longest;

    /** A bound on the degree. */
    private int degree;

    private Sum() {}

    private Sum(RationalPolynomial polynomial, int degree) {
        this.degree = degree;
        settle(polynomial);
    }

    static Sum of(Rational number) {
        return new Sum(RationalPolynomial.of(number), 0);
    }

    static Sum variable(int index) {
        return new Sum(RationalPolynomial.of(Polynomial.variable(index)), 1);
    }

    static Sum of(Sum[] parts, int firstNegated) {
        Sum sum = new Sum();
        sum.parts = parts;
        sum.firstNegated = firstNegated;
        sum.weight = 1;
        for (Sum part : parts) {
            sum.weight += part.weight;
            sum.longest = Math.max(sum.longest, part.longest);
            sum.degree = Math.max(sum.degree, part.degree);
        }
        if (sum.weight <= SHORT || sum.weight >= 2 * sum.longest) {
            sum.polynomial();
        }
        return sum;
    }

    RationalPolynomial polynomial() {
        if (expanded != null) {
            return expanded;
        }
        List<RationalPolynomial> summands = new ArrayList<>(parts.length);
        Deque<Signed> open = new ArrayDeque<>(2);
        open.push(new Signed(this, false));
        while (!open.isEmpty()) {
            Signed next = open.pop();
            for (int i = 0; i < next.part.parts.length; i++) {
                Sum part = next.part.parts[i];
                boolean negated = next.negated != (i >= next.part.firstNegated);
                if (part.expanded == null) {
                    open.push(new Signed(part, negated));
                } else {
                    summands.add(negated ? part.expanded.negate() : part.expanded);
                }
            }
        }
        return settle(RationalPolynomial.sum(summands));
    }

    Sum times(Sum other) {
        RationalPolynomial a = polynomial();
        RationalPolynomial b = other.polynomial();
        int bound = degree + other.degree;
        if (bound > Limits.DEGREE) {
            bound = a.numerator().totalDegree() + b.numerator().totalDegree();
            if (bound > Limits.DEGREE) {
                throw new Limits.Exceeded("a polynomial of degree above " + Limits.DEGREE);
            }
        }
        long pairCost = Integers.productCost(
                a.numerator().coefficientBits(), b.numerator().coefficientBits());
        if ((weight - 1) * (other.weight - 1) > Limits.PRODUCT_WORK / Math.max(pairCost, 1)) {
            throw new Limits.Exceeded("a product takes too much work to expand");
        }
        if (weight * other.weight <= Limits.TERMS) {
            return new Sum(a.multiply(b), bound);
        }
        RationalPolynomial shorter = weight < other.weight ? a : b;
        RationalPolynomial longer = weight < other.weight ? b : a;
        Polynomial product = rows(shorter.numerator(), 0, shorter.numerator().termCount(), longer.numerator());
        Rational scale = Rational.of(a.denominator().multiply(b.denominator())).inverse();
        return new Sum(RationalPolynomial.of(product).scale(scale), bound);
    }

    /** Multiplies piece by piece, so that a product of too many terms is refused before it fills the heap. */
    private static Polynomial rows(Polynomial a, int from, int to, Polynomial b) {
        if (to - from <= 1) {
            return from == to ? Polynomial.ZERO : b.multiply(Polynomial.of(a.coefficient(from), a.monomial(from)));
        }
        int middle = (from + to) >>> 1;
        return requireShort(rows(a, from, middle, b).add(rows(a, middle, to, b)));
    }

    private static Polynomial requireShort(Polynomial p) {
        if (p.termCount() > Limits.TERMS) {
            throw new Limits.Exceeded("a polynomial of more than " + Limits.TERMS + " terms");
        }
        return p;
    }

    private RationalPolynomial settle(RationalPolynomial polynomial) {
        Polynomial numerator = requireShort(polynomial.numerator());
        if (Math.max(numerator.coefficientBits(), polynomial.denominator().bitLength()) > Limits.COEFFICIENT_BITS) {
            throw new Limits.Exceeded("a coefficient of more than " + Limits.COEFFICIENT_BITS + " bits");
        }
        expanded = polynomial;
        parts = NO_PARTS;
        weight = numerator.termCount() + 1L;
        longest = weight;
        return polynomial;
    }
}
