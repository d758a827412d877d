package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/** The nonnegative root of a nonnegative radicand, and some function of a negative one. */
public record SquareRoot(RationalPolynomial radicand) implements Auxiliary {
    @Override
    public Sort sort() {
        return Sort.REAL;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of(radicand);
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.squareRoot(arguments.get(0));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        Literal open = formulas.negative(radicand.numerator());
        Literal nonnegative = formulas.negative(Polynomial.variable(self)).not();
        return List.of(new Literal[] {open, formulas.zero(equation(self))}, new Literal[] {open, nonnegative});
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public boolean isPartial() {
        return true;
    }

    @Override
    public boolean isOpen(Interpretation model) {
        return model.sign(radicand.numerator()) < 0;
    }

    @Override
    public Value value(Interpretation model, int self) {
        return model.greatestRoot(self, equation(self));
    }

    /** A positive multiple of v² − a, for the square root v of a. */
    private Polynomial equation(int self) {
        return Polynomial.variable(self).pow(2).scale(radicand.denominator()).subtract(radicand.numerator());
    }
}
