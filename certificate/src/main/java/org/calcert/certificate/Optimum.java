package org.calcert.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code sat} says of one objective. A value or bound is the id of a polynomial, and a refutation that of a step.
 * Where a model is null, the entry's serves.
 */
public sealed interface Optimum {
    /** A solution has this value, and none is better. */
    record Attained(int value, @Nullable Model model, int refutation) implements Optimum {}

    /** Solutions come arbitrarily close to this value, but all are worse. */
    record Approached(int value, int refutation, Approach approach) implements Optimum {}

    /** Solutions are better than any number. */
    record Unbounded(Approach approach) implements Optimum {}

    /** A solution is at least as good as the value, and none is better than the bound. An id is 0 where it is missing. */
    record Between(int value, @Nullable Model model, int bound, int refutation) implements Optimum {
        public Between {
            if ((value == 0 && model != null) || (bound == 0) != (refutation == 0)) {
                throw new IllegalArgumentException("a model needs a value, and a bound goes with a refutation");
            }
        }
    }

    /** Why solutions get as good as one likes, short of the optimum. */
    sealed interface Approach {}

    /** Solutions that depend on a whole number t, which grows without bound. */
    record Path(Model model, List<Move> moves) implements Approach {}

    /** Adds coefficient·t^power to a variable's value. */
    record Move(int variable, Rational coefficient, int power) {}

    /** Refutes that solutions stay away from the optimum, as these constants of the script vary. */
    record Limit(int[] constants, int refutation) implements Approach {}
}
