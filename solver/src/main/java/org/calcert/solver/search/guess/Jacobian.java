package org.calcert.solver.search.guess;

import java.util.Arrays;
import org.calcert.solver.work.Work;

/** Residuals with their sparse gradients, and the damped least-squares step that they ask for. */
final class Jacobian {
    private static final int MAX_ITERATIONS = 40;

    private final int dimension;

    /** The direction of steepest descent. */
    private final double[] downhill;

    private final double[] diagonal;
    private int[] starts = new int[16];
    private int[] columns = new int[16];
    private double[] entries = new double[16];
    private int rows;

    Jacobian(int dimension) {
        this.dimension = dimension;
        this.downhill = new double[dimension];
        this.diagonal = new double[dimension];
    }

    void clear() {
        rows = 0;
        Arrays.fill(downhill, 0);
        Arrays.fill(diagonal, 0);
    }

    /** Adds a residual, whose gradient has an entry for each of the coordinates. Frozen ones are left out. */
    void add(double residual, int[] coordinates, double[] gradient, boolean[] frozen) {
        int end = starts[rows];
        if (end + coordinates.length > columns.length) {
            columns = Arrays.copyOf(columns, 2 * (end + coordinates.length));
            entries = Arrays.copyOf(entries, columns.length);
        }
        for (int slot = 0; slot < coordinates.length; slot++) {
            int c = coordinates[slot];
            if (gradient[slot] != 0 && !frozen[c]) {
                columns[end] = c;
                entries[end++] = gradient[slot];
                downhill[c] -= residual * gradient[slot];
                diagonal[c] += gradient[slot] * gradient[slot];
            }
        }
        if (end > starts[rows]) {
            if (++rows == starts.length) {
                starts = Arrays.copyOf(starts, 2 * rows);
            }
            starts[rows] = end;
        }
    }

    double downhill(int coordinate) {
        return downhill[coordinate];
    }

    /** Keeps a coordinate out of the step. */
    void hold(int coordinate) {
        diagonal[coordinate] = 0;
    }

    /**
     * Solves (JᵀJ + damping) step = −Jᵀr by conjugate gradients, with the diagonal as preconditioner.
     *
     * @param accuracy the factor by which the square of the error is to shrink
     */
    double[] step(double damping, double accuracy) {
        double[] step = new double[dimension];
        double[] error = downhill.clone();
        double[] scale = new double[dimension];
        double[] direction = new double[dimension];
        double[] image = new double[dimension];
        double norm = 0;
        for (int c = 0; c < dimension; c++) {
            scale[c] = diagonal[c] == 0 ? 0 : 1 / (diagonal[c] + damping);
            direction[c] = scale[c] * error[c];
            norm += direction[c] * error[c];
        }
        double goal = accuracy * norm;
        for (int i = 0; i < MAX_ITERATIONS && norm > goal; i++) {
            Work.spend(5 + (starts[rows] + 2L * dimension + 3L * rows) / 7);
            double length = norm / multiply(direction, damping, image);
            double next = 0;
            for (int c = 0; c < dimension; c++) {
                step[c] += length * direction[c];
                error[c] -= length * image[c];
                next += scale[c] * error[c] * error[c];
            }
            double kept = next / norm;
            for (int c = 0; c < dimension; c++) {
                direction[c] = scale[c] * error[c] + kept * direction[c];
            }
            norm = next;
        }
        return step;
    }

    /** Sets the image to (JᵀJ + damping) v and returns its product with v. */
    private double multiply(double[] v, double damping, double[] image) {
        double product = 0;
        for (int c = 0; c < dimension; c++) {
            image[c] = damping * v[c];
            product += image[c] * v[c];
        }
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            int end = starts[row + 1];
            for (int e = starts[row]; e < end; e++) {
                sum += entries[e] * v[columns[e]];
            }
            for (int e = starts[row]; e < end; e++) {
                image[columns[e]] += entries[e] * sum;
            }
            product += sum * sum;
        }
        return product;
    }
}
