package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;

/** A number that a script writes as a root. */
public record AlgebraicNumber(IndexedRoot root) implements Auxiliary {
    @Override
    public Sort sort() {
        return Sort.REAL;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of();
    }

    @Override
    public Object function() {
        return root;
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.algebraic(root);
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        return List.of(
                new Literal[] {formulas.zero(root.in(self))},
                new Literal[] {formulas.positive(Formulas.difference(self, RationalPolynomial.of(root.lower())))},
                new Literal[] {formulas.negative(Formulas.difference(self, RationalPolynomial.of(root.upper())))});
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public Value value(Interpretation model, int self) {
        Polynomial p = root.in(self);
        return new Value(self, model.roots(p, self).get(root.index() - 1), p, root.index());
    }
}
