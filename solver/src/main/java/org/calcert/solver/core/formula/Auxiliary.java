package org.calcert.solver.core.formula;

import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/**
 * A variable that stands for a function of some arguments. A kind of them says here all that the search knows of it. A
 * value is <i>open</i> where the logic does not fix it, as at a division by zero: then only congruence binds it.
 */
public interface Auxiliary extends Variable {
    List<RationalPolynomial> arguments();

    @Override
    default List<RationalPolynomial> parts() {
        return arguments();
    }

    /** Equal for two variables just if they apply one function. */
    default Object function() {
        return getClass();
    }

    /** The variable of the same function with other {@link #conditions} and {@link #arguments}. */
    int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments);

    /** Whether its value is open in some model. */
    default boolean isPartial() {
        return false;
    }

    /** Whether it is piecewise linear in its arguments, and its defining clauses leave it one value of its sort. */
    default boolean isPiecewise() {
        return false;
    }

    default boolean isOpen(Interpretation model) {
        return false;
    }

    /** Its value in a model where that is not open. */
    Value value(Interpretation model, int self);

    /** Whether the value that the model proposes for it, which is not open, is the right one. */
    default boolean fits(Interpretation model, int self) {
        for (Literal[] clause : definingClauses(model.formulas(), self)) {
            if (Arrays.stream(clause).noneMatch(model::holds)) {
                return false;
            }
        }
        return true;
    }

    @Override
    default boolean isLinear() {
        for (RationalPolynomial argument : arguments()) {
            if (argument.numerator().totalDegree() > 1) {
                return false;
            }
        }
        return true;
    }
}
