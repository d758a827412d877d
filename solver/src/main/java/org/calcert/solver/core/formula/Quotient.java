package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;
import org.jspecify.annotations.Nullable;

/** A division whose denominator is not a nonzero constant. */
public record Quotient(RationalPolynomial numerator, RationalPolynomial denominator) implements Auxiliary {
    @Override
    public Sort sort() {
        return Sort.REAL;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of(numerator, denominator);
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.quotient(arguments.get(0), arguments.get(1));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        return List.<Literal[]>of(
                new Literal[] {formulas.zero(denominator.numerator()), formulas.zero(remainder(self))});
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
        model.reach(numerator);
        return model.sign(denominator.numerator()) == 0;
    }

    @Override
    public Value value(Interpretation model, int self) {
        return model.greatestRoot(self, remainder(self));
    }

    /** A positive multiple of v·b − a, for the quotient v = a/b. */
    private Polynomial remainder(int self) {
        return RationalPolynomial.of(Polynomial.variable(self))
                .multiply(denominator)
                .subtract(numerator)
                .numerator();
    }

    /** Written out, since a record's own costs tens of milliseconds at its first use. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quotient that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }
}
