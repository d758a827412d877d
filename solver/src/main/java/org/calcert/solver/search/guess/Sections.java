package org.calcert.solver.search.guess;

import java.util.Arrays;
import org.calcert.solver.work.Work;

/**
 * A point, and each polynomial on each line through it that is parallel to an axis, kept up to date as the point moves.
 * Such a univariate polynomial is called a section.
 */
final class Sections {
    /** A value this much smaller than the largest number that went into it counts as zero. */
    private static final double NOISE = 1e-13;

    final double[] x;

    /** For each coordinate, the polynomials that have it, and its slot in each. */
    final int[][] users;

    final int[][] slots;

    private final Star[] stars;

    /** The value of one polynomial, and its sections. */
    static final class Star {
        private final FloatPolynomial p;

        /** A slot's section has the coefficients of its powers 1, 2, … from here on, and as many as its degree. */
        private final int[] offsets;

        private final double[] slopes;

        /** For each slot, the terms that have it and its exponent in each, interleaved. */
        private final int[][] occurrences;

        /** For each term, how many of its factors are zero. */
        private final int[] zeros;

        private double value;
        private double noise;

        private Star(FloatPolynomial p) {
            Work.spend(30 + 2L * p.size());
            this.p = p;
            int[] counts = new int[p.coordinates.length];
            offsets = new int[counts.length + 1];
            for (int f = 0; f < p.exponents.length; f++) {
                counts[p.factorSlots[f]] += 2;
                offsets[p.factorSlots[f] + 1] = Math.max(offsets[p.factorSlots[f] + 1], p.exponents[f]);
            }
            occurrences = new int[counts.length][];
            for (int slot = 0; slot < counts.length; slot++) {
                offsets[slot + 1] += offsets[slot];
                occurrences[slot] = new int[counts[slot]];
            }
            zeros = new int[p.coefficients.length];
            for (int t = zeros.length - 1; t >= 0; t--) {
                for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
                    int slot = p.factorSlots[f];
                    occurrences[slot][--counts[slot]] = p.exponents[f];
                    occurrences[slot][--counts[slot]] = t;
                }
            }
            slopes = new double[offsets[counts.length]];
        }

        double value() {
            return value;
        }

        /** The sign of a value of this polynomial. */
        int signOf(double near) {
            return near > noise ? 1 : near < -noise ? -1 : 0;
        }

        /** The degree of the slot's section. */
        int degree(int slot) {
            int degree = offsets[slot + 1] - offsets[slot];
            while (degree > 0 && signOf(coefficient(slot, degree)) == 0) {
                degree--;
            }
            return degree;
        }

        double coefficient(int slot, int power) {
            return slopes[offsets[slot] + power - 1];
        }

        /** The value after the slot's coordinate has moved. */
        double valueAfter(int slot, double from, double to) {
            double before = 0;
            double after = 0;
            for (int i = offsets[slot + 1] - 1; i >= offsets[slot]; i--) {
                before = (before + slopes[i]) * from;
                after = (after + slopes[i]) * to;
            }
            return value + (after - before);
        }

        private void reset(double[] x) {
            Work.spend(5 + p.size() / 2);
            value = 0;
            noise = 0;
            Arrays.fill(slopes, 0);
            for (int t = 0; t < zeros.length; t++) {
                zeros[t] = 0;
                for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
                    zeros[t] += x[p.factorCoordinates[f]] == 0 ? 1 : 0;
                }
                if (zeros[t] < 2) {
                    add(t, -1, 1, x);
                }
            }
        }

        /** Returns the number of terms that had an effect. */
        private int move(int slot, double from, double to, double[] x) {
            int[] terms = occurrences[slot];
            int wasZero = from == 0 ? 1 : 0;
            int isZero = to == 0 ? 1 : 0;
            int effective = 0;
            for (int i = 0; i < terms.length; i += 2) {
                int others = zeros[terms[i]] - wasZero;
                zeros[terms[i]] = others + isZero;
                if (others < 2) {
                    double change = FloatPolynomial.power(to, terms[i + 1]) - FloatPolynomial.power(from, terms[i + 1]);
                    add(terms[i], slot, change, x);
                    effective++;
                }
            }
            return effective;
        }

        /** Adds a term, with the given number for its factor in the given slot. At most one other factor is zero. */
        private void add(int t, int slot, double number, double[] x) {
            double product = number * p.coefficients[t];
            int vanishing = -1;
            for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
                if (p.factorSlots[f] != slot) {
                    double factor = x[p.factorCoordinates[f]];
                    vanishing = factor == 0 ? f : vanishing;
                    product *= factor == 0 ? 1 : FloatPolynomial.power(factor, p.exponents[f]);
                }
            }
            noise = Math.max(noise, NOISE * Math.abs(product));
            if (vanishing >= 0) {
                slopes[offsets[p.factorSlots[vanishing]] + p.exponents[vanishing] - 1] += product;
                return;
            }
            value += product;
            for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
                if (p.factorSlots[f] != slot) {
                    slopes[offsets[p.factorSlots[f]] + p.exponents[f] - 1] +=
                            product / FloatPolynomial.power(x[p.factorCoordinates[f]], p.exponents[f]);
                }
            }
        }
    }

    Sections(Circuit circuit) {
        x = new double[circuit.dimension()];
        stars = new Star[circuit.polynomials.length];
        int[] counts = new int[x.length];
        for (int i = 0; i < stars.length; i++) {
            stars[i] = new Star(circuit.polynomials[i]);
            for (int c : circuit.polynomials[i].coordinates) {
                counts[c]++;
            }
        }
        users = new int[x.length][];
        slots = new int[x.length][];
        for (int c = 0; c < x.length; c++) {
            users[c] = new int[counts[c]];
            slots[c] = new int[counts[c]];
        }
        for (int i = stars.length - 1; i >= 0; i--) {
            int[] coordinates = circuit.polynomials[i].coordinates;
            for (int slot = 0; slot < coordinates.length; slot++) {
                int c = coordinates[slot];
                users[c][--counts[c]] = i;
                slots[c][counts[c]] = slot;
            }
        }
    }

    Star of(int polynomial) {
        return stars[polynomial];
    }

    /** Computes everything afresh, which is needed after a direct change of the point and sheds rounding errors. */
    void reset() {
        for (Star star : stars) {
            star.reset(x);
        }
    }

    void move(int c, double to) {
        long cost = 0;
        for (int i = 0; i < users[c].length; i++) {
            Star star = stars[users[c][i]];
            cost += 2 + star.occurrences[slots[c][i]].length / 6 + 3L * star.move(slots[c][i], x[c], to, x);
        }
        x[c] = to;
        Work.spend(cost);
    }
}
