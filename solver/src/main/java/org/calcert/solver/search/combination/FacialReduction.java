package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Where every solution is singular, as when an inequality is tight somewhere, no rounding stays semidefinite. This guesses
 * a rational basis for the range of each numerical matrix, over which the solutions are definite.
 */
final class FacialReduction {
    private static final double[] TOLERANCES = {1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2, 3e-2};

    /** A fraction with denominator q is no accident if q² times the tolerance is below this. */
    private static final double SIGNIFICANCE = 0.15;

    private final GramSummand summand;
    private final int[] exponents;
    private final double[][] matrix;
    private final BitSet pivots = new BitSet();

    private FacialReduction(GramSummand summand, int[] exponents, double[][] matrix) {
        this.summand = summand;
        this.exponents = exponents;
        this.matrix = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** The summands over smaller bases, for the eigenvalues below the threshold; null if none gets smaller. */
    static @Nullable List<GramSummand> of(GramSystem system, InteriorPoint search, double threshold) {
        List<GramSummand> reduced = new ArrayList<>();
        boolean smaller = false;
        for (int b = 0; b < system.summands.size(); b++) {
            GramSummand summand = system.summands.get(b);
            List<Polynomial> basis =
                    new FacialReduction(summand, system.exponents[b], search.matrix(b)).basis(threshold);
            smaller |= basis.size() < summand.size();
            if (!basis.isEmpty()) {
                reduced.add(summand.with(basis));
            }
        }
        return smaller ? reduced : null;
    }

    private List<Polynomial> basis(double threshold) {
        List<Polynomial> present = IntStream.range(0, matrix.length)
                .filter(i -> matrix[i][i] >= threshold)
                .mapToObj(summand.basis()::get)
                .toList();
        while (pivots.cardinality() < matrix.length) {
            int pivot = IntStream.range(0, matrix.length)
                    .filter(i -> !pivots.get(i))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> matrix[i][i]))
                    .orElseThrow();
            if (matrix[pivot][pivot] < threshold) {
                break;
            }
            eliminate(pivot);
        }
        for (double tolerance : TOLERANCES) {
            List<Polynomial> range = range(tolerance);
            if (range != null) {
                return range;
            }
        }
        return present;
    }

    /** A step of Gauss and Jordan, after which the pivots' rows are a reduced basis of what they span. */
    private void eliminate(int pivot) {
        Work.spend(10L + matrix.length * matrix.length / Matrices.FLOPS);
        pivots.set(pivot);
        double[] row = matrix[pivot];
        double divisor = row[pivot];
        Arrays.setAll(row, j -> row[j] / divisor);
        for (int i = 0; i < matrix.length; i++) {
            if (i != pivot) {
                Matrices.addTo(matrix[i], -matrix[i][pivot], row);
            }
        }
    }

    /** Null unless every coefficient is near a simple fraction. */
    private @Nullable List<Polynomial> range(double tolerance) {
        List<Polynomial> range = new ArrayList<>();
        for (int i = pivots.nextSetBit(0); i >= 0; i = pivots.nextSetBit(i + 1)) {
            GradedSum sum = GradedSum.of(summand.basis().get(i));
            for (int j = pivots.nextClearBit(0); j < matrix.length; j = pivots.nextClearBit(j + 1)) {
                if (Math.abs(matrix[i][j]) > tolerance) {
                    int exponent = exponents[j] - exponents[i];
                    Rational fraction = GramRounding.simplest(matrix[i][j], tolerance, exponent);
                    double q = fraction.denominator().doubleValue();
                    if (q * q * Math.scalb(tolerance, exponent) > SIGNIFICANCE) {
                        return null;
                    }
                    sum.add(fraction, Monomial.ONE, summand.basis().get(j));
                }
            }
            range.add(sum.numerator().primitive());
        }
        return range;
    }
}
