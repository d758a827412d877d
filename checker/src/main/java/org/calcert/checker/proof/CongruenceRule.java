package org.calcert.checker.proof;

import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Violation;

/** A function gives equal results for equal arguments, also where the logic leaves its value open. */
final class CongruenceRule {
    private static final String RULE = "congruence";

    private CongruenceRule() {}

    static void verify(Step.Congruence step, Clause clause, Definitions definitions) {
        Formulas formulas = definitions.formulas();
        int v = definitions.variable(step.first());
        int w = definitions.variable(step.second());
        Node left = formulas.node(v);
        Node right = formulas.node(w);
        Violation.unless(
                left.label() instanceof Operation operation
                        && operation.isFunction()
                        && operation.equals(right.label()),
                RULE,
                "both variables must be values of one function");
        boolean fits = clause.contains(formulas.equal(Fraction.variable(v), Fraction.variable(w)));
        for (int i = 0; i < left.operands().size(); i++) {
            fits &= clause.assumes(formulas.equal(left.operand(i), right.operand(i)));
        }
        Violation.unless(fits, RULE, "the clause does not say that equal parts give equal results");
    }
}
