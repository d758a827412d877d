package org.calcert.solver.search.engine;

import java.util.Set;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.portfolio.Selection;

/**
 * How to search.
 *
 * @param threads how many strategies run at once
 */
public record EngineOptions(Selection selection, int threads) {
    public static final EngineOptions DEFAULT = new EngineOptions(Closure.SLACK, false, false, 1);

    /** With all techniques that the flags allow. */
    public EngineOptions(Closure closure, boolean coveringOnly, boolean declaredOrder, int threads) {
        this(new Selection(closure, coveringOnly, declaredOrder, Set.of(), Set.of()), threads);
    }

    /** For an engine that must keep to a budget, which only one thread can. */
    public EngineOptions onOneThread() {
        return new EngineOptions(selection, 1);
    }

    public Closure closure() {
        return selection.closure();
    }

    public boolean coveringOnly() {
        return selection.coveringOnly();
    }

    public boolean declaredOrder() {
        return selection.declaredOrder();
    }
}
