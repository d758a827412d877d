package org.calcert.checker.part.optimum;

import org.calcert.checker.formula.Violation;
import org.calcert.checker.script.Objectives.Objective;

/**
 * What is verified of one objective.
 *
 * @param reached the literal that says that a solution is at least as good as one that was shown, or 0 if none was
 */
record Progress(String phrase, boolean settled, int reached) {
    /** For an objective without evidence. It is undefined if no solution is optimal for those before it. */
    static Progress none(Objective objective, boolean undefined) {
        return new Progress("line " + objective.line() + (undefined ? " is undefined" : " is open"), undefined, 0);
    }

    /** What the solutions keep while later objectives are optimized. */
    int kept() {
        Violation.unless(reached != 0, Optima.RULE, "the objective before it has reached no value");
        return reached;
    }
}
