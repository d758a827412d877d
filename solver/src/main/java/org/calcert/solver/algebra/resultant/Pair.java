package org.calcert.solver.algebra.resultant;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.calcert.solver.algebra.poly.Packing;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Two polynomials of degrees n >= m >= 1 in the variable to eliminate, and bounds on their resultant. */
final class Pair {
    /** The coefficients by ascending power. */
    final Polynomial[] p;

    final Polynomial[] q;
    final int n;
    final int m;
    /** The other variables, ascending. */
    final int[] variables;

    private final Polynomial higher;
    private final Polynomial lower;

    Pair(Polynomial first, Polynomial second, int variable) {
        boolean ordered = first.degree(variable) >= second.degree(variable);
        higher = ordered ? first : second;
        lower = ordered ? second : first;
        p = higher.coefficients(variable);
        q = lower.coefficients(variable);
        n = p.length - 1;
        m = q.length - 1;
        int[] all = Packing.variables(first, second);
        int index = Arrays.binarySearch(all, variable);
        variables = Arrays.copyOf(all, all.length - 1);
        System.arraycopy(all, index + 1, variables, index, variables.length - index);
    }

    /** A ring that can tell all subresultants apart. */
    CoefficientRing<?> ring() {
        long[] degrees = new long[variables.length];
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = (long) m * higher.degree(variables[i]) + (long) n * lower.degree(variables[i]);
        }
        // No value on the way is a product of more than three subresultants.
        Packing packing = Packing.of(variables, degrees, 4);
        return packing == null ? new CoefficientRing.OfPlain() : new CoefficientRing.OfPacked(packing);
    }

    long termCount() {
        return (long) higher.termCount() + lower.termCount();
    }

    int coefficientBits() {
        return Math.max(higher.coefficientBits(), lower.coefficientBits());
    }

    /** A bound on the resultant's degree, by any notion of degree. */
    long degreeBound(ToDoubleFunction<Polynomial> degree) {
        return (long) Math.max(0, bound(degree) + 0.01);
    }

    /** A bound on the bits of the resultant's coefficients: Hadamard's, on the unit circle of every variable. */
    long bitBound() {
        double rows = (m * StrictMath.log(n + 1.0) + n * StrictMath.log(m + 1.0)) / StrictMath.log(4);
        return (long) Math.max(0, bound(Pair::logNorm) + rows) + 2;
    }

    private static double logNorm(Polynomial p) {
        int shift = Math.max(0, p.coefficientBits() - 60);
        double sum = 0;
        for (int term = 0; term < p.termCount(); term++) {
            sum += Math.abs(p.coefficient(term).shiftRight(shift).doubleValue()) + (shift > 0 ? 1 : 0);
        }
        return shift + StrictMath.log(sum) / StrictMath.log(2);
    }

    /**
     * Bounds a logarithmic size of Sylvester's determinant by the largest entry of each row. Scaling x by a size s adds
     * s m n to the resultant's, so every s gives a bound; the best is a corner of one of the two Newton polygons.
     */
    private double bound(ToDoubleFunction<Polynomial> size) {
        double[] a = sizes(p, size);
        double[] b = sizes(q, size);
        double best = scaled(a, b, 0);
        for (double[] sizes : new double[][] {a, b}) {
            int corner = sizes.length - 1;
            while (corner > 0) {
                Work.spend(4 + n);
                double slope = Double.NEGATIVE_INFINITY;
                int next = 0;
                for (int i = 0; i < corner; i++) {
                    if ((sizes[i] - sizes[corner]) / (corner - i) > slope) {
                        slope = (sizes[i] - sizes[corner]) / (corner - i);
                        next = i;
                    }
                }
                best = Double.isFinite(slope) ? Math.min(best, scaled(a, b, slope)) : best;
                corner = next;
            }
        }
        return best;
    }

    private double scaled(double[] a, double[] b, double slope) {
        return m * largest(a, slope) + n * largest(b, slope) - slope * m * n;
    }

    private static double largest(double[] sizes, double slope) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sizes.length; i++) {
            largest = Math.max(largest, sizes[i] + slope * i);
        }
        return largest;
    }

    private static double[] sizes(Polynomial[] coefficients, ToDoubleFunction<Polynomial> size) {
        double[] sizes = new double[coefficients.length];
        for (int i = 0; i < sizes.length; i++) {
            Work.spend(2 + 2L * coefficients[i].termCount());
            sizes[i] = coefficients[i].isZero() ? Double.NEGATIVE_INFINITY : size.applyAsDouble(coefficients[i]);
        }
        return sizes;
    }
}
