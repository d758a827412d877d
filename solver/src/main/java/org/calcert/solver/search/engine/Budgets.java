package org.calcert.solver.search.engine;

import static org.calcert.solver.search.portfolio.Portfolio.FIRST_BUDGET;

/** The work that the engine gives its own means. A part's weight is the number of its formulas and variables. */
final class Budgets {
    /** For the live solver to propagate a query's changes, before anything else is tried. */
    static final long PROPAGATION = 200_000;

    /** A repair gives up when its free leaves reach more than one in so many of their part's formulas. */
    static final int REPAIR_FRACTION = 4;

    /** After so many failures in a row, repair is tried no less often. */
    static final int MOST_FAILED_REPAIRS = 8;

    private Budgets() {}

    /** What the live solver gets for a linear part before a portfolio is made: several times the cost of making it. */
    static long headStart(long weight) {
        return 20 * FIRST_BUDGET + Math.min(5000 * weight, 100 * FIRST_BUDGET + 200 * weight);
    }

    /** What a part gets in a round when several take turns: at least enough to solve it if it is easy. */
    static long turn(int round, long weight) {
        return Math.max(FIRST_BUDGET << Math.min(round, 24), 200 * weight);
    }

    /** A small part is solved anew as fast as it is repaired, the more so by the live solver. */
    static boolean isWorthRepair(long weight, boolean linear) {
        return weight >= (linear ? 300 : 60);
    }

    /** About the least that a search of the whole part costs. */
    static long repair(long weight, boolean linear) {
        return linear ? FIRST_BUDGET / 10 + 4 * weight : FIRST_BUDGET + 300 * weight;
    }
}
