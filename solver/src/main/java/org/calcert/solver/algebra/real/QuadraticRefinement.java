package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Abbott's quadratic interval refinement in approximate arithmetic: a secant proposes a much smaller bracket, and two
 * signs confirm it. A sign that stays open, as at a rational root in disguise, only raises the precision.
 */
final class QuadraticRefinement {
    private static final int MIN_GAIN = 4;

    private final Root root;
    private final int target;
    private int precision;
    /** The polynomial's values at the ends of the bracket, where known. */
    private @Nullable DyadicInterval below;

    private @Nullable DyadicInterval above;

    private QuadraticRefinement(Root root, int target) {
        this.root = root;
        this.target = target;
    }

    static void narrow(Root root, int bits) {
        new QuadraticRefinement(root, bits).run();
    }

    private void run() {
        int gain = Math.max(MIN_GAIN, root.accuracy() - MIN_GAIN);
        while (root.accuracy() < target) {
            int accuracy = Math.max(0, root.accuracy());
            gain = Math.min(gain, target - accuracy + MIN_GAIN);
            // Enough for the step after this one too, which can then keep the values at the ends.
            precision = Math.min(target + MIN_GAIN, accuracy + 3 * gain) + root.slack;
            if (root.accuracy() < 2) {
                bisect();
            } else if (secant(gain)) {
                gain *= 2;
            } else {
                gain = Math.max(MIN_GAIN, gain / 2);
                bisect();
                bisect();
            }
        }
    }

    /** Halves the bracket, or the range of exponents if the ends are orders of magnitude apart. */
    private void bisect() {
        DyadicInterval bracket = root.interval();
        int small = Math.min(bracket.low().bitLength(), bracket.high().bitLength());
        int large = Math.max(bracket.low().bitLength(), bracket.high().bitLength());
        int unit = large - small > 3
                ? (small + large) / 2 - 2
                : bracket.high().subtract(bracket.low()).bitLength() - 4;
        BigInteger middle = large - small > 3
                ? BigInteger.valueOf(4L * bracket.sign())
                : bracket.low().add(bracket.high()).shiftRight(unit + 1);
        // At most one of two points is the root, so a high enough precision gets on.
        if (!cut(middle, bracket.exponent() + unit) && !cut(middle.add(BigInteger.ONE), bracket.exponent() + unit)) {
            raisePrecision();
        }
    }

    private void raisePrecision() {
        precision += root.slack;
        root.slack *= 2;
    }

    /** Tries for a bracket about 2^gain times narrower. */
    private boolean secant(int gain) {
        DyadicInterval bracket = root.interval();
        BigInteger fraction = crossing(gain + 4);
        for (boolean fresh = false; fraction == null; fresh = true) {
            if (fresh) {
                raisePrecision();
            }
            below = root.definition.valueAt(bracket.lowEnd(), precision);
            above = root.definition.valueAt(bracket.highEnd(), precision);
            fraction = crossing(gain + 4);
        }
        BigInteger width = bracket.high().subtract(bracket.low());
        int unit = width.bitLength() - gain;
        BigInteger cell =
                bracket.low().shiftLeft(gain + 4).add(width.multiply(fraction)).shiftRight(gain + 4 + unit);
        int exponent = bracket.exponent() + unit;
        boolean decided = cut(cell.subtract(BigInteger.ONE), exponent);
        decided &= cut(cell.add(BigInteger.TWO), exponent);
        if (!decided) {
            raisePrecision();
        }
        DyadicInterval narrower = root.interval();
        return narrower.high().subtract(narrower.low()).bitLength() + narrower.exponent() <= exponent + 2;
    }

    /** Where the secant crosses zero, in 2^-bits of the bracket; null if the values at the ends are too vague. */
    private @Nullable BigInteger crossing(int bits) {
        if (below == null || above == null) {
            return null;
        }
        int unit = Math.max(below.magnitude(), above.magnitude()) - bits - 8;
        BigInteger first = below.lowAt(unit);
        BigInteger second = above.lowAt(unit);
        BigInteger error =
                below.highAt(unit).subtract(first).add(above.highAt(unit).subtract(second));
        BigInteger total = first.abs().add(second.abs());
        if (total.bitLength() <= error.bitLength() + bits) {
            return null;
        }
        return Integers.divide(first.abs().shiftLeft(bits), total);
    }

    /** Moves an end of the bracket to the point, if that is inside. False if its sign stays open. */
    private boolean cut(BigInteger mantissa, int exponent) {
        Work.spend(30);
        DyadicInterval point = DyadicInterval.exactly(mantissa, exponent);
        DyadicInterval bracket = root.interval();
        if (point.compareToStart(bracket) <= 0 || bracket.compareToStart(point) <= 0) {
            return true;
        }
        DyadicInterval value = root.definition.valueAt(point, precision);
        if (value.sign() == root.bracket.signBelow()) {
            below = value;
            root.narrow(DyadicInterval.spanning(point, bracket));
        } else if (value.sign() != 0) {
            above = value;
            root.narrow(DyadicInterval.spanning(bracket, point));
        }
        return value.sign() != 0;
    }
}
