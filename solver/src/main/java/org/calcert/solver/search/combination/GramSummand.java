package org.calcert.solver.search.combination;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;

/**
 * A summand of the identity that is sought: a product of constraints times bᵀXb, for a vector b of polynomials and an
 * unknown positive semidefinite matrix X.
 *
 * @param factors as in {@link Rule.Summand}
 * @param strict whether the factors are all strict and b is (1), so that the summand is positive unless X is 0
 */
record GramSummand(List<Literal> factors, Polynomial product, List<Polynomial> basis, boolean strict) {
    int size() {
        return basis.size();
    }

    GramSummand with(List<Polynomial> other) {
        return new GramSummand(factors, product, other, strict);
    }
}
