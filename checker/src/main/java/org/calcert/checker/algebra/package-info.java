/** Exact polynomials, resultants and real algebraic numbers. Knows nothing of scripts or certificates. */
package org.calcert.checker.algebra;
