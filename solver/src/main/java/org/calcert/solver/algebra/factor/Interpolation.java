package org.calcert.solver.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a polynomial with one more variable from its {@link Samples}, on Zippel's assumption that it has no monomial
 * in the earlier variables but those of its known specialization.
 */
final class Interpolation {
    private final ModularPolynomials ring;
    private final Sparse known;
    private final int level;
    private final long[] nodes;
    /** The known terms by the power of the main variable. Each group is one Vandermonde system. */
    private final int[][] groups;

    private final List<long[][]> samples = new ArrayList<>();

    Interpolation(Sparse known, long[][] powers, ModularPolynomials ring) {
        this.ring = ring;
        this.known = known;
        level = powers.length;
        nodes = known.monomialValues(powers, ring.field);
        int[] sizes = new int[known.degree(0) + 1];
        for (int[] row : known.exponents()) {
            sizes[row[0]]++;
        }
        groups = new int[sizes.length][];
        for (int power = 0; power < sizes.length; power++) {
            groups[power] = new int[sizes[power]];
        }
        for (int term = 0; term < nodes.length; term++) {
            int power = known.exponents()[term][0];
            groups[power][--sizes[power]] = term;
        }
    }

    int samplesNeeded() {
        int needed = 0;
        for (int[] group : groups) {
            needed = Math.max(needed, group.length);
        }
        return needed;
    }

    void add(long[][] sample) {
        samples.add(sample);
    }

    /** Null if two monomials of a group have the same value at the sampled point. */
    @Nullable
    Sparse solve() {
        Field field = ring.field;
        int height = 0;
        for (long[][] sample : samples) {
            height = Math.max(height, sample.length);
        }
        int[][] exponents = new int[nodes.length * height][];
        long[] coefficients = new long[exponents.length];
        int count = 0;
        for (int power = 0; power < groups.length; power++) {
            int size = groups[power].length;
            long[][] values = values(power, height);
            long[] master = {1};
            for (int term : groups[power]) {
                master = ring.multiply(linear(nodes[term]), master);
            }
            for (int term : groups[power]) {
                long[] others = ring.quotient(master, linear(nodes[term]));
                long atNode = field.dot(others, field.powers(nodes[term], size), size);
                if (atNode == 0) {
                    return null;
                }
                long scale = field.inverse(field.multiply(atNode, nodes[term]));
                Work.spend(10 + (height * (size + level + 40L) >> 4));
                for (int j = 0; j < height; j++) {
                    long coefficient = field.multiply(field.dot(others, values[j], size), scale);
                    if (coefficient != 0) {
                        exponents[count] = known.exponents()[term].clone();
                        exponents[count][level] = j;
                        coefficients[count++] = coefficient;
                    }
                }
            }
        }
        return new Sparse(Arrays.copyOf(exponents, count), Arrays.copyOf(coefficients, count));
    }

    private long[] linear(long root) {
        return new long[] {ring.field.subtract(0, root), 1};
    }

    /** The sampled coefficients of one power of the main variable, by the power of the new variable. */
    private long[][] values(int power, int height) {
        long[][] values = new long[height][groups[power].length];
        for (int k = 0; k < groups[power].length; k++) {
            long[][] sample = samples.get(k);
            for (int j = 0; j < sample.length; j++) {
                values[j][k] = sample[j][power];
            }
        }
        return values;
    }
}
