package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/** The greatest whole number that is at most the argument. */
public record Floor(RationalPolynomial argument) implements BuiltIn {
    @Override
    public String kind() {
        return "floor";
    }

    @Override
    public Sort sort() {
        return Sort.INT;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of(argument);
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.index(new Floor(arguments.get(0)));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        Polynomial excess = Formulas.difference(self, argument);
        Polynomial room = Formulas.difference(self, argument.subtract(RationalPolynomial.ONE));
        return List.of(new Literal[] {formulas.positive(excess).not()}, new Literal[] {formulas.positive(room)});
    }

    @Override
    public boolean isPiecewise() {
        return true;
    }

    @Override
    public Value value(Interpretation model, int self) {
        return new Value(self, model.value(argument).floor());
    }
}
