package org.calcert.solver.search.engine;

import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.portfolio.Workbench;

/** What one thread has from query to query. */
record ThreadState(Workbench bench, KeptSimplification simplification) {
    Context context() {
        return bench.context();
    }
}
