/** Real algebraic numbers: signs of polynomials at them, and real roots over them. */
package org.calcert.solver.algebra.real;
