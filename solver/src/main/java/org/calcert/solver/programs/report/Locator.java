package org.calcert.solver.programs.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Query;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Finds the numbers that a certificate names, within a budget. A number that is ill-defined or too costly is null. */
final class Locator {
    /** Some single operations on numbers and degrees beyond these take long before they charge any work. */
    private static final int MAX_BITS = 100_000;

    private static final int MAX_DEGREE = 2_000;

    private final Algebra algebra = new Algebra();
    private final Map<Integer, Definition.Polynomial> defined = new HashMap<>();
    private final Map<Integer, Polynomial> converted = new HashMap<>();
    private final long share;
    private long left;

    Locator(List<Query> queries, long work) {
        share = work / 20;
        left = work;
        for (Query query : queries) {
            for (Definition definition : query.definitions()) {
                if (definition instanceof Definition.Polynomial polynomial) {
                    defined.putIfAbsent(polynomial.id(), polynomial);
                }
            }
        }
    }

    /** The task's result, or null if it needs more than one share of the budget, or more than is left. */
    <T> @Nullable T attempt(Supplier<@Nullable T> task) {
        long start = Work.spent();
        try {
            return left > 0 ? Work.within(Math.min(share, left), task) : null;
        } finally {
            left -= Work.spent() - start;
        }
    }

    static @Nullable Real number(org.calcert.certificate.Rational value) {
        Rational exact = rational(value);
        return exact == null ? null : Real.of(exact);
    }

    /** The index-th distinct real root, from 1. */
    @Nullable
    Real root(int polynomial, int index, int variable, Point point) {
        List<Real> roots = roots(polynomial, variable, point);
        return index >= 1 && index <= roots.size() ? roots.get(index - 1) : null;
    }

    /** Empty also if the polynomial is unknown or nullified, or has a further variable without a value. */
    List<Real> roots(int polynomial, int variable, Point point) {
        Polynomial p = polynomial(polynomial);
        if (p == null) {
            return List.of();
        }
        for (int other : p.variables()) {
            if (other != variable && point.get(other) == null) {
                return List.of();
            }
        }
        List<Real> roots = algebra.roots(p, variable, point);
        return roots == null ? List.of() : roots;
    }

    private @Nullable Polynomial polynomial(int id) {
        Polynomial known = converted.get(id);
        Definition.Polynomial definition = defined.get(id);
        if (known != null || definition == null) {
            return known;
        }
        List<RationalPolynomial> terms = new ArrayList<>();
        for (Definition.Term term : definition.terms()) {
            Rational coefficient = rational(term.coefficient());
            Monomial monomial = monomial(term.powers());
            if (coefficient == null || monomial == null) {
                return null;
            }
            terms.add(RationalPolynomial.of(Polynomial.of(monomial)).scale(coefficient));
        }
        Polynomial p = RationalPolynomial.sum(terms).numerator();
        converted.put(id, p);
        return p;
    }

    private static @Nullable Monomial monomial(int[] powers) {
        Work.spend(10L + powers.length);
        Monomial monomial = Monomial.ONE;
        for (int i = 0; i + 1 < powers.length; i += 2) {
            if (powers[i] < 1 || powers[i + 1] < 1 || powers[i + 1] > MAX_DEGREE - monomial.degree()) {
                return null;
            }
            monomial = monomial.multiply(Monomial.of(powers[i], powers[i + 1]));
        }
        return monomial;
    }

    private static @Nullable Rational rational(org.calcert.certificate.Rational value) {
        BigInteger top = value.numerator();
        BigInteger bottom = value.denominator();
        if (Math.max(top.bitLength(), bottom.bitLength()) > MAX_BITS) {
            return null;
        }
        // Reducing the fraction takes quadratic time.
        Work.spend((long) top.bitLength() * bottom.bitLength() / 300);
        return Rational.of(top, bottom);
    }
}
