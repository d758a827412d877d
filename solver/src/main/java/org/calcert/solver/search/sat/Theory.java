package org.calcert.solver.search.sat;

import java.util.List;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** A decision procedure that follows the trail of a {@link Sat}. */
public interface Theory {
    /**
     * Takes in the new part of the trail.
     *
     * @param implied receives clauses that have become unit; the theory is asked again after they are propagated
     * @param pauseAt the mark of {@link org.calcert.solver.work.Work#spent} after which it may return with its work unfinished
     * @return a clause that the trail falsifies, or null
     */
    @Nullable
    Step propagate(List<Step> implied, long pauseAt);

    /** Forgets all but the first literals of the trail. */
    void backtrack(int trailSize);

    /** The literal or its negation, whichever is the cheaper decision; the argument has the saved phase. */
    Literal prefer(Literal literal);
}
