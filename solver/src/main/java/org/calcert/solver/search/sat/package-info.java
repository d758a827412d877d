/** Conflict-driven clause learning in which every clause carries its proof step. Knows nothing of arithmetic. */
package org.calcert.solver.search.sat;
