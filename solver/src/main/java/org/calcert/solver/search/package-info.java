/** The techniques that find models and refutations, and the engine that runs them. */
package org.calcert.solver.search;
