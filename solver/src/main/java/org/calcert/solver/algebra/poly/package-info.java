/** Exact rationals and multivariate polynomials. All are immutable, and none knows of a variable order. */
package org.calcert.solver.algebra.poly;
