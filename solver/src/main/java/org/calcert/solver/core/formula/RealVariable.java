package org.calcert.solver.core.formula;

import org.calcert.solver.algebra.poly.RationalPolynomial;

/** What a variable of a polynomial stands for. */
public sealed interface RealVariable {
    /** Whether it stands for a term, and so has defining clauses. */
    default boolean isAuxiliary() {
        return !(this instanceof Declared || this instanceof Bound);
    }

    /** A constant of the script. */
    record Declared(String name) implements RealVariable {}

    /** A real {@code ite}. */
    record Choice(Literal condition, RationalPolynomial then, RationalPolynomial otherwise) implements RealVariable {}

    /** A division whose denominator is not a nonzero constant. */
    record Quotient(RationalPolynomial numerator, RationalPolynomial denominator) implements RealVariable {}

    /** The nonnegative root of a nonnegative radicand, and some function of a negative one. */
    record SquareRoot(RationalPolynomial radicand) implements RealVariable {}

    /** A variable that a quantifier binds. Its name is for people: two of one name differ. */
    record Bound(String name) implements RealVariable {}

    /** A number that a script writes as a root. */
    record Algebraic(IndexedRoot root) implements RealVariable {}
}
