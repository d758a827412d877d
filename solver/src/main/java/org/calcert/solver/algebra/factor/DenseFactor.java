package org.calcert.solver.algebra.factor;

import java.math.BigInteger;

/** A primitive polynomial in one variable, by ascending power, and how often it divides. */
record DenseFactor(BigInteger[] coefficients, int exponent) {
    int degree() {
        return coefficients.length - 1;
    }
}
