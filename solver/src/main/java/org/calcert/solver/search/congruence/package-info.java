/** Equality with uninterpreted functions: an e-graph that explains itself, and its combination with arithmetic. */
package org.calcert.solver.search.congruence;
