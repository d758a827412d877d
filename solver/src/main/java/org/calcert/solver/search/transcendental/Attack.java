package org.calcert.solver.search.transcendental;

import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** One way to answer a {@link Question}. It is run again and again, in turns with the others. */
interface Attack {
    /** Goes on for about so much work; null if there is no answer yet. */
    @Nullable
    Outcome run(long budget);

    /** Whether more work would be in vain. */
    boolean isExhausted();
}
