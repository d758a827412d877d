package org.calcert.solver.search.sat;

/**
 * Says when a search starts over, in two modes that take ever longer turns (after Oh, and CaDiCaL). The focused mode restarts
 * whenever the learned clauses get worse than usual, and follows the latest conflicts. The stable mode seldom restarts and has a
 * long memory, which suits counting arguments and satisfiable problems. Easy queries end before it has its first turn.
 */
final class Restarts {
    /** In conflicts: the least time between restarts in each mode, and the length of the first turn. */
    private static final int FOCUSED_GAP = 20;

    private static final int STABLE_GAP = 256;
    private static final int FIRST_TURN = 1000;

    private long conflicts;
    private long nextRestart = FOCUSED_GAP;
    private long nextTurn = FIRST_TURN;
    private long turns;
    private int stableRestarts;

    /** Moving averages of the learned clauses' glue. */
    private double recentGlue;

    private double usualGlue;

    long conflicts() {
        return conflicts;
    }

    /** For a new query. */
    void reset() {
        turns = 0;
        stableRestarts = 0;
        nextRestart = conflicts + FOCUSED_GAP;
        nextTurn = conflicts + FIRST_TURN;
    }

    private boolean isStable() {
        return turns % 2 == 1;
    }

    /** The factor by which each conflict makes the earlier ones count less. */
    double decay() {
        return isStable() ? 0.99 : 0.95;
    }

    /** Counts a conflict, given the glue of its clause, and says whether to restart. */
    boolean isDue(int glue) {
        conflicts++;
        recentGlue += (glue - recentGlue) / Math.min(conflicts, 32);
        usualGlue += (glue - usualGlue) / Math.min(conflicts, 4096);
        if (conflicts >= nextTurn) {
            long round = ++turns / 2 + 1;
            nextTurn = conflicts + FIRST_TURN * round * round * (isStable() ? 2 : 1);
        }
        if (conflicts < nextRestart || !isStable() && recentGlue <= 1.1 * usualGlue) {
            return false;
        }
        nextRestart =
                conflicts + (isStable() ? (long) STABLE_GAP * Integer.lowestOneBit(++stableRestarts) : FOCUSED_GAP);
        return true;
    }
}
