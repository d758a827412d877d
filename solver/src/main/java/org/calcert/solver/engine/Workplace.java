package org.calcert.solver.engine;

import org.calcert.solver.covering.CellStore;
import org.calcert.solver.problem.Context;

/** What one thread has from query to query. The memory is that of all threads. */
record Workplace(Context context, CellStore cells, EngineOptions options, Memory memory) {}
