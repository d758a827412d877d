package org.calcert.solver.algebra.real;

import org.calcert.solver.algebra.poly.Evaluation;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Coefficients in floating point, by ascending power. Each is within its radius of its centre. */
record FloatImage(double[] centres, double[] radii) {
    /** Keeps every partial product and sum clear of overflow and underflow. */
    private static final int EXPONENT_RANGE = 960;

    /**
     * The polynomial in the free slot (-1 for none) at the values of the others; null if those are too vague or too
     * extreme. A radius of zero means that the coefficient is exactly zero.
     */
    static @Nullable FloatImage of(Polynomial p, Real[] values, int free) {
        double[] point = new double[values.length];
        double vagueness = 0;
        int scale = 0;
        for (int slot = 0; slot < values.length; slot++) {
            Real value = values[slot];
            if (slot != free && (value.low != 0 || value.high != 0)) {
                point[slot] = 0.5 * value.low + 0.5 * value.high;
                vagueness = Math.max(vagueness, (value.high - value.low) / Math.abs(point[slot]));
                scale = Math.max(scale, Math.abs(Math.getExponent(point[slot])) + 1);
            }
        }
        int degree = p.totalDegree();
        if ((long) scale * degree + p.coefficientBits() > EXPONENT_RANGE || !(vagueness * degree < 0.25)) {
            return null;
        }
        int length = free < 0 ? 1 : p.degree(p.variables()[free]) + 1;
        double[] centres = new double[length];
        double[] radii = new double[length];
        Evaluation.approximate(p, point, free, centres, radii);
        // Each value is off by half its vagueness and one rounding; the factor of two covers higher-order terms.
        double error = vagueness * degree + (2.0 * degree + p.termCount() + 2) * 0x1p-52;
        for (int i = 0; i < length; i++) {
            radii[i] *= error;
        }
        return new FloatImage(centres, radii);
    }

    /** The coefficients up to a common positive factor. */
    static FloatImage of(DyadicInterval[] coefficients) {
        Work.spend(5L * coefficients.length);
        int scale = Integer.MIN_VALUE;
        for (DyadicInterval coefficient : coefficients) {
            scale = coefficient.isZero() ? scale : Math.max(scale, coefficient.magnitude());
        }
        double[] centres = new double[coefficients.length];
        double[] radii = new double[coefficients.length];
        for (int i = 0; i < centres.length; i++) {
            if (!coefficients[i].isZero()) {
                double low = coefficients[i].lowDouble(scale);
                double high = coefficients[i].highDouble(scale);
                centres[i] = 0.5 * (low + high);
                radii[i] = high - low;
            }
        }
        return new FloatImage(centres, radii);
    }

    /** The sign of a coefficient, or zero if it is zero or in doubt. */
    int sign(int power) {
        return centres[power] > radii[power] ? 1 : centres[power] < -radii[power] ? -1 : 0;
    }
}
