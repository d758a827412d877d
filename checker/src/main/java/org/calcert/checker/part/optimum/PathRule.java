package org.calcert.checker.part.optimum;

import org.calcert.certificate.Optimum;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.model.Solution;
import org.calcert.checker.script.Objectives.Objective;
import org.jspecify.annotations.Nullable;

/** Solutions that depend on a parameter, along which the objective tends to a value or grows without bound. */
final class PathRule {
    private PathRule() {}

    /** The value is null for no bound. */
    static void verify(Optimum.Path path, Objective objective, @Nullable Level value, Solutions solutions) {
        PathValues values = new PathValues(path, solutions.definitions);
        Solution solution = solutions.member(path.model(), values);
        for (int variable : objective.polynomial().numerator().variables()) {
            Violation.unless(
                    solution.truth(variable) > 0, Valuation.RULE, "the objective has no exact value on the path");
        }
        Fraction f = values.value(objective.polynomial());
        if (value == null) {
            Violation.unless(
                    values.coefficients(f).higherKey(0) != null && values.sign(f) == objective.direction(),
                    Optima.RULE,
                    "the objective does not pass every bound on the path");
        } else {
            Violation.unless(
                    values.coefficients(f.subtract(value.in(values.reals))).ceilingKey(0) == null,
                    Optima.RULE,
                    "the objective does not tend to the value on the path");
        }
    }
}
