package org.calcert.solver.core.problem;

import java.util.List;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** One technique at work on one problem. It is run again and again, with growing budgets, until something is found. */
public interface Strategy {
    /**
     * Goes on for about the given amount of {@link org.calcert.solver.work.Work}.
     *
     * @return null if nothing was found yet
     */
    @Nullable
    Finding run(long budget);

    /** Whether more work would be in vain. */
    default boolean isExhausted() {
        return false;
    }

    /** Clauses that it has derived and that a later query may find useful. May be asked after a cancellation. */
    default List<Step> learnedClauses() {
        return List.of();
    }
}
