package org.calcert.checker.part.function;

import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.script.Text;

/**
 * A function that a script declares, of which nothing is known but its result's sort. Whatever it is on its arguments'
 * sorts, it extends to all reals, so a certificate may apply it to any polynomials.
 */
public final class DeclaredFunction implements Operation {
    private final String what;
    private final int arity;
    private final Sort result;

    DeclaredFunction(String name, int arity, Sort result) {
        this.what = "one application of " + Text.quote(name);
        this.arity = arity;
        this.result = result;
    }

    @Override
    public String kind() {
        return "apply";
    }

    /** A predicate is true where a Real is positive. */
    @Override
    public Sort sort(List<Fraction> operands, Formulas formulas) {
        Violation.unless(operands.size() == arity, "reference", "a function has the wrong number of arguments");
        return result == Sort.BOOL ? Sort.REAL : result;
    }

    @Override
    public boolean isFunction() {
        return true;
    }

    @Override
    public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
        return false;
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public void requireFit(int variable, Node node, Valuation model) {
        model.leaveOpen(variable, what);
    }
}
