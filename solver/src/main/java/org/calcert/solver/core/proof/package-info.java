/** Proof steps as a graph in memory. What no answer and no kept clause rests on is garbage, so is never written. */
package org.calcert.solver.core.proof;
