/**
 * Refutations that are one polynomial identity: multiples of equations from a Gröbner basis, and sums of squares from a
 * semidefinite program.
 */
package org.calcert.solver.search.combination;
