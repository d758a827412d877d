package org.calcert.checker.part.quantifier;

import java.util.List;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** Literals that follow from a body, and in which none of its variables is free, follow from the {@code exists}. */
final class GeneralizeRule {
    private static final String RULE = "generalize";

    private GeneralizeRule() {}

    static void verify(Definitions.Exists exists, Clause premise, Clause clause, Formulas formulas) {
        Violation.unless(clause.assumes(exists.literal()), RULE, "the clause lacks the negated formula");
        for (int literal : premise.literals()) {
            if (literal != -exists.body()) {
                Violation.unless(clause.contains(literal), RULE, "the clause lacks a literal of the premise");
                boolean free = formulas.isAnyFree(exists.variables(), List.of(literal));
                Violation.unless(!free, RULE, "a variable is free beside the body");
            }
        }
    }
}
