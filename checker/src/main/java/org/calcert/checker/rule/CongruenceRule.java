package org.calcert.checker.rule;

import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** Division and the square root are functions, also of zero and of negatives: equal parts give equal results. */
final class CongruenceRule {
    private CongruenceRule() {}

    static void verify(Step.Congruence step, Clause clause, Definitions definitions) {
        Formulas formulas = definitions.formulas();
        int v = definitions.variable(step.first());
        int w = definitions.variable(step.second());
        Node left = formulas.node(v);
        Node right = formulas.node(w);
        Violation.unless(
                left.kind() == right.kind() && (left.kind() == Node.Kind.QUOTIENT || left.kind() == Node.Kind.SQRT),
                "congruence",
                "both variables must be quotients, or both square roots");
        // A square root's second part is zero, which makes the second literal false, and so part of every clause.
        Violation.unless(
                clause.contains(
                        -formulas.atom(0, left.first().subtract(right.first())),
                        -formulas.atom(0, left.second().subtract(right.second())),
                        formulas.atom(0, Fraction.variable(v).subtract(Fraction.variable(w)))),
                "congruence",
                "the clause does not say that equal parts give equal results");
    }
}
