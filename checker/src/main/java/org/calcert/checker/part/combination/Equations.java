package org.calcert.checker.part.combination;

import java.util.List;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** The sum of multiples of assumed equations, which rewrites and combinations share. It is zero where they hold. */
final class Equations {
    private Equations() {}

    static Sum sum(List<Step.Equation> equations, Clause clause, Definitions definitions, String rule) {
        Sum sum = new Sum();
        for (Step.Equation equation : equations) {
            int literal = equation.literal();
            Definitions.Atom atom = definitions.atom(literal);
            if (atom == null || atom.sign() != 0 || literal < 0) {
                throw new Violation(rule, "literal " + literal + " is not an equation");
            } else if (!clause.assumes(definitions.literal(literal))) {
                throw new Violation(rule, "equation " + literal + " is not assumed");
            }
            Fraction multiplier =
                    equation.multiplier() == 0 ? Fraction.ONE : definitions.polynomial(equation.multiplier());
            sum.add(Definitions.constant(equation.coefficient())
                    .multiply(multiplier)
                    .multiply(atom.polynomial()));
        }
        return sum;
    }
}
