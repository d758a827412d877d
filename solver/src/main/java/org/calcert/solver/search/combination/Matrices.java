package org.calcert.solver.search.combination;

import java.util.Arrays;
import java.util.Objects;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Dense square matrices of doubles. The search needs little more than Cholesky's method, but in a form that libraries do
 * not offer: it charges its work row by row, so that it can be cancelled, and it goes on past a lost pivot.
 */
public final class Matrices {
    /** A unit of work is about this many multiplications and additions. */
    static final int FLOPS = 6;

    private static final double LOST_PIVOT = 1e-15;

    private Matrices() {}

    static double[][] identity(int n) {
        double[][] identity = new double[n][n];
        for (int i = 0; i < n; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    /** a + factor·b. */
    static double[][] plus(double[][] a, double factor, double[][] b) {
        Work.spend(4L + a.length * (2L + a.length / FLOPS));
        double[][] sum = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i].clone();
            addTo(sum[i], factor, b[i]);
        }
        return sum;
    }

    static void addTo(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    static double[][] times(double[][] a, double[][] b) {
        int n = a.length;
        double[][] product = new double[n][n];
        for (int i = 0; i < n; i++) {
            Work.spend(4L + n * n / FLOPS);
            for (int k = 0; k < n; k++) {
                addTo(product[i], a[i][k], b[k]);
            }
        }
        return product;
    }

    /** The symmetric part of a·b·c. */
    static double[][] symmetricProduct(double[][] a, double[][] b, double[][] c) {
        double[][] product = times(times(a, b), c);
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < i; j++) {
                product[i][j] = (product[i][j] + product[j][i]) / 2;
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    /** The sum of the products of corresponding entries. */
    static double inner(double[][] a, double[][] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += dot(a[i], b[i], a.length);
        }
        return sum;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The lower triangular L with LLᵀ = a, of which only the lower triangle is read; null unless it is positive definite. */
    static double @Nullable [][] cholesky(double[][] a) {
        return factor(a, false);
    }

    /** As {@link #cholesky}, for a matrix that is singular to working precision: a lost pivot counts as infinite. */
    public static double[][] tolerantCholesky(double[][] a) {
        return Objects.requireNonNull(factor(a, true));
    }

    private static double @Nullable [][] factor(double[][] a, boolean tolerant) {
        double[][] l = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            Work.spend(4L + i + i * i / (2 * FLOPS));
            for (int j = 0; j < i; j++) {
                l[i][j] = (a[i][j] - dot(l[i], l[j], j)) / l[j][j];
            }
            double pivot = a[i][i] - dot(l[i], l[i], i);
            boolean sound = pivot > LOST_PIVOT * Math.abs(a[i][i]);
            if (!sound && !tolerant) {
                return null;
            }
            l[i][i] = sound ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
        }
        return l;
    }

    /** The x with LLᵀx = b. */
    public static double[] solve(double[][] l, double[] b) {
        Work.spend(4L + (long) b.length * b.length / FLOPS);
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - dot(l[i], x, i)) / l[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= l[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= l[i][j] * x[i];
            }
        }
        return x;
    }

    static double[][] inverse(double[][] definite) {
        double[][] l = tolerantCholesky(definite);
        double[][] inverse = identity(l.length);
        Arrays.setAll(inverse, i -> solve(l, inverse[i]));
        return inverse;
    }
}
