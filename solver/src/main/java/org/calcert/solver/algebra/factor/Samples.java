package org.calcert.solver.algebra.factor;

import org.calcert.solver.work.Work;

/**
 * The images of a polynomial in the main variable and one other, with the variables of the levels between them at the
 * first, second and further powers of a point. Each image costs one product for each term.
 */
final class Samples {
    private final Field field;
    private final long[] ratios;
    private final long[] values;
    private final int[] cells;
    private final int width;
    private final int height;

    /** The other variable is that of the level after those whose powers are given, if {@code bivariate}. */
    Samples(Sparse p, long[][] powers, boolean bivariate, Field field) {
        this.field = field;
        ratios = p.monomialValues(powers, field);
        values = p.coefficients().clone();
        width = p.degree(0) + 1;
        height = bivariate ? p.degree(powers.length) + 1 : 1;
        cells = new int[values.length];
        for (int term = 0; term < cells.length; term++) {
            int[] row = p.exponents()[term];
            cells[term] = (bivariate ? row[powers.length] * width : 0) + row[0];
        }
    }

    /** The next image, by the power of the other variable and then by that of the main one. */
    long[][] next() {
        Work.spend(5 + (values.length + (long) width * height) / 2);
        long[] sums = new long[Math.multiplyExact(width, height)];
        for (int term = 0; term < values.length; term++) {
            values[term] = field.multiply(values[term], ratios[term]);
            sums[cells[term]] += values[term];
        }
        long[][] image = new long[height][width];
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                image[j][i] = sums[j * width + i] % field.prime;
            }
        }
        return image;
    }
}
