package org.calcert.solver.algebra.real;

import java.util.Arrays;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Compares numbers that floating point cannot tell apart, and finds rationals between numbers. */
final class Comparison {
    private static final int FIRST_BITS = 10;

    private Comparison() {}

    /** At least one of the two is held as a root. */
    static int compare(Real a, Real b) {
        // The second lends its definition to the exact test, so it should have the simpler one.
        if (b.isRational()
                || (!a.isRational()
                        && a.root().definition.degree() < b.root().definition.degree())) {
            return -compare(b, a);
        }
        if (a.isKnownEqual(b)) {
            return 0;
        }
        // Over the rationals the exact test is cheaper than leaving floating point; in a tower it is dearer.
        boolean absolute = b.root().definition.isAbsolute()
                && (a.isRational() || a.root().definition.isAbsolute());
        int exactAt = absolute ? 4 * FIRST_BITS : 16 * FIRST_BITS;
        for (int bits = FIRST_BITS; ; bits *= 2) {
            int order = separation(a, b);
            if (order != 0) {
                return order;
            }
            if (bits == exactAt && areEqual(a, b)) {
                if (!a.isRational()) {
                    a.root().rememberEqual(b.root());
                }
                return 0;
            }
            if (!a.isRational()) {
                a.enclosure(bits);
            }
            b.enclosure(bits);
        }
    }

    /** The order if the enclosures show it, else zero. Roots lie strictly inside theirs. */
    private static int separation(Real a, Real b) {
        Work.spend(20);
        DyadicInterval second = b.root().interval();
        if (a.isRational()) {
            return a.rational().compareTo(second.lower()) <= 0
                    ? -1
                    : a.rational().compareTo(second.upper()) >= 0 ? 1 : 0;
        }
        DyadicInterval first = a.root().interval();
        return first.compareToStart(second) <= 0 ? -1 : second.compareToStart(first) <= 0 ? 1 : 0;
    }

    /** Whether a is a root of b's definition and lies in b's bracket. */
    private static boolean areEqual(Real a, Real b) {
        Definition definition = b.root().definition;
        DyadicInterval bracket = b.root().interval();
        Real[] point = Arrays.copyOf(definition.parents, definition.main() + 1);
        point[definition.main()] = a;
        if (!Signs.isZero(definition.polynomial, point)) {
            return false;
        }
        // The ends of the bracket are no roots, so a is at neither.
        while (true) {
            if (a.upper().compareTo(bracket.lower()) <= 0 || a.lower().compareTo(bracket.upper()) >= 0) {
                return false;
            }
            if (a.lower().compareTo(bracket.lower()) >= 0 && a.upper().compareTo(bracket.upper()) <= 0) {
                return true;
            }
            a.refine();
        }
    }

    static Rational simplestBetween(@Nullable Real low, @Nullable Real high) {
        Work.spend(5);
        if (low != null && high != null && low.compareTo(high) >= 0) {
            throw new IllegalArgumentException("empty interval (" + low + ", " + high + ")");
        }
        if (low != null && low.signum() >= 0) {
            return beyond(low, high, 1);
        }
        return high != null && high.signum() <= 0 ? beyond(high, low, -1) : Rational.ZERO;
    }

    /** The simplest rational past the bound that is nearer to zero, in the given direction. */
    private static Rational beyond(Real nearBound, @Nullable Real farBound, int direction) {
        double integer = Math.floor(direction > 0 ? nearBound.low : -nearBound.high) + 1;
        if (Math.abs(integer) < 0x1p50
                && integer > (direction > 0 ? nearBound.high : -nearBound.low)
                && (farBound == null || integer < (direction > 0 ? farBound.low : -farBound.high))) {
            return Rational.of((long) (integer * direction));
        }
        Real near = nearBound;
        Real far = farBound;
        while (true) {
            // The simplest of a larger interval is the answer if it is inside.
            Rational from = direction > 0 ? near.lower() : near.upper().negate();
            Rational to = far == null
                    ? from.add(Rational.of(2))
                    : direction > 0 ? far.upper() : far.lower().negate();
            Rational size = Rational.simplestBetween(from, to);
            Real candidate = Real.of(direction > 0 ? size : size.negate());
            int pastNear = direction * candidate.compareTo(near);
            int beforeFar = far == null ? 1 : direction * far.compareTo(candidate);
            if (pastNear > 0 && beforeFar > 0) {
                return candidate.rational();
            }
            near = pastNear == 0 ? candidate : near;
            far = beforeFar == 0 ? candidate : far;
            if (pastNear < 0) {
                near.refine();
            } else if (beforeFar < 0 && far != null) {
                far.refine();
            }
        }
    }
}
