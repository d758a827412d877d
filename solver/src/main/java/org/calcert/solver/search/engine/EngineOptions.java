package org.calcert.solver.search.engine;

import org.calcert.solver.search.covering.Closure;

/**
 * How to search.
 *
 * @param coveringOnly leave all arithmetic to coverings: no substitution, simplex, lemmas or guessing
 * @param declaredOrder use the variables in the order of their indices, and no other
 * @param threads how many strategies run at once
 */
public record EngineOptions(Closure closure, boolean coveringOnly, boolean declaredOrder, int threads) {
    public static final EngineOptions DEFAULT = new EngineOptions(Closure.SLACK, false, false, 1);
}
