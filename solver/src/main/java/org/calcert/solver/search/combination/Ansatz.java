package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Chooses the summands of an identity of bounded degree, after Stengle's Positivstellensatz. */
final class Ansatz {
    /** No Gram matrix is larger, and there are no more products of constraints. */
    private static final int MAX_BASIS = 130;

    private static final int MAX_PRODUCTS = 600;

    private final List<Literal> constraints;
    private final int degree;
    /** The standard monomials up to each degree. */
    private final List<List<Polynomial>> monomials = new ArrayList<>();

    private final List<GramSummand> summands = new ArrayList<>();

    private Ansatz(List<Literal> constraints, int degree) {
        this.constraints =
                constraints.stream().filter(each -> !each.isEquation()).toList();
        this.degree = degree;
    }

    /** The summands for products of at most so many different constraints; null if they are too large or too many. */
    static @Nullable List<GramSummand> of(List<Literal> constraints, GroebnerBasis ideal, int degree, int arity) {
        Ansatz ansatz = new Ansatz(constraints, degree);
        Set<Integer> variables = new TreeSet<>();
        for (Literal constraint : constraints) {
            Arrays.stream(constraint.polynomial().variables()).forEach(variables::add);
        }
        return ansatz.listMonomials(variables, ideal) && ansatz.extend(List.of(), Polynomial.ONE, 0, arity)
                ? ansatz.summands
                : null;
    }

    private boolean listMonomials(Set<Integer> variables, GroebnerBasis ideal) {
        Set<Monomial> all = new LinkedHashSet<>(List.of(Monomial.ONE));
        monomials.add(List.of(Polynomial.ONE));
        for (int half = 1; 2 * half <= degree; half++) {
            for (Monomial lower : List.copyOf(all)) {
                for (int variable : variables) {
                    Monomial higher = lower.multiply(Monomial.of(variable));
                    if (ideal.isStandard(higher) && all.add(higher) && all.size() > MAX_BASIS) {
                        return false;
                    }
                }
            }
            monomials.add(all.stream().map(Polynomial::of).toList());
        }
        return true;
    }

    /** Adds the summands of a product, and of its products with the constraints from the given one on. */
    private boolean extend(List<Literal> factors, Polynomial product, int from, int arity) {
        Work.spend(50L + 5L * constraints.size());
        int spare = degree - product.totalDegree();
        boolean strict = factors.stream().allMatch(Literal::isStrict);
        if (strict) {
            addPowers(factors, product);
        }
        // A disequation gives a square, which the summand without it has already.
        if (factors.stream().noneMatch(Literal::isDisequation) && (spare >= 2 || !strict)) {
            summands.add(new GramSummand(factors, product, monomials.get(spare / 2), false));
        }
        for (int i = from; i < constraints.size() && factors.size() < arity; i++) {
            Literal next = constraints.get(i);
            boolean useless = next.isDisequation() ? !strict : !next.isStrict() && hasDisequation(factors);
            if (!useless && next.polynomial().totalDegree() * (next.isDisequation() ? 2 : 1) <= spare) {
                List<Literal> longer = new ArrayList<>(factors);
                longer.add(next);
                if (!extend(longer, product.multiply(asFactor(next)), i + 1, arity)) {
                    return false;
                }
            }
        }
        return summands.size() <= MAX_PRODUCTS;
    }

    private static boolean hasDisequation(List<Literal> factors) {
        return factors.stream().anyMatch(Literal::isDisequation);
    }

    /** A single strict constraint comes with its powers: x ≠ 0 may be needed as x⁴ &gt; 0. */
    private void addPowers(List<Literal> factors, Polynomial product) {
        summands.add(new GramSummand(factors, product, monomials.get(0), true));
        for (int power = 2; factors.size() == 1 && power * product.totalDegree() <= degree; power++) {
            summands.add(new GramSummand(
                    Collections.nCopies(power, factors.get(0)), product.pow(power), monomials.get(0), true));
        }
    }

    private static Polynomial asFactor(Literal constraint) {
        Polynomial p = constraint.polynomial();
        return constraint.isDisequation() ? p.multiply(p) : constraint.direction() > 0 ? p : p.negate();
    }
}
