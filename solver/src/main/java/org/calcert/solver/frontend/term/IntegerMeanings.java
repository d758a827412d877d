package org.calcert.solver.frontend.term;

import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Floor;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Modulus;
import org.calcert.solver.core.formula.Sort;

/**
 * The part of {@link Meanings} for integer operators. On whole constants they belong to real arithmetic; any other use
 * is noted in the table, since it may leave no variable behind and yet needs a checker that reads integers.
 */
record IntegerMeanings(Formulas formulas) {
    Sum floor(Sum argument) {
        RationalPolynomial p = argument.polynomial();
        if (p.isConstant()) {
            return Sum.of(p.constantValue().floor());
        }
        formulas.note(Feature.INTEGERS);
        return formulas.sortOf(p) == Sort.INT ? argument : Sum.variable(formulas.index(new Floor(p)));
    }

    Literal isWhole(Sum argument) {
        return formulas.zero(
                argument.polynomial().subtract(floor(argument).polynomial()).numerator());
    }

    Sum division(Operator operator, Sum[] args) {
        Sum result = args[0];
        for (int i = 1; i < args.length; i++) {
            result = division(operator, whole(result), whole(args[i]));
        }
        formulas.note(args.length > 2 ? Feature.INTEGERS : null);
        return result;
    }

    private Sum division(Operator operator, RationalPolynomial a, RationalPolynomial b) {
        if (!a.isConstant() || !b.isConstant() || b.numerator().isZero()) {
            return Sum.variable(
                    operator == Operator.MOD ? Modulus.of(formulas, a, b) : formulas.index(new IntegerDivision(a, b)));
        }
        Rational quotient = IntegerDivision.quotient(a.constantValue(), b.constantValue());
        return Sum.of(
                operator == Operator.MOD ? a.constantValue().subtract(quotient.multiply(b.constantValue())) : quotient);
    }

    /** Like Z3, rounds down a Real that stands where an Int should. */
    private RationalPolynomial whole(Sum argument) {
        formulas.note(formulas.sortOf(argument.polynomial()) == Sort.INT ? null : Feature.INTEGERS);
        return floor(argument).polynomial();
    }
}
