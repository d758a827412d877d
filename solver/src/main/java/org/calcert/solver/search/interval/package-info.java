/** Certified interval propagation over monomials, which refutes conjunctions by sign and magnitude alone. */
package org.calcert.solver.search.interval;
