/**
 * The Java interface of Calcert, a solver for nonlinear real arithmetic whose answers come with checkable evidence.
 * Start with {@link org.calcert.solver.api.Solver}. No method takes or returns null.
 */
package org.calcert.solver.api;
