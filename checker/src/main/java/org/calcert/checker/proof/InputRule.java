package org.calcert.checker.proof;

import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;

/** An input step claims an assertion. Whether that is active is asked by each answer that rests on it. */
final class InputRule {
    private InputRule() {}

    /** Returns the claimed literal. */
    static int verify(Clause clause) {
        int[] literals = clause.literals();
        Violation.unless(literals.length <= 1, "input", "the clause has more than one literal");
        return literals.length == 0 ? Formulas.FALSE : literals[0];
    }
}
