package org.calcert.solver.search.sat;

import org.jspecify.annotations.Nullable;

/** A decision procedure that follows a {@link Trail}, and speaks of literals by their codes. */
public interface Theory {
    /**
     * Takes in the new part of the trail and may extend it by {@link Trail#imply}, after which it is asked again.
     *
     * @param thorough false if only cheap conflicts need be found, because it will be asked again before any decision
     * @param pauseAt the mark of {@link org.calcert.solver.work.Work#spent} after which it may return with its work unfinished
     * @return a clause that the trail falsifies, or null
     */
    @Nullable
    Clause propagate(boolean thorough, long pauseAt);

    /** For a literal that it implied, a clause of that and of literals that were false before. Few are asked for. */
    Clause explain(int code);

    /** Forgets all but the first literals of the trail. */
    void backtrack(int trailSize);

    /** 1 if to make the literal true would cost nothing, −1 if that holds of its negation, 0 if it is not the theory's. */
    int preference(int code);
}
