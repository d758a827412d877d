package org.calcert.solver.algebra.factor;

import org.calcert.solver.algebra.poly.Polynomial;

/** An irreducible polynomial in primitive form, and how often it divides. */
public record Factor(Polynomial polynomial, int exponent) {}
