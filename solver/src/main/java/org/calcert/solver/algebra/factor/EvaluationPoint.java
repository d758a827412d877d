package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Random positive integer values for all variables of a polynomial but the main one. */
final class EvaluationPoint {
    /** The main variable, then the others in ascending order. An index into this array is a level. */
    final int[] variables;

    /** The powers of each level's value, from the zeroth to the polynomial's degree. */
    private final BigInteger[][] powers;

    EvaluationPoint(Polynomial p, int main, int bits, Random random) {
        variables = new int[p.variables().length];
        powers = new BigInteger[variables.length][];
        variables[0] = main;
        int level = 1;
        for (int variable : p.variables()) {
            if (variable != main) {
                BigInteger value = new BigInteger(bits, random).add(BigInteger.TEN);
                BigInteger[] row = Dense.zeros(p.degree(variable) + 1);
                for (int i = 0; i < row.length; i++) {
                    row[i] = i == 0 ? BigInteger.ONE : Integers.multiply(row[i - 1], value);
                }
                variables[level] = variable;
                powers[level++] = row;
            }
        }
    }

    int level(int variable) {
        return variable == variables[0] ? 0 : Arrays.binarySearch(variables, 1, variables.length, variable);
    }

    BigInteger value(int level) {
        return powers[level][1];
    }

    /**
     * The coefficients in the main variable at this point; the last may be zero. No degree of p may exceed that of the
     * polynomial for which the point was made.
     */
    BigInteger[] image(Polynomial p) {
        BigInteger[] image = Dense.zeros(p.degree(variables[0]) + 1);
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            BigInteger value = null;
            int degree = 0;
            for (int i = 0; i < monomial.size(); i++) {
                int level = level(monomial.variable(i));
                if (level == 0) {
                    degree = monomial.exponent(i);
                } else {
                    BigInteger power = powers[level][monomial.exponent(i)];
                    value = value == null ? power : Integers.multiply(value, power);
                }
            }
            value = value == null ? p.coefficient(term) : Integers.multiply(value, p.coefficient(term));
            Work.spend(Integers.sumCost(value.bitLength()) + monomial.size());
            image[degree] = image[degree].add(value);
        }
        return image;
    }
}
