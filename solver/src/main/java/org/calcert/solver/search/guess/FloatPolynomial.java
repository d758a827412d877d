package org.calcert.solver.search.guess;

import java.util.Arrays;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/** A polynomial over coordinates, in flat arrays, scaled by a power of two so that its coefficients are below two. */
final class FloatPolynomial {
    final Polynomial exact;

    /** The coordinate of each of the exact polynomial's variables. An index into this array is called a slot. */
    final int[] coordinates;

    final double[] coefficients;

    /** Term t has the factors from {@code starts[t]} up to {@code starts[t + 1]}. */
    final int[] starts;

    final int[] factorSlots;
    final int[] factorCoordinates;
    final int[] exponents;

    FloatPolynomial(Polynomial exact, int[] coordinates) {
        int terms = exact.termCount();
        Work.spend(30 + 12L * terms);
        this.exact = exact;
        this.coordinates = coordinates;
        coefficients = new double[terms];
        starts = new int[terms + 1];
        int shift = 1 - exact.coefficientBits();
        for (int t = 0; t < terms; t++) {
            coefficients[t] = shift > -1000
                    ? Math.scalb(exact.coefficient(t).doubleValue(), shift)
                    : Rational.dyadic(exact.coefficient(t), shift).doubleValue();
            starts[t + 1] = starts[t] + exact.monomial(t).size();
        }
        factorSlots = new int[starts[terms]];
        factorCoordinates = new int[starts[terms]];
        exponents = new int[starts[terms]];
        int[] variables = exact.variables();
        for (int t = 0; t < terms; t++) {
            Monomial monomial = exact.monomial(t);
            for (int i = 0, f = starts[t]; i < monomial.size(); i++, f++) {
                factorSlots[f] = Arrays.binarySearch(variables, monomial.variable(i));
                factorCoordinates[f] = coordinates[factorSlots[f]];
                exponents[f] = monomial.exponent(i);
            }
        }
    }

    static double power(double base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        double result = 1;
        double square = base;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            result *= (rest & 1) == 1 ? square : 1;
            square *= square;
        }
        return result;
    }

    /** The number of terms and factors. */
    int size() {
        return coefficients.length + exponents.length;
    }

    double term(int t, double[] x) {
        double product = coefficients[t];
        for (int f = starts[t], end = starts[t + 1]; f < end; f++) {
            product *= power(x[factorCoordinates[f]], exponents[f]);
        }
        return product;
    }

    /** Adds the partial derivatives, by slot, to the array. */
    void addGradient(double[] x, double[] into) {
        for (int t = 0; t < coefficients.length; t++) {
            double product = coefficients[t];
            int vanishing = -1;
            for (int f = starts[t]; f < starts[t + 1]; f++) {
                double value = x[factorCoordinates[f]];
                if (value == 0 && vanishing < 0 && exponents[f] == 1) {
                    vanishing = f;
                } else {
                    product *= power(value, exponents[f]);
                }
            }
            if (vanishing >= 0) {
                into[factorSlots[vanishing]] += product;
            } else if (product != 0) {
                for (int f = starts[t]; f < starts[t + 1]; f++) {
                    into[factorSlots[f]] += exponents[f] * product / x[factorCoordinates[f]];
                }
            }
        }
    }
}
