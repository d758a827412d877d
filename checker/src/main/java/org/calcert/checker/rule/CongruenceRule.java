package org.calcert.checker.rule;

import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** Division is a function, also by zero: quotients with equal parts are equal. */
public final class CongruenceRule {
    private CongruenceRule() {}

    public static void verify(Step.Congruence step, Clause clause, Definitions definitions) {
        Formulas formulas = definitions.formulas();
        int v = definitions.variable(step.first());
        int w = definitions.variable(step.second());
        Node left = formulas.node(v);
        Node right = formulas.node(w);
        Violation.unless(
                left.kind() == Node.Kind.QUOTIENT && right.kind() == Node.Kind.QUOTIENT,
                "congruence",
                "both variables must be quotients");
        Violation.unless(
                clause.contains(
                        -formulas.atom(0, left.first().subtract(right.first())),
                        -formulas.atom(0, left.second().subtract(right.second())),
                        formulas.atom(0, Fraction.variable(v).subtract(Fraction.variable(w)))),
                "congruence",
                "the clause does not say that equal parts give equal quotients");
    }
}
