package org.calcert.solver.search.box;

import java.math.BigInteger;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The interval of one coordinate of a box.
 *
 * @param lower null if it is infinite
 * @param centre holds its midpoint; the range if it is unbounded
 * @param spread holds the differences of its points from the midpoint; null if it is a point or unbounded
 */
public record Side(
        @Nullable Rational lower,
        @Nullable Rational upper,
        Enclosure range,
        Enclosure centre,
        @Nullable Enclosure spread) {
    private static final Rational HALF = Rational.of(1, 2);

    public static Side of(Arithmetic arithmetic, @Nullable Rational lower, @Nullable Rational upper) {
        Work.spend(30);
        Enclosure range = arithmetic.between(lower, upper);
        if (lower == null || upper == null || lower.equals(upper)) {
            return new Side(lower, upper, range, range, null);
        }
        Rational radius = upper.subtract(lower).multiply(HALF);
        return new Side(
                lower, upper, range, arithmetic.number(lower.add(radius)), arithmetic.between(radius.negate(), radius));
    }

    /** Some one number of the enclosure, which is not known exactly. */
    public static Side at(Enclosure value) {
        return new Side(null, null, value, value, null);
    }

    /** A short number near the midpoint; if there is no such, one that is ever farther out. Not for a point. */
    public Rational cut() {
        if (lower == null) {
            return upper == null ? Rational.ZERO : beyond(upper.negate()).negate();
        } else if (upper == null) {
            return beyond(lower);
        }
        Rational width = upper.subtract(lower);
        int place = width.numerator().bitLength() - width.denominator().bitLength() - 5;
        Rational grid = Rational.dyadic(BigInteger.ONE, place);
        return lower.add(upper).multiply(HALF).divide(grid).add(HALF).floor().multiply(grid);
    }

    private static Rational beyond(Rational end) {
        Rational next = end.floor().add(Rational.ONE);
        return end.signum() < 0 ? Rational.ZERO : next.multiply(next);
    }
}
