package org.calcert.solver.search.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A basis of the whole points that is reduced (Lenstra, Lenstra and Lovász) in the norm of an ellipsoid. As in Lenstra's
 * algorithm, either rounding in that basis gives a point inside, or the ellipsoid is thin along one of the last coordinates.
 *
 */
final class ReducedBasis {
    private static final double LOVASZ = 0.9;
    /** No product of two such numbers overflows. */
    private static final long LARGEST = 1L << 30;

    private final int[] parameters;
    private final int first;
    private final int size;
    /** The triangular factor in the present basis. The real coordinates, before the first, are thus projected out. */
    private final double[][] shape;
    /** By place: the basis vector, and the form that gives a point's coordinate. They are inverse to each other. */
    private final long[][] vectors;

    private final long[][] forms;
    private final double[] centre;

    /** Takes over the ellipsoid's shape. */
    ReducedBasis(Ellipsoid ellipsoid) {
        parameters = ellipsoid.parameters;
        first = ellipsoid.realCount;
        size = parameters.length;
        shape = ellipsoid.shape;
        centre = ellipsoid.centre;
        vectors = new long[size][size];
        forms = new long[size][size];
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
            forms[i][i] = 1;
        }
        // Rounding errors could keep it swapping for ever.
        long swaps = 100L * size * size;
        for (int k = first + 1; k < size && swaps > 0 && shorten(k, k - 1); ) {
            double before = shape[k - 1][k - 1];
            if (LOVASZ * before * before > shape[k - 1][k] * shape[k - 1][k] + shape[k][k] * shape[k][k]) {
                swap(k);
                swaps--;
                k = Math.max(first + 1, k - 1);
            } else {
                for (int j = k - 2; j >= first; j--) {
                    shorten(k, j);
                }
                k++;
            }
        }
    }

    /** Subtracts from one vector the best multiple of an earlier one; false if the numbers would be too large. */
    private boolean shorten(int k, int j) {
        double ratio = Math.rint(shape[j][k] / shape[j][j]);
        Work.spend(ratio == 0 ? 2 : size);
        if (ratio == 0 || !(Math.abs(ratio) < LARGEST)) {
            return ratio == 0;
        }
        long multiple = (long) ratio;
        for (int i = first; i < size; i++) {
            if (Math.abs(vectors[k][i] - multiple * vectors[j][i]) > LARGEST
                    || Math.abs(forms[j][i] + multiple * forms[k][i]) > LARGEST) {
                return false;
            }
        }
        for (int i = first; i < size; i++) {
            vectors[k][i] -= multiple * vectors[j][i];
            forms[j][i] += multiple * forms[k][i];
            shape[i][k] -= ratio * shape[i][j];
        }
        return true;
    }

    private void swap(int k) {
        Work.spend(10 + size);
        Collections.swap(Arrays.asList(vectors), k - 1, k);
        Collections.swap(Arrays.asList(forms), k - 1, k);
        for (int i = first; i <= k; i++) {
            double entry = shape[i][k];
            shape[i][k] = shape[i][k - 1];
            shape[i][k - 1] = entry;
        }
        Ellipsoid.rotate(shape[k - 1], shape[k], k - 1);
    }

    /** The coordinates as forms in the parameters, the thinnest first. */
    List<Polynomial> directions() {
        List<Polynomial> directions = new ArrayList<>();
        for (int k = size - 1; k >= first; k--) {
            List<Polynomial> terms = new ArrayList<>();
            for (int i = first; i < size; i++) {
                if (forms[k][i] != 0) {
                    terms.add(Polynomial.of(BigInteger.valueOf(forms[k][i]), Monomial.of(parameters[i])));
                }
            }
            directions.add(Polynomial.sum(terms));
        }
        return directions;
    }

    /** Whole values of the whole parameters near the centre, by Babai's nearest planes; null if the numbers have failed. */
    @Nullable
    Map<Integer, Rational> nearCentre(IntFunction<Rational> origin) {
        Work.spend(10L * size * size);
        Rational[] point = new Rational[size];
        double[] offset = new double[size];
        for (int i = first; i < size; i++) {
            point[i] = origin.apply(parameters[i]).floor();
            offset[i] =
                    centre[i] + origin.apply(parameters[i]).subtract(point[i]).doubleValue();
        }
        double[] errors = new double[size];
        for (int k = size - 1; k >= first; k--) {
            double coordinate = 0;
            double shift = 0;
            for (int i = first; i < size; i++) {
                coordinate += forms[k][i] * offset[i];
                shift += shape[k][i] * errors[i];
            }
            double whole = Math.rint(coordinate - shift / shape[k][k]);
            if (!Double.isFinite(whole)) {
                return null;
            }
            errors[k] = whole - coordinate;
            for (int i = first; i < size; i++) {
                point[i] = point[i].add(Rational.exactly(whole).multiply(Rational.of(vectors[k][i])));
            }
        }
        Map<Integer, Rational> values = new HashMap<>();
        for (int i = first; i < size; i++) {
            values.put(parameters[i], point[i]);
        }
        return values;
    }
}
