package org.calcert.solver.algebra.factor;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * Monagan and Tuncer's sparse Hensel lifting. It brings the variables back into the factors of an image one at a time,
 * each by interpolation from many liftings in two variables.
 */
final class SparseLift {
    private final EvaluationPoint point;
    private final List<DenseFactor> images;
    private final int lifted;
    private final Terms polynomial;
    private final Terms[] leads;

    /** Lifts the first {@code lifted} images, which are all or all but one that is not repeated. */
    SparseLift(
            Polynomial p,
            EvaluationPoint point,
            List<DenseFactor> images,
            Polynomial[] leadingCoefficients,
            int lifted) {
        this.point = point;
        this.images = images;
        this.lifted = lifted;
        polynomial = new Terms(p, point);
        leads = new Terms[images.size()];
        for (int i = 0; i < leads.length; i++) {
            leads[i] = new Terms(leadingCoefficients[i], point);
        }
    }

    /** The factors' residues, or null if the point, the prime or a random choice turns out bad. */
    Polynomial @Nullable [] modulo(Field field, Random random) {
        ModularPolynomials ring = new ModularPolynomials(field);
        Sparse[] whole = polynomial.specializations(field);
        Sparse[][] leading = new Sparse[whole.length][leads.length];
        for (int i = 0; i < leads.length; i++) {
            Sparse[] levels = leads[i].specializations(field);
            for (int level = 0; level < levels.length; level++) {
                leading[level][i] = levels[level];
            }
            if (levels[0].coefficients()[0] == 0) {
                return null;
            }
        }
        Sparse[] factors = new Sparse[lifted];
        for (int i = 0; i < lifted; i++) {
            long[] monic = ring.monic(ring.of(images.get(i).coefficients()));
            factors[i] = sparse(ring.scale(monic, leading[0][i].coefficients()[0]));
        }
        BivariateLift bivariate = new BivariateLift(ring, images, whole[0].degree(0), random);
        long[][] powers = new long[whole.length][];
        for (int level = 1; level < whole.length; level++) {
            if (!addVariable(factors, whole[level], leading[level], Arrays.copyOf(powers, level), bivariate)) {
                return null;
            }
            powers[level] = field.powers(field.random(random), whole[level].degree(level) + 1);
        }
        Polynomial[] residues = new Polynomial[lifted];
        for (int i = 0; i < lifted; i++) {
            residues[i] = factors[i].toPolynomial(point);
        }
        return residues;
    }

    private Sparse sparse(long[] dense) {
        int[][] exponents = new int[dense.length][point.variables.length];
        for (int i = 0; i < dense.length; i++) {
            exponents[i][0] = i;
        }
        return new Sparse(exponents, dense);
    }

    /** Replaces the factors by those of the next level, sampling the earlier levels at the given powers' bases. */
    private boolean addVariable(
            Sparse[] factors, Sparse whole, Sparse[] leading, long[][] powers, BivariateLift bivariate) {
        Field field = bivariate.ring.field;
        Samples wholeSamples = new Samples(whole, powers, true, field);
        Samples[] leadSamples = new Samples[leading.length];
        for (int i = 0; i < leading.length; i++) {
            leadSamples[i] = new Samples(leading[i], powers, true, field);
        }
        Samples[] factorSamples = new Samples[lifted];
        Interpolation[] interpolations = new Interpolation[lifted];
        int needed = 0;
        for (int i = 0; i < lifted; i++) {
            factorSamples[i] = new Samples(factors[i], powers, false, field);
            interpolations[i] = new Interpolation(factors[i], powers, bivariate.ring);
            needed = Math.max(needed, interpolations[i].samplesNeeded());
        }
        long centre = field.of(point.value(powers.length));
        for (int k = 0; k < needed; k++) {
            long[][] starts = new long[lifted][];
            for (int i = 0; i < lifted; i++) {
                starts[i] = factorSamples[i].next()[0];
            }
            long[][][] leadImages = new long[leading.length][][];
            for (int i = 0; i < leading.length; i++) {
                leadImages[i] = leadSamples[i].next();
            }
            long[][][] sample = bivariate.lift(wholeSamples.next(), centre, starts, leadImages);
            if (sample == null) {
                return false;
            }
            for (int i = 0; i < lifted; i++) {
                interpolations[i].add(sample[i]);
            }
        }
        for (int i = 0; i < lifted; i++) {
            Sparse factor = interpolations[i].solve();
            if (factor == null) {
                return false;
            }
            factors[i] = factor;
        }
        return true;
    }
}
