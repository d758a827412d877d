package org.calcert.checker.part.box;

import java.math.BigInteger;
import org.calcert.certificate.Rational;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/** A variable that a box gives an interval. The ends are kept exactly. */
final class Coordinate implements Comparable<Coordinate> {
    private final int variable;
    private final Elementary arithmetic;

    /** Null stands for infinity. */
    private @Nullable Rational lower;

    private @Nullable Rational upper;

    /** How often the interval was set. */
    long changes;

    /** Its upper end is at least the distance from the midpoint to an end, once the enclosure is current and smooth. */
    Range radius;

    final Enclosure enclosure;

    Coordinate(int variable, Elementary arithmetic) {
        this.variable = variable;
        this.arithmetic = arithmetic;
        this.radius = arithmetic.precision.line();
        this.enclosure = new Enclosure(arithmetic, new Coordinate[] {this}) {
            @Override
            void compute() {
                Violation.unless(
                        lower == null || upper == null || compare(lower, upper) <= 0,
                        BoxRule.RULE,
                        "a coordinate's interval is empty");
                range = arithmetic.precision.between(enclose(lower), enclose(upper));
                centre = lower == null || upper == null ? null : halfSum(upper, 1, lower);
                radius = lower == null || upper == null ? range : halfSum(upper, -1, lower);
                slopes[0] = arithmetic.one;
            }
        };
    }

    static int compare(Rational a, Rational b) {
        return crossSum(a, -1, b).signum();
    }

    /** The numerator of a + sign·b over the product of the denominators. */
    private static BigInteger crossSum(Rational a, int sign, Rational b) {
        Worker.spend(100 + size(a) * size(b) / 500);
        BigInteger right = b.numerator().multiply(a.denominator());
        return a.numerator().multiply(b.denominator()).add(sign > 0 ? right : right.negate());
    }

    private static long size(Rational a) {
        return (long) a.numerator().bitLength() + a.denominator().bitLength();
    }

    private Range halfSum(Rational a, int sign, Rational b) {
        return arithmetic.precision.of(
                crossSum(a, sign, b), a.denominator().multiply(b.denominator()).shiftLeft(1));
    }

    private @Nullable Range enclose(@Nullable Rational end) {
        return end == null ? null : arithmetic.precision.of(end.numerator(), end.denominator());
    }

    @Nullable
    Rational lower() {
        return lower;
    }

    @Nullable
    Rational upper() {
        return upper;
    }

    void set(@Nullable Rational newLower, @Nullable Rational newUpper) {
        lower = newLower;
        upper = newUpper;
        changes++;
    }

    /** Whether a point lies strictly between the ends. */
    boolean surrounds(Rational point) {
        return (lower == null || compare(lower, point) < 0) && (upper == null || compare(point, upper) < 0);
    }

    @Override
    public int compareTo(Coordinate other) {
        return Integer.compare(variable, other.variable);
    }
}
