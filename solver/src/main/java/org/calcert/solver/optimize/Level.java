package org.calcert.solver.optimize;

import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/**
 * A cost, with the objective's value at that cost.
 *
 * @param value a constant or an algebraic variable, so that equal levels have equal values
 */
record Level(Real cost, RationalPolynomial value) {
    boolean isAt(@Nullable Level other) {
        return other != null && value.equals(other.value);
    }

    boolean isBelow(Level other) {
        return !isAt(other) && cost.compareTo(other.cost) < 0;
    }

    /** Rationals that enclose the cost and are at most this far apart, the lower first. */
    Rational[] enclosure(Rational width) {
        while (cost.upper().subtract(cost.lower()).compareTo(width) > 0) {
            cost.refine();
        }
        return new Rational[] {cost.lower(), cost.upper()};
    }
}
