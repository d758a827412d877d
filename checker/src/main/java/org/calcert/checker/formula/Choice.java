package org.calcert.checker.formula;

import java.util.List;
import org.calcert.checker.algebra.Fraction;

/** The variable that equals its first operand where its literal is true, and else its second. */
public enum Choice implements Operation {
    CHOICE;

    @Override
    public String kind() {
        return "choice";
    }

    /** Int if both branches are; else the sort of a branch that is a variable, if that admits the other too. */
    @Override
    public Sort sort(List<Fraction> branches, Formulas formulas) {
        for (Sort sort : List.of(Sort.INT, formulas.sortOf(branches.get(0)), formulas.sortOf(branches.get(1)))) {
            if (sort != Sort.REAL && sort.admits(branches.get(0), formulas) && sort.admits(branches.get(1), formulas)) {
                return sort;
            }
        }
        return Sort.REAL;
    }

    @Override
    public boolean isFunction() {
        return false;
    }

    @Override
    public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
        Fraction v = Fraction.variable(variable);
        int condition = node.args()[0];
        return clause.contains(-condition, formulas.equal(v, node.operand(0)))
                || clause.contains(condition, formulas.equal(v, node.operand(1)));
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public void requireFit(int variable, Node node, Valuation model) {
        int condition = model.truth(node.args()[0]);
        Violation.unless(condition != 0, Valuation.RULE, "no claim settles the condition of a choice");
        Fraction selected = node.operand(condition > 0 ? 0 : 1);
        model.requireEqual(Fraction.variable(variable), selected, "a choice differs from its selected branch");
    }
}
