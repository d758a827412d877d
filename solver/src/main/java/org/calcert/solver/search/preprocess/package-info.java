/** Certified simplification before the search: unit propagation and equality substitution. */
package org.calcert.solver.search.preprocess;
