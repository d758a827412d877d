package org.calcert.solver.api;

import org.calcert.solver.search.covering.Closure;

/** When a cell of a covering also holds its end points. It bears on the time of a check, never on its answer. */
public enum ClosureMode {
    /** Never. */
    NONE(Closure.NONE),
    /** If it rests on strict constraints only. */
    FLAGS(Closure.FLAGS),
    /** As {@link #FLAGS}, and the search prefers strict constraints and closed cells. */
    PREFER_CLOSED(Closure.PREFER_CLOSED),
    /** As {@link #FLAGS}, and also if one direction makes all its weak constraints strict. The default. */
    SLACK(Closure.SLACK);

    final Closure closure;

    ClosureMode(Closure closure) {
        this.closure = closure;
    }
}
