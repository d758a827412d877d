package org.calcert.checker.part.combination;

import java.util.List;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** A sum is the zero polynomial, yet positive under the assumed literals; so these cannot all hold. */
public class CombinationRule {
    /** A polynomial that an assumed literal makes positive if it is strict, and else nonnegative. */
    public record Factor(Fraction polynomial, boolean strict) {}

    private final String rule;

    protected CombinationRule(String rule) {
        this.rule = rule;
    }

    public final void verify(
            List<Step.Summand> summands, List<Step.Equation> equations, Clause clause, Definitions definitions) {
        Sum sum = Equations.sum(equations, clause, definitions, rule);
        boolean positive = false;
        for (Step.Summand summand : summands) {
            Violation.unless(summand.coefficient().numerator().signum() > 0, rule, "a coefficient is not positive");
            Fraction product = Definitions.constant(summand.coefficient());
            boolean strict = summand.square() == 0;
            if (summand.square() != 0) {
                Fraction base = definitions.polynomial(summand.square());
                product = product.multiply(base).multiply(base);
            }
            for (int literal : summand.factors()) {
                Factor factor = factor(literal, clause, definitions);
                product = product.multiply(factor.polynomial);
                strict &= factor.strict;
            }
            positive |= strict;
            sum.add(product);
        }
        Violation.unless(positive, rule, "no summand is strictly positive");
        Violation.unless(sum.total().numerator().isZero(), rule, "the sum is not zero");
    }

    private Factor factor(int literal, Clause clause, Definitions definitions) {
        Definitions.Atom atom = definitions.atom(literal);
        boolean holds = literal > 0;
        if (atom == null || (atom.sign() == 0 && holds)) {
            throw new Violation(rule, "literal " + literal + " cannot be a factor");
        } else if (!clause.assumes(definitions.literal(literal))) {
            throw new Violation(rule, "factor " + literal + " is not assumed");
        }
        Fraction p = atom.polynomial();
        if (atom.sign() == 0) {
            return new Factor(p.multiply(p), true);
        }
        return inequality(new Factor((atom.sign() > 0) == holds ? p : p.negate(), holds));
    }

    /** What stands in the sum for the factor of an inequality, from which it must follow. */
    protected Factor inequality(Factor factor) {
        return factor;
    }
}
