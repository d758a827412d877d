package org.calcert.solver.core.formula;

import org.calcert.solver.algebra.poly.RationalPolynomial;

/** What a variable of a polynomial stands for. */
public sealed interface RealVariable {
    /** A constant of the script. */
    record Declared(String name) implements RealVariable {}

    /** A real {@code ite}. */
    record Choice(Literal condition, RationalPolynomial then, RationalPolynomial otherwise) implements RealVariable {}

    /** A division whose denominator is not a nonzero constant. */
    record Quotient(RationalPolynomial numerator, RationalPolynomial denominator) implements RealVariable {}
}
