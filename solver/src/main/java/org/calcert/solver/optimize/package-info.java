/**
 * Finds the optima of objectives by queries to an engine, with evidence that nothing is better. A {@code Quest} holds what
 * is known of one objective, and the {@code Narrowing}s take turns to improve its model or raise its bound.
 */
package org.calcert.solver.optimize;
