/** A query as clauses with proofs, and the interface of the strategies that work on it. */
package org.calcert.solver.core.problem;
