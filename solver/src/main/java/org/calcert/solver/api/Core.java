package org.calcert.solver.api;

import java.util.List;

/**
 * A part of a query that is unsatisfiable by itself.
 *
 * @param assertions its assertions, named or not, in the order in which they were made
 * @param names the names of those that have one
 * @param assumptions its assumptions
 */
public record Core(List<BoolTerm> assertions, List<String> names, List<BoolTerm> assumptions) {
    /** Copies the lists. */
    public Core {
        assertions = List.copyOf(assertions);
        names = List.copyOf(names);
        assumptions = List.copyOf(assumptions);
    }
}
