package org.calcert.solver.algebra.factor;

import org.calcert.solver.work.Work;

/**
 * The series t g'/g of a polynomial g(x, t), with the derivative by t, at several values of x and one order at a time.
 * Its term of order k is (k g_k)/g_0 minus a sum that the lower orders fix.
 */
final class LogSeries {
    private final Field field;
    private final long[] inverses;
    /** For each value of x, the terms of g/g_0 by order. */
    private final long[][] ratios;

    private final long[][] terms;
    /** For each value of x, what the lower orders take from the term of the coming order. */
    final long[] pending;

    private int order = 1;

    /** Starts from the values of g_0, none of them zero. */
    LogSeries(long[] start, int maxOrder, Field field) {
        this.field = field;
        Work.spend(start.length * (12L + maxOrder / 4));
        inverses = new long[start.length];
        for (int m = 0; m < start.length; m++) {
            inverses[m] = field.inverse(start[m]);
        }
        ratios = new long[start.length][maxOrder + 1];
        terms = new long[start.length][maxOrder + 1];
        pending = new long[start.length];
    }

    /** Takes the values of the coming order's coefficient of g, and returns those of the series. */
    long[] extend(long[] values) {
        Work.spend(values.length * (2L + order / 12));
        long[] result = new long[values.length];
        for (int m = 0; m < values.length; m++) {
            ratios[m][order] = field.multiply(values[m], inverses[m]);
            result[m] = field.subtract(field.multiply(ratios[m][order], order), pending[m]);
            terms[m][order] = result[m];
            pending[m] = convolve(terms[m], ratios[m]);
        }
        order++;
        return result;
    }

    private long convolve(long[] a, long[] b) {
        long sum = 0;
        for (int i = 1; i <= order; i++) {
            sum += a[i] * b[order + 1 - i];
            if (i % Field.LAZY == 0) {
                sum %= field.prime;
            }
        }
        return sum % field.prime;
    }
}
