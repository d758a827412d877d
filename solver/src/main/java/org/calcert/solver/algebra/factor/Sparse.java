package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/**
 * A polynomial over a prime field in the variables of the first few levels of an {@link EvaluationPoint}. Each term has a row of
 * exponents by level, of which the entries for later levels mean nothing.
 */
record Sparse(int[][] exponents, long[] coefficients) {
    /** Gives the last level's variable a value. The rows must be sorted, so that like terms are neighbours. */
    Sparse substitute(int level, long value, Field field) {
        long[] powers = field.powers(value, degree(level) + 1);
        int[][] rows = new int[exponents.length][];
        long[] sums = new long[rows.length];
        int count = 0;
        for (int term = 0; term < rows.length; term++) {
            Work.spend(2L + level / 8);
            int[] row = exponents[term];
            if (count == 0 || !Arrays.equals(rows[count - 1], 0, level, row, 0, level)) {
                rows[count++] = row;
            }
            sums[count - 1] = (sums[count - 1] + coefficients[term] * powers[row[level]]) % field.prime;
        }
        return new Sparse(Arrays.copyOf(rows, count), Arrays.copyOf(sums, count));
    }

    int degree(int level) {
        Work.spend(1L + exponents.length / 4);
        int degree = 0;
        for (int[] row : exponents) {
            degree = Math.max(degree, row[level]);
        }
        return degree;
    }

    /** Each term's value without its coefficient and main variable, given the powers of a value for levels from 1. */
    long[] monomialValues(long[][] powers, Field field) {
        long[] values = new long[exponents.length];
        for (int term = 0; term < values.length; term++) {
            Work.spend(powers.length);
            long value = 1;
            for (int level = 1; level < powers.length; level++) {
                if (exponents[term][level] != 0) {
                    value = field.multiply(value, powers[level][exponents[term][level]]);
                }
            }
            values[term] = value;
        }
        return values;
    }

    Polynomial toPolynomial(EvaluationPoint point) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (int term = 0; term < exponents.length; term++) {
            Monomial monomial = Monomial.ONE;
            for (int level = 0; level < point.variables.length; level++) {
                Work.spend(3);
                monomial = monomial.multiply(Monomial.of(point.variables[level], exponents[term][level]));
            }
            builder.add(BigInteger.valueOf(coefficients[term]), monomial);
        }
        return builder.build();
    }
}
