package org.calcert.solver.search.covering;

import org.calcert.solver.core.proof.Covering.Cell;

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
}
