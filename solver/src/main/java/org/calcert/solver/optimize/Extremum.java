package org.calcert.solver.optimize;

import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What is proved of one objective. A value or bound is a constant or an algebraic variable.
 *
 * @param model the best solution that was found
 * @param value the optimum, or for a gap a value that the model reaches; null if there is none
 * @param bound no solution is better; null if none is known, as is then the refutation that says so
 */
public record Extremum(
        Kind kind,
        Outcome.Sat model,
        @Nullable RationalPolynomial value,
        @Nullable RationalPolynomial bound,
        @Nullable Step refutation,
        @Nullable Approach approach) {
    /** The last two leave a gap between value and bound. */
    public enum Kind {
        ATTAINED,
        APPROACHED,
        UNBOUNDED,
        WITHIN_TOLERANCE,
        OPEN
    }

    /** Whether it is proved that there is no optimal solution, among which to optimize a later objective. */
    public boolean isUnattained() {
        return approach != null;
    }
}
