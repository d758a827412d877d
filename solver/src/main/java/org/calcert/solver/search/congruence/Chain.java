package org.calcert.solver.search.congruence;

import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/**
 * Why the first of some nodes equals the last: each equals the next.
 *
 * @param links for each node but the last, the equation of it and the next; null if the two are congruent
 */
record Chain(ENode[] nodes, @Nullable Literal[] links) {
    ENode first() {
        return nodes[0];
    }

    ENode last() {
        return nodes[nodes.length - 1];
    }
}
