package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/**
 * A constraint in which a variable is linear with a constant coefficient, read as a comparison of it with a term.
 *
 * @param side 1 if the variable must lie above the term, −1 if below, and 0 for an equation or its negation
 */
record LinearBound(Literal constraint, RationalPolynomial term, int side) {
    /** Null if the literal is no such constraint. */
    static @Nullable LinearBound of(Literal literal, int variable) {
        if (!literal.isConstraint() || literal.polynomial().degree(variable) != 1) {
            return null;
        }
        Polynomial[] coefficients = literal.polynomial().coefficients(variable);
        if (!coefficients[1].isConstant()) {
            return null;
        }
        Rational slope = Rational.of(coefficients[1].constantTerm());
        RationalPolynomial term =
                RationalPolynomial.of(coefficients[0]).scale(slope.inverse().negate());
        return new LinearBound(literal, term, literal.direction() * slope.signum());
    }

    /** p &gt; 0, or p ≥ 0. */
    static Literal exceedsZero(Formulas formulas, Polynomial p, boolean strictly) {
        return strictly ? formulas.positive(p) : formulas.negative(p).not();
    }

    /** The bound that a variable lies on this side of a term. */
    static LinearBound of(Formulas formulas, int variable, RationalPolynomial term, int side, boolean strict) {
        Polynomial gap = Formulas.difference(variable, term);
        return new LinearBound(exceedsZero(formulas, side > 0 ? gap : gap.negate(), strict), term, side);
    }

    /** That this and a bound of the other side leave a value between them. */
    Literal orderedWith(Formulas formulas, LinearBound opposite) {
        Polynomial gap = opposite.term.subtract(term).numerator();
        return exceedsZero(formulas, side > 0 ? gap : gap.negate(), isStrict() || opposite.isStrict());
    }

    boolean isStrict() {
        return constraint.isStrict();
    }

    /** A term strictly between two bounds, of which one or both may be missing. */
    static RationalPolynomial between(@Nullable LinearBound lower, @Nullable LinearBound upper) {
        if (lower != null && upper != null) {
            return lower.term.add(upper.term).scale(Rational.of(BigInteger.TWO).inverse());
        } else if (lower != null) {
            return lower.term.add(RationalPolynomial.ONE);
        }
        return upper != null ? upper.term.subtract(RationalPolynomial.ONE) : RationalPolynomial.ZERO;
    }
}
