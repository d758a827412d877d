package org.calcert.solver.algebra.real;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Descartes' method in the Bernstein basis, in floating point with error bounds. It proves its brackets, or gives up.
 * Every coefficient on the way is a positive combination of the first ones, so rounding errors stay below a fixed share
 * of the same combination of their sizes; the radii carry that share from the start.
 */
final class FloatDescartes {
    private static final int MAX_DEPTH = 44;
    private static final int MAX_DEGREE = 300;
    private static final int EXPONENT_RANGE = 500;
    /** Covers underflow. */
    private static final double TINY = 0x1p-1000;
    /** Stretches the root bound, so that no point of subdivision is a simple number, which could be a root. */
    private static final double STRETCH = 131.0 / 128;

    private final int n;
    private final double[] centres;
    /** These also cover the rounding errors of Horner's rule. */
    private final double[] radii;

    private final List<Bracket> found = new ArrayList<>();

    private FloatDescartes(FloatImage image, int scale, boolean mirrored) {
        n = image.centres().length - 1;
        centres = new double[n + 1];
        radii = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            double centre = Math.scalb(image.centres()[i], -scale);
            centres[i] = mirrored && i % 2 == 1 ? -centre : centre;
            double radius = Math.scalb(image.radii()[i], -scale);
            radii[i] = radius + (Math.abs(centre) + radius) * (n + 2) * 0x1p-52 + TINY;
        }
    }

    /** Brackets for all real roots, ascending; null if floating point does not suffice, or zero may be a root. */
    static @Nullable List<Bracket> isolate(FloatImage image) {
        int n = image.centres().length - 1;
        if (n > MAX_DEGREE || image.sign(0) == 0 || image.sign(n) == 0) {
            return null;
        }
        Work.spend(10 + 4L * n);
        int leading = Math.getExponent(Math.abs(image.centres()[n]) - image.radii()[n]) - 1;
        int scale = leading;
        int bound = -EXPONENT_RANGE;
        for (int i = 0; i < n; i++) {
            int exponent = Math.getExponent(Math.abs(image.centres()[i]) + image.radii()[i]) + 1;
            scale = Math.max(scale, exponent);
            // Fujiwara's bound.
            bound = Math.max(bound, 1 - Math.floorDiv(leading - exponent, n - i));
        }
        if (Math.abs(bound) * n > EXPONENT_RANGE || leading < -1000) {
            return null;
        }
        List<Bracket> brackets = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            if (hasOneSign(image, side)) {
                continue;
            }
            FloatDescartes search = new FloatDescartes(image, scale, side < 0);
            if (!search.start(Math.scalb(STRETCH, bound))) {
                return null;
            }
            for (Bracket bracket : search.found) {
                brackets.add(side < 0 ? 0 : brackets.size(), side < 0 ? bracket.mirror() : bracket);
            }
        }
        return brackets;
    }

    private static boolean hasOneSign(FloatImage image, int side) {
        for (int i = 1, expected = image.sign(0) * side; i < image.radii().length; i++, expected *= side) {
            if (image.radii()[i] != 0 && image.sign(i) != expected) {
                return false;
            }
        }
        return true;
    }

    private boolean start(double bound) {
        Work.spend(5 + n * n / 8);
        double[] values = new double[n + 1];
        double[] errors = new double[n + 1];
        double weight = 1;
        for (int i = 0; i <= n; i++) {
            values[i] = centres[i] * weight;
            errors[i] = (radii[i] + (Math.abs(centres[i]) + radii[i]) * n * (MAX_DEPTH + 8) * 0x1p-52) * weight + TINY;
            weight = weight * bound * (i + 1) / Math.max(1, n - i);
        }
        for (int pass = 1; pass <= n; pass++) {
            for (int i = n; i >= pass; i--) {
                values[i] += values[i - 1];
                errors[i] += errors[i - 1];
            }
        }
        return search(values, errors, 0, bound, 0);
    }

    private boolean search(double[] values, double[] errors, double from, double to, int depth) {
        if (!(Math.abs(values[0]) > errors[0] && Math.abs(values[n]) > errors[n])) {
            return false;
        }
        int variations = 0;
        for (int i = 1; i <= n; i++) {
            variations += Math.abs(values[i]) > errors[i] ? (values[i] > 0 != values[i - 1] > 0 ? 1 : 0) : 2;
        }
        if (variations <= 1) {
            return variations == 0 || polish(from, to, values[0] > 0 ? 1 : -1);
        }
        if (depth == MAX_DEPTH) {
            return false;
        }
        Work.spend(5 + n * n / 8);
        double[] leftValues = split(values);
        double[] leftErrors = split(errors);
        double middle = 0.5 * (from + to);
        return search(leftValues, leftErrors, from, middle, depth + 1) && search(values, errors, middle, to, depth + 1);
    }

    /** De Casteljau's algorithm. Returns the left half and leaves the right half in place. */
    private double[] split(double[] coefficients) {
        double[] left = new double[n + 1];
        for (int pass = 0; pass <= n; pass++) {
            left[pass] = coefficients[0];
            for (int i = 0; i < n - pass; i++) {
                coefficients[i] = 0.5 * (coefficients[i] + coefficients[i + 1]);
            }
        }
        return left;
    }

    /** Newton's method proposes a tight bracket inside the isolating interval, and two proved signs confirm it. */
    private boolean polish(double from, double to, int signBelow) {
        double low = from;
        double high = to;
        double x = 0.5 * (from + to);
        double lastStep = to - from;
        for (int round = 0; round < 200; round++) {
            Work.spend(2 + n / 3);
            double value = 0;
            double slope = 0;
            double error = 0;
            for (int i = n; i >= 0; i--) {
                slope = slope * x + value;
                value = value * x + centres[i];
                error = error * x + radii[i];
            }
            if (Math.abs(value) <= error) {
                double centre = x - value / slope;
                double reach = 2.5 * error / Math.abs(slope) + Math.ulp(x);
                return confirm(Math.max(from, centre - reach), Math.min(to, centre + reach), signBelow);
            }
            if (value * signBelow > 0) {
                low = x;
            } else {
                high = x;
            }
            double next = x - value / slope;
            if (!(next > low && next < high && Math.abs(next - x) < 0.5 * lastStep)) {
                next = low == 0 ? high / 16 : 0.5 * (low + high);
            }
            lastStep = Math.abs(next - x);
            x = next;
        }
        return false;
    }

    private boolean confirm(double low, double high, int signBelow) {
        return low > 0
                && low < high
                && signAt(low) == signBelow
                && signAt(high) == -signBelow
                && found.add(new Bracket(low, high, null, signBelow));
    }

    private int signAt(double x) {
        double value = 0;
        double error = 0;
        for (int i = n; i >= 0; i--) {
            value = value * x + centres[i];
            error = error * x + radii[i];
        }
        return value > error ? 1 : value < -error ? -1 : 0;
    }
}
