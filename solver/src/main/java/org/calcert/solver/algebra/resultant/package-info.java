/** Resultants, discriminants and subresultants of polynomials over the integers. */
package org.calcert.solver.algebra.resultant;
