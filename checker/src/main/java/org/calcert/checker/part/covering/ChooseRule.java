package org.calcert.checker.part.covering;

import java.util.Set;
import org.calcert.certificate.Covering;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/**
 * One cell is enough for a Real bound variable that can be changed to a point of it. Such a point exists all over the
 * enclosing cell, because every cell's bounds are delineated and kept apart.
 */
final class ChooseRule {
    private static final String RULE = "choose";

    private ChooseRule() {}

    static void verify(Covering covering, Context context, Trail trail, Definitions definitions) {
        int variable = definitions.bound(covering.variable());
        Violation.unless(definitions.formulas().node(variable).sort() == Sort.REAL, RULE, "the variable is not Real");
        context.requireUntouched(Set.of(variable), trail, RULE);
        Violation.unless(covering.cells().size() == 1, RULE, "there is not exactly one cell");
        Violation.unless(!covering.cells().get(0).closed(), RULE, "the chosen cell is closed");
    }
}
