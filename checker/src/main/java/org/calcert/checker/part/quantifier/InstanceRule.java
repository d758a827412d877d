package org.calcert.checker.part.quantifier;

import java.util.HashMap;
import java.util.Map;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Substitution;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** A clause holds for all values of its bound variables, and so with any polynomials of their sorts in their places. */
final class InstanceRule {
    private static final String RULE = "instance";

    private InstanceRule() {}

    static void verify(Step.Instance step, Clause premise, Clause clause, Definitions definitions) {
        Formulas formulas = definitions.formulas();
        Map<Integer, Fraction> images = new HashMap<>();
        for (Step.Replacement each : step.substitution()) {
            int variable = definitions.bound(each.variable());
            Fraction image = definitions.polynomial(each.polynomial());
            Violation.unless(images.put(variable, image) == null, RULE, "the substitution repeats a variable");
            Violation.unless(
                    formulas.node(variable).sort().admits(image, formulas),
                    RULE,
                    "a polynomial does not have its variable's sort");
        }
        Substitution substitution = new Substitution(formulas, images);
        for (int literal : premise.literals()) {
            Violation.unless(
                    clause.contains(substitution.apply(literal)), RULE, "the clause lacks the instance of a literal");
        }
    }
}
