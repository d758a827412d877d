package org.calcert.solver.search.combination;

import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** A search for the proof that some constraints cannot all hold. It can be paused. */
interface Refuter {
    /**
     * Goes on for about the given work. It may return at once, if its next step needs a greater budget.
     *
     * @return a clause of negated constraints that rests on no assertion; null if none was found yet
     */
    @Nullable
    Step run(long budget);

    boolean isExhausted();
}
