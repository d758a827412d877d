package org.calcert.checker.part.algebraic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;

/**
 * The index-th distinct real root, from 1, of a primitive polynomial in the top variable.
 *
 * @param reals the same for all numbers of one check
 */
public record Algebraic(Polynomial polynomial, int index, Reals reals) implements Operation {
    /** The number, among those of {@link #reals}. */
    public Fraction value() {
        return reals.roots(polynomial).get(index - 1);
    }

    @Override
    public String kind() {
        return "algebraic";
    }

    @Override
    public Sort sort(List<Fraction> operands, Formulas formulas) {
        return Sort.REAL;
    }

    @Override
    public boolean isFunction() {
        return false;
    }

    /** Each constraint on this variable alone that is true of the number is a defining clause. */
    @Override
    public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
        for (int literal : clause.literals()) {
            Node atom = formulas.node(literal);
            if (atom.isAtom() && Arrays.equals(atom.parts(), new int[] {variable})) {
                Fraction at = Fraction.substitute(atom.polynomial(), Map.of(variable, value()));
                if ((atom.sign() == reals.sign(at.numerator())) == (literal > 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public void requireFit(int variable, Node node, Valuation model) {
        Violation.unless(
                model.isRoot(variable, polynomial, index), Valuation.RULE, "an algebraic number has the wrong value");
    }
}
