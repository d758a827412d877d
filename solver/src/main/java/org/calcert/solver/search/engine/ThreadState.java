package org.calcert.solver.search.engine;

import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.covering.CellStore;

/** What one thread has from query to query. The memory is that of all threads. */
record ThreadState(
        Context context, CellStore cells, EngineOptions options, Memory memory, KeptSimplification simplification) {
    ThreadState(Context context, EngineOptions options, Memory memory) {
        this(context, new CellStore(), options, memory, new KeptSimplification());
    }
}
