package org.calcert.solver.optimize;

import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Interpretation;
import org.jspecify.annotations.Nullable;

/**
 * A cost that solutions are expected to reach or come arbitrarily close to, although none that does is at hand.
 *
 * @param level null for −∞
 * @param start a solution from which it takes only the moving variables to get there
 * @param approach the proof that they come close, if there is one yet
 */
record Prospect(
        @Nullable Level level,
        Interpretation start,
        Set<Integer> moving,
        @Nullable Approach approach) {
    boolean isBelow(Level other) {
        return level == null || level.isBelow(other);
    }

    boolean isBetterThan(Prospect other) {
        boolean same = Objects.equals(value(), other.value());
        return same ? approach != null && other.approach == null : other.level != null && isBelow(other.level);
    }

    private @Nullable RationalPolynomial value() {
        return level == null ? null : level.value();
    }
}
