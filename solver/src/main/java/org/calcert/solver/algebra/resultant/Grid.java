package org.calcert.solver.algebra.resultant;

import java.util.Arrays;
import org.calcert.solver.work.Work;

/**
 * The points of non-negative integers within a bound on each coordinate and one on their sum, in lexicographic order
 * with the last axis counting most. They determine a polynomial whose exponents lie in the same set.
 */
final class Grid {
    final int[] bounds;
    final int total;
    /** Each point as a number whose digits are its coordinates. */
    private final int[] cells;
    /** The inverse of {@link #cells}. */
    private final int[] indices;

    private final int[] sums;
    private final int[] strides;

    Grid(int[] bounds, int total) {
        this.bounds = bounds;
        this.total = total;
        strides = new int[bounds.length + 1];
        strides[0] = 1;
        for (int axis = 0; axis < bounds.length; axis++) {
            strides[axis + 1] = strides[axis] * (bounds[axis] + 1);
        }
        Work.spend(strides[bounds.length] / 4);
        indices = new int[strides[bounds.length]];
        cells = new int[(int) size(bounds, total)];
        sums = new int[cells.length];
        list(bounds.length - 1, 0, 0, 0);
    }

    static long size(int[] bounds, int total) {
        long[] bySum = new long[total + 1];
        Arrays.fill(bySum, 1);
        for (int bound : bounds) {
            for (int sum = 1; sum <= total; sum++) {
                bySum[sum] += bySum[sum - 1];
            }
            for (int sum = total; sum > bound; sum--) {
                bySum[sum] -= bySum[sum - bound - 1];
            }
        }
        return bySum[total];
    }

    private int list(int axis, int cell, int sum, int first) {
        if (axis < 0) {
            cells[first] = cell;
            sums[first] = sum;
            indices[cell] = first;
            return first + 1;
        }
        int next = first;
        for (int x = 0; x <= Math.min(bounds[axis], total - sum); x++) {
            next = list(axis - 1, cell + x * strides[axis], sum + x, next);
        }
        return next;
    }

    int size() {
        return cells.length;
    }

    int coordinate(int point, int axis) {
        return cells[point] % strides[axis + 1] / strides[axis];
    }

    /** Turns values at the points into coefficients, through Newton's basis, which respects the bound on the sum. */
    void interpolate(PrimeField field, long[] values) {
        int longest = 0;
        for (int bound : bounds) {
            longest = Math.max(longest, bound + 1);
        }
        long[] nodes = new long[longest];
        long[] factorials = new long[longest];
        long[] weights = new long[longest];
        for (int i = 0; i < longest; i++) {
            nodes[i] = field.of(i);
            factorials[i] = i == 0 ? field.one : field.multiply(factorials[i - 1], nodes[i]);
            weights[i] = field.one;
        }
        field.divide(weights, factorials);
        long[] line = new long[longest];
        for (int pass = 0; pass < 2 * bounds.length; pass++) {
            int axis = pass % bounds.length;
            for (int point = 0; point < cells.length; point++) {
                if (coordinate(point, axis) != 0) {
                    continue;
                }
                int length = Math.min(bounds[axis], total - sums[point]) + 1;
                Work.spend(2 + length + (long) length * length / 12);
                for (int i = 0; i < length; i++) {
                    line[i] = values[indices[cells[point] + i * strides[axis]]];
                }
                if (pass < bounds.length) {
                    toNewton(field, line, length, weights);
                } else {
                    toPowers(field, line, length, nodes);
                }
                for (int i = 0; i < length; i++) {
                    values[indices[cells[point] + i * strides[axis]]] = line[i];
                }
            }
        }
    }

    private static void toNewton(PrimeField field, long[] line, int length, long[] weights) {
        for (int order = 1; order < length; order++) {
            for (int i = length - 1; i >= order; i--) {
                line[i] = field.subtract(line[i], line[i - 1]);
            }
        }
        for (int i = 2; i < length; i++) {
            line[i] = field.multiply(line[i], weights[i]);
        }
    }

    private static void toPowers(PrimeField field, long[] line, int length, long[] nodes) {
        for (int node = length - 2; node > 0; node--) {
            long x = nodes[node];
            for (int i = node; i < length - 1; i++) {
                line[i] = field.subtract(line[i], field.multiply(line[i + 1], x));
            }
        }
    }
}
