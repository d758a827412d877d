package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Writes the quadratic form of a symmetric rational matrix as a sum of squares, if it is one. */
final class Squares {
    /** weight·(Σ coefficientᵢ·bᵢ)², with a positive weight. */
    record Square(Rational weight, Map<Integer, Rational> coefficients) {}

    /** The numbers of an exact elimination grow with the size, and checking their squares grows with its fifth power. */
    private static final int SMALL = 12;

    /** An eigenvalue that is smaller than this may be 0. */
    private static final double NOISE = 1e-11;

    private Squares() {}

    /**
     * Takes the lower triangle, and changes it.
     *
     * @param bits the precision of its entries
     * @return null if the matrix is not positive semidefinite, or is large and definite by less than that precision
     */
    static @Nullable List<Square> of(Rational[][] matrix, int bits) {
        double[][] approximate = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                approximate[i][j] = matrix[i][j].doubleValue();
            }
        }
        double slack = Math.scalb((double) matrix.length * matrix.length, -bits);
        double[][] identity = Matrices.identity(matrix.length);
        if (Matrices.cholesky(Matrices.plus(approximate, NOISE, identity)) == null) {
            return null;
        }
        if (matrix.length <= SMALL || Matrices.cholesky(Matrices.plus(approximate, -NOISE, identity)) == null) {
            return byElimination(matrix);
        }
        double[][] factor = Matrices.cholesky(Matrices.plus(approximate, -slack, identity));
        return factor == null ? null : byRoundedFactor(matrix, factor, bits);
    }

    private static @Nullable List<Square> byElimination(Rational[][] matrix) {
        List<Square> squares = new ArrayList<>();
        for (int k = 0; k < matrix.length; k++) {
            Rational pivot = matrix[k][k];
            Map<Integer, Rational> column = new TreeMap<>();
            for (int i = k; i < matrix.length; i++) {
                column.put(i, matrix[i][k]);
            }
            column.values().removeIf(Rational::isZero);
            if (!column.isEmpty()) {
                if (pivot.signum() <= 0) {
                    return null;
                }
                squares.add(subtract(matrix, new Square(pivot.inverse(), column)));
            }
        }
        return squares;
    }

    /** The squares of a rounded Cholesky factor leave a small matrix whose diagonal outweighs the rest. */
    private static @Nullable List<Square> byRoundedFactor(Rational[][] matrix, double[][] factor, int bits) {
        List<Square> squares = new ArrayList<>();
        for (int k = 0; k < matrix.length; k++) {
            Map<Integer, Rational> column = new TreeMap<>();
            for (int i = k; i < matrix.length; i++) {
                column.put(i, round(factor[i][k], bits + 4));
            }
            squares.add(subtract(matrix, new Square(Rational.ONE, column)));
        }
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                Rational entry = matrix[i][j];
                if (!entry.isZero()) {
                    Map<Integer, Rational> pair =
                            new TreeMap<>(Map.of(i, Rational.ONE, j, Rational.of(entry.signum())));
                    squares.add(subtract(matrix, new Square(entry.abs(), pair)));
                }
            }
        }
        List<Square> diagonal = byElimination(matrix);
        return diagonal == null
                ? null
                : Stream.concat(squares.stream(), diagonal.stream()).toList();
    }

    /** The nearest multiple of 2^−bits. */
    static Rational round(double value, int bits) {
        return Rational.exactly(Math.scalb(Math.rint(Math.scalb(value, bits)), -bits));
    }

    private static Square subtract(Rational[][] matrix, Square square) {
        square.coefficients().forEach((i, left) -> {
            Rational weighted = left.multiply(square.weight());
            Work.spend(square.coefficients().size() * (10L + left.bitLength()));
            square.coefficients().forEach((j, right) -> {
                if (j <= i) {
                    matrix[i][j] = matrix[i][j].subtract(weighted.multiply(right));
                }
            });
        });
        return square;
    }
}
