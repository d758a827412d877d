/** Finds the instances of universal formulas that the terms of a ground solution call for, by their patterns. */
package org.calcert.solver.search.matching;
