package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/**
 * What an integer division leaves over. Where the divisor is 0, it is some function of the dividend that has nothing to
 * do with the division's.
 *
 * @param quotient the division's own variable
 */
public record Modulus(IntegerDivision division, int quotient) implements BuiltIn {
    /** The variable for a mod b. */
    public static int of(Formulas formulas, RationalPolynomial dividend, RationalPolynomial divisor) {
        IntegerDivision division = new IntegerDivision(dividend, divisor);
        return formulas.index(new Modulus(division, formulas.index(division)));
    }

    @Override
    public String kind() {
        return "mod";
    }

    @Override
    public Sort sort() {
        return Sort.INT;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return division.arguments();
    }

    @Override
    public List<RationalPolynomial> parts() {
        return List.of(division.dividend(), division.divisor(), RationalPolynomial.of(Polynomial.variable(quotient)));
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return of(formulas, arguments.get(0), arguments.get(1));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        return List.<Literal[]>of(
                new Literal[] {formulas.zero(division.divisor().numerator()), formulas.equal(self, remainder())});
    }

    private RationalPolynomial remainder() {
        return RationalPolynomial.of(division.remainder(quotient));
    }

    @Override
    public boolean isLinear() {
        return division.isLinear();
    }

    @Override
    public boolean isPartial() {
        return division.isPartial();
    }

    @Override
    public boolean isOpen(Interpretation model) {
        return division.isOpen(model);
    }

    @Override
    public boolean isPiecewise() {
        return !isPartial();
    }

    @Override
    public Value value(Interpretation model, int self) {
        return model.equalTo(self, remainder());
    }
}
