package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/** The v with 0 ≤ a − b·v &lt; |b| for integral a and b, and some function of a where b is 0. */
public record IntegerDivision(RationalPolynomial dividend, RationalPolynomial divisor) implements BuiltIn {
    @Override
    public String kind() {
        return "div";
    }

    @Override
    public Sort sort() {
        return Sort.INT;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of(dividend, divisor);
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.index(new IntegerDivision(arguments.get(0), arguments.get(1)));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        Polynomial b = divisor.numerator();
        Polynomial rest = remainder(self);
        Literal notPositive = formulas.positive(b).not();
        Literal notNegative = formulas.negative(b).not();
        return List.of(
                new Literal[] {notPositive, formulas.negative(rest).not()},
                new Literal[] {notPositive, formulas.negative(rest.subtract(b))},
                new Literal[] {notNegative, formulas.negative(rest).not()},
                new Literal[] {notNegative, formulas.negative(rest.add(b))});
    }

    /** a − b·v. */
    Polynomial remainder(int self) {
        return dividend.numerator().subtract(divisor.numerator().multiply(Polynomial.variable(self)));
    }

    @Override
    public boolean isLinear() {
        return divisor.isConstant() && BuiltIn.super.isLinear();
    }

    @Override
    public boolean isPartial() {
        return !divisor.isConstant() || divisor.numerator().isZero();
    }

    @Override
    public boolean isOpen(Interpretation model) {
        model.reach(dividend);
        return whole(model, divisor).isZero();
    }

    @Override
    public boolean isPiecewise() {
        return !isPartial();
    }

    @Override
    public Value value(Interpretation model, int self) {
        return new Value(self, quotient(whole(model, dividend), whole(model, divisor)));
    }

    /** The remainder is never negative. */
    public static Rational quotient(Rational a, Rational b) {
        return b.signum() > 0 ? a.divide(b).floor() : a.divide(b).ceil();
    }

    /** A proposal may give fractions to Int variables. It is refused for that, and any value will do meanwhile. */
    private static Rational whole(Interpretation model, RationalPolynomial p) {
        return model.value(p).floor();
    }
}
