package org.calcert.solver.search.inexact;

import java.util.Arrays;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A square part of a matrix of doubles that is as large as its rank and well conditioned, with its inverse.
 *
 * @param inverse its k-th row gives the k-th of the columns' variables from the values of the rows
 */
record Pivoting(int[] rows, int[] columns, double[][] inverse) {
    /** Where a row, scaled to size 1, has nothing larger left, it depends on the others. */
    private static final double DEPENDENT = 1e-7;

    /** By Jordan's exchanges with complete pivoting, which use the matrix up. */
    static Pivoting of(double[][] matrix, boolean[] usable) {
        double[] sizes = Arrays.stream(matrix).mapToDouble(Residuals::size).toArray();
        boolean[] spent = new boolean[matrix.length];
        boolean[] free = usable.clone();
        IntArrayList rows = new IntArrayList();
        IntArrayList columns = new IntArrayList();
        while (true) {
            Work.spend(10L + (long) matrix.length * free.length / 2);
            int row = -1;
            int column = -1;
            double greatest = DEPENDENT;
            for (int j = 0; j < matrix.length; j++) {
                for (int i = 0; i < free.length && !spent[j]; i++) {
                    if (free[i] && Math.abs(matrix[j][i]) > greatest * sizes[j]) {
                        greatest = Math.abs(matrix[j][i]) / sizes[j];
                        row = j;
                        column = i;
                    }
                }
            }
            if (row < 0) {
                double[][] inverse = new double[rows.size()][rows.size()];
                for (int k = 0; k < inverse.length; k++) {
                    double[] source = matrix[rows.get(k)];
                    Arrays.setAll(inverse[k], l -> source[columns.get(l)]);
                }
                return new Pivoting(rows.toArray(), columns.toArray(), inverse);
            }
            exchange(matrix, row, column);
            spent[row] = true;
            free[column] = false;
            rows.add(row);
            columns.add(column);
        }
    }

    private static void exchange(double[][] matrix, int row, int column) {
        double[] solved = matrix[row];
        double pivot = -solved[column];
        solved[column] = -1;
        Arrays.setAll(solved, i -> solved[i] / pivot);
        for (int j = 0; j < matrix.length; j++) {
            double factor = matrix[j][column];
            if (j != row && factor != 0) {
                matrix[j][column] = 0;
                for (int i = 0; i < solved.length; i++) {
                    matrix[j][i] += factor * solved[i];
                }
            }
        }
    }
}
