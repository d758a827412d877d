package org.calcert.checker.part.combination;

import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** Where the equations hold, one polynomial is a positive multiple of another, so both have one sign. */
final class RewriteRule {
    private RewriteRule() {}

    static void verify(Step.Rewrite step, Clause clause, Definitions definitions) {
        Violation.unless(step.scale().numerator().signum() > 0, "rewrite", "the scale is not positive");
        Fraction from = definitions.polynomial(step.from());
        Fraction to = definitions.polynomial(step.to());
        Sum sum = Equations.sum(step.equations(), clause, definitions, "rewrite");
        sum.add(from.multiply(Definitions.constant(step.scale())));
        Violation.unless(sum.total().equals(to), "rewrite", "the identity does not hold");
        int sign = Definitions.sign(step.relation());
        int before = definitions.formulas().atom(sign, from);
        int after = definitions.formulas().atom(sign, to);
        Violation.unless(
                clause.contains(-before, after) || clause.contains(before, -after),
                "rewrite",
                "the clause does not say that one atom implies the other");
    }
}
