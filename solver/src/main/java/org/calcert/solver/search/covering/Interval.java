package org.calcert.solver.search.covering;

import org.calcert.solver.core.proof.Covering.Cell;
import org.calcert.solver.work.Statistics;

/**
 * An interval of one variable that has no solution over it, with the cell that it is a slice of.
 *
 * @param owed the conflict's duties, and those that the derivatives rule added
 * @param variables those of the conflict and of the bounds, ascending
 */
record Interval(Cut start, Cut end, Cell cell, Conflict conflict, Duties owed, int[] variables) {
    boolean isSection() {
        return cell.sample() == null;
    }

    boolean dependsOnOrder() {
        return conflict.dependsOnOrder || owed != conflict.duties;
    }

    /** Counts it as a derived cell. */
    void count(Statistics statistics) {
        statistics.add(Statistics.Counter.CELLS, 1);
        statistics.raise(Statistics.Counter.MAX_DEPTH, conflict.depth);
        if (cell.closed()) {
            statistics.add(Statistics.Counter.CLOSED_CELLS, 1);
            statistics.raise(Statistics.Counter.MAX_CLOSED_DEPTH, conflict.depth);
        }
    }
}
