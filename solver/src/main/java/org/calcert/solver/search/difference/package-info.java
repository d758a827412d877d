/** Problems whose constraints all compare two variables, as in x − y ≤ 3, by shortest paths in place of a tableau. */
package org.calcert.solver.search.difference;
