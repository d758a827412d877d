package org.calcert.solver.core.formula;

import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;

/** The value of a function at all its arguments: a tree of comparisons, with polynomials in its parameters as leaves. */
public sealed interface Piecewise {
    /** A leaf. */
    record Piece(RationalPolynomial value) implements Piecewise {}

    /** Asks whether the argument at a place equals a number, or else whether it is less. */
    record Split(int place, boolean isEquation, Rational number, Piecewise then, Piecewise otherwise)
            implements Piecewise {}
}
