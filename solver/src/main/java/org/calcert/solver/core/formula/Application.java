package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.RationalPolynomial;

/**
 * A declared function at some arguments, whose value is always open. A Bool argument is 1 or 0, and a Bool result is true
 * if the variable is positive.
 */
public record Application(FunctionSymbol function, List<RationalPolynomial> arguments) implements Auxiliary {
    @Override
    public Sort sort() {
        return function.result() == Sort.BOOL ? Sort.REAL : function.result();
    }

    @Override
    public Feature feature() {
        return Feature.FUNCTIONS;
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> others) {
        return formulas.index(new Application(function, others));
    }

    @Override
    public boolean isPartial() {
        return true;
    }

    @Override
    public boolean isOpen(Interpretation model) {
        return true;
    }

    @Override
    public Assignment.Value value(Interpretation model, int self) {
        throw new IllegalStateException("the value of " + function.name() + " is open");
    }
}
