/** Whole values for Int variables, on top of the simplex: branches, cuts, and the lattice of the equations. */
package org.calcert.solver.search.integer;
