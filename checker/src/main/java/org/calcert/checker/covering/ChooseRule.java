package org.calcert.checker.covering;

import java.util.Set;
import org.calcert.certificate.Covering;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/**
 * One cell is enough for a bound variable that can be changed to a point of it. Such a point exists all over the
 * enclosing cell, because every cell's bounds are delineated and kept apart.
 */
final class ChooseRule {
    private static final String RULE = "choose";

    private ChooseRule() {}

    static void verify(Covering covering, Context context, Trail trail, Definitions definitions) {
        context.requireUntouched(Set.of(definitions.bound(covering.variable())), trail, RULE);
        Violation.unless(covering.cells().size() == 1, RULE, "there is not exactly one cell");
        Violation.unless(!covering.cells().get(0).closed(), RULE, "the chosen cell is closed");
    }
}
