package org.calcert.solver.algebra.real;

import org.jspecify.annotations.Nullable;

/**
 * An interval of numbers of one sign in which a polynomial has exactly one root: a simple one, strictly inside. If
 * {@code exact} is there it is the interval, and the doubles merely enclose it.
 *
 * @param signBelow the polynomial's sign at the lower end
 */
record Bracket(double low, double high, @Nullable DyadicInterval exact, int signBelow) {
    static Bracket of(DyadicInterval interval, int signBelow) {
        return new Bracket(interval.lowDouble(0), interval.highDouble(0), interval, signBelow);
    }

    DyadicInterval interval() {
        return exact != null
                ? exact
                : DyadicInterval.spanning(DyadicInterval.exactly(low), DyadicInterval.exactly(high));
    }

    /** The bracket of the mirrored root of the mirrored polynomial. */
    Bracket mirror() {
        return new Bracket(-high, -low, exact == null ? null : exact.negate(), -signBelow);
    }
}
