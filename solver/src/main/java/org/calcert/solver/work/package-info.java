/** Counts work, so that budgets are reproducible, and stops a computation that is cancelled or over budget. */
package org.calcert.solver.work;
