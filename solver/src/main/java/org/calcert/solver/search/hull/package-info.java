/** Linear constraints that hold in every case of a disjunction, so that the simplex knows them before any case is chosen. */
package org.calcert.solver.search.hull;
