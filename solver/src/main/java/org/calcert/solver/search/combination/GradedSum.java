package org.calcert.solver.search.combination;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/** A mutable polynomial with rational coefficients, in the graded reverse lexicographic order. */
final class GradedSum {
    static final Comparator<Monomial> ORDER = GradedSum::compare;

    private final NavigableMap<Monomial, Rational> terms = new TreeMap<>(ORDER);

    static GradedSum of(Polynomial p) {
        return new GradedSum().add(Rational.ONE, Monomial.ONE, p);
    }

    private static int compare(Monomial a, Monomial b) {
        int byDegree = Integer.compare(a.degree(), b.degree());
        return byDegree != 0 ? byDegree : b.compareTo(a);
    }

    /** Adds coefficient·monomial·p. */
    GradedSum add(Rational coefficient, Monomial monomial, Polynomial p) {
        Work.spend(p.termCount() * (25L + (coefficient.bitLength() + p.coefficientBits()) / 3));
        for (int term = 0; term < p.termCount(); term++) {
            add(coefficient.multiply(Rational.of(p.coefficient(term))), monomial.multiply(p.monomial(term)));
        }
        return this;
    }

    void add(Rational coefficient, Monomial monomial) {
        if (terms.merge(monomial, coefficient, Rational::add).isZero()) {
            terms.remove(monomial);
        }
    }

    /** Ascending; a view. */
    NavigableMap<Monomial, Rational> terms() {
        return terms;
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** The least positive number that makes every coefficient an integer. */
    BigInteger denominator() {
        BigInteger common = BigInteger.ONE;
        for (Rational coefficient : terms.values()) {
            Work.spend(5L + common.bitLength() / 4);
            common = common.divide(common.gcd(coefficient.denominator())).multiply(coefficient.denominator());
        }
        return common;
    }

    /** This sum times its {@link #denominator}. */
    Polynomial numerator() {
        Rational scale = Rational.of(denominator());
        Polynomial.Builder builder = new Polynomial.Builder();
        terms.forEach((monomial, coefficient) ->
                builder.add(coefficient.multiply(scale).numerator(), monomial));
        return builder.build();
    }
}
