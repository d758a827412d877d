package org.calcert.checker.rule;

import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** A sum is the zero polynomial, yet positive under the assumed literals; so these cannot all hold. */
final class CombinationRule {
    private static final String RULE = "combination";

    private CombinationRule() {}

    static void verify(Step.Combination step, Clause clause, Definitions definitions) {
        Sum sum = Equations.sum(step.equations(), clause, definitions, RULE);
        boolean positive = false;
        for (Step.Summand summand : step.summands()) {
            Violation.unless(summand.coefficient().numerator().signum() > 0, RULE, "a coefficient is not positive");
            Fraction product = Definitions.constant(summand.coefficient());
            boolean strict = summand.square() == 0;
            if (summand.square() != 0) {
                Fraction base = definitions.polynomial(summand.square());
                product = product.multiply(base).multiply(base);
            }
            for (int literal : summand.factors()) {
                Definitions.Atom atom = definitions.atom(literal);
                if (atom == null || (atom.sign() == 0 && literal > 0)) {
                    throw new Violation(RULE, "literal " + literal + " cannot be a factor");
                } else if (!clause.assumes(definitions.literal(literal))) {
                    throw new Violation(RULE, "factor " + literal + " is not assumed");
                }
                product = product.multiply(factor(atom, literal > 0));
                strict &= literal > 0 || atom.sign() == 0;
            }
            positive |= strict;
            sum.add(product);
        }
        Violation.unless(positive, RULE, "no summand is strictly positive");
        Violation.unless(sum.total().numerator().isZero(), RULE, "the sum is not zero");
    }

    /** The polynomial that the literal makes nonnegative. */
    private static Fraction factor(Definitions.Atom atom, boolean holds) {
        Fraction p = atom.polynomial();
        if (atom.sign() == 0) {
            return p.multiply(p);
        }
        return (atom.sign() > 0) == holds ? p : p.negate();
    }
}
