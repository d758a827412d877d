package org.calcert.checker.rule;

import java.util.HashMap;
import java.util.Map;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Substitution;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** A clause holds for all values of its bound variables, and so with any polynomials in their places. */
final class InstanceRule {
    private static final String RULE = "instance";

    private InstanceRule() {}

    static void verify(Step.Instance step, Clause premise, Clause clause, Definitions definitions) {
        Map<Integer, Fraction> images = new HashMap<>();
        for (Step.Replacement each : step.substitution()) {
            Fraction earlier =
                    images.put(definitions.bound(each.variable()), definitions.polynomial(each.polynomial()));
            Violation.unless(earlier == null, RULE, "the substitution repeats a variable");
        }
        Substitution substitution = new Substitution(definitions.formulas(), images);
        for (int literal : premise.literals()) {
            Violation.unless(
                    clause.contains(substitution.apply(literal)), RULE, "the clause lacks the instance of a literal");
        }
    }
}
