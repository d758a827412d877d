package org.calcert.checker.part.covering;

import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** The body of an assumed {@code exists} may be assumed, since its variables can be changed to a witness. */
final class OpenRule {
    private OpenRule() {}

    /** Returns the literal that is added to the context. */
    static int verify(Definitions.Exists exists, Context context, Trail trail) {
        Violation.unless(context.assumes(exists.literal()), "open", "the formula is not assumed");
        context.requireUntouched(exists.variables(), trail, "open");
        return exists.body();
    }
}
