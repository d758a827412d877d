package org.calcert.solver.frontend.session;

import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.AlgebraicNumber;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.optimize.Extremum;
import org.calcert.solver.optimize.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Where the optimum of an objective lies.
 *
 * @param low null for −∞, or if the objective is unbounded
 * @param high null for +∞, or if it is unbounded
 */
public record OptimumRange(
        Criterion criterion,
        Extremum.Kind kind,
        @Nullable ExactValue low,
        @Nullable ExactValue high) {
    /** Without an extremum, nothing is known. */
    static OptimumRange of(Criterion criterion, @Nullable Extremum extremum) {
        if (extremum == null) {
            return new OptimumRange(criterion, Extremum.Kind.OPEN, null, null);
        }
        Objective objective = criterion.objective();
        ExactValue value = number(objective.formulas(), extremum.value());
        ExactValue bound = number(objective.formulas(), extremum.bound());
        return new OptimumRange(
                criterion, extremum.kind(), objective.maximize() ? value : bound, objective.maximize() ? bound : value);
    }

    private static @Nullable ExactValue number(Formulas formulas, @Nullable RationalPolynomial p) {
        if (p == null) {
            return null;
        }
        return p.isConstant()
                ? ExactValue.of(p.constantValue())
                : ExactValue.of(
                        ((AlgebraicNumber) formulas.variable(p.numerator().variables()[0])).root());
    }
}
