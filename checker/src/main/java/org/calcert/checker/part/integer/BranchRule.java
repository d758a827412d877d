package org.calcert.checker.part.integer;

import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;

/** An integral polynomial has no value strictly between 0 and 1. */
final class BranchRule {
    private static final String RULE = "branch";

    private BranchRule() {}

    static void verify(Fraction p, Clause clause, Formulas formulas) {
        Violation.unless(Sort.INT.admits(p, formulas), RULE, "the polynomial is not integral");
        Violation.unless(
                clause.contains(-formulas.atom(1, p), -formulas.atom(-1, p.subtract(Fraction.ONE))),
                RULE,
                "the clause does not say that the polynomial is at most 0 or at least 1");
    }
}
