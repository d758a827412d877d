package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The proof that some constraints keep the cost at a least value or above. It is an identity of polynomials:
 * cost = least + Σ multiplier·constraint + Σ weight·square².
 */
record CostBound(Rational least, Map<Literal, Rational> multipliers, Map<Polynomial, Rational> squares) {
    /**
     * Completes a linear or quadratic program's multipliers, if that can be done.
     *
     * @param free the variables of the program. The others are held at their values by equations.
     */
    static @Nullable CostBound of(Quest quest, Patch patch, Set<Integer> free, Map<Literal, Rational> duals) {
        List<RationalPolynomial> terms = new ArrayList<>(List.of(quest.cost));
        duals.forEach((constraint, dual) -> terms.add(multiple(constraint, dual.negate())));
        RationalPolynomial rest = RationalPolynomial.sum(terms);
        Map<Literal, Rational> multipliers = new LinkedHashMap<>(duals);
        Map<Polynomial, Rational> squares = new LinkedHashMap<>();
        for (int variable : rest.numerator().variables()) {
            Work.spend(20L * rest.numerator().termCount());
            Polynomial[] coefficients = rest.numerator().coefficients(variable);
            Polynomial leading = coefficients[coefficients.length - 1];
            Rational factor = Rational.of(leading.constantTerm(), rest.denominator());
            Rational value = patch.rational(variable);
            if (coefficients.length == 2 && leading.isConstant() && !free.contains(variable) && value != null) {
                Literal equation = quest.formulas.equal(variable, RationalPolynomial.of(value));
                Rational multiplier = factor.divide(
                        Rational.of(equation.polynomial().derivative(variable).constantTerm()));
                multipliers.merge(equation, multiplier, Rational::add);
                rest = rest.subtract(multiple(equation, multiplier));
            } else if (coefficients.length == 3 && leading.isConstant() && factor.signum() > 0) {
                Polynomial square = rest.numerator().derivative(variable).primitive();
                Rational weight = factor.divide(
                        Rational.of(square.derivative(variable).constantTerm().pow(2)));
                squares.put(square, weight);
                rest = rest.subtract(RationalPolynomial.of(square.pow(2)).scale(weight));
            }
        }
        return rest.isConstant() ? new CostBound(rest.constantValue(), multipliers, squares) : null;
    }

    private static RationalPolynomial multiple(Literal constraint, Rational factor) {
        return RationalPolynomial.of(constraint.polynomial()).scale(factor);
    }

    /** Whether its constraints rule out a cost below the level, and unless strictly also one on it. */
    boolean refutes(Rational level, boolean strictly) {
        int order = least.compareTo(level);
        return order > 0
                || order == 0 && (strictly || multipliers.keySet().stream().anyMatch(Literal::isStrict));
    }

    /** The clause that says so. */
    Step lemma(Objective objective, Rational level, boolean strictly) {
        RationalPolynomial excess = objective.cost().subtract(RationalPolynomial.of(level));
        Contradiction sum = new Contradiction()
                .product(
                        Rational.of(excess.numerator().content(), excess.denominator()),
                        null,
                        objective.question(objective.level(level), strictly))
                .product(least.subtract(level), null);
        multipliers.forEach(sum::add);
        squares.forEach((square, weight) -> sum.product(weight, square));
        return sum.step();
    }

    /** That some of its constraints is false. */
    Literal nogood(Formulas formulas) {
        return (multipliers.isEmpty() ? formulas.truth() : formulas.and(List.copyOf(multipliers.keySet()))).not();
    }
}
