/** Answers one query: reuses what earlier ones left, and runs the strategies in turn under growing budgets. */
package org.calcert.solver.search.engine;
