package org.calcert.solver.algebra.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Limbs;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Collins' resultant: evaluation and interpolation modulo enough primes. Its cost is known before it starts. */
final class Modular {
    static final long INFEASIBLE = Long.MAX_VALUE;
    private static final double MAX_CELLS = 4e6;
    private static final double MAX_RESIDUES = 1e7;
    private static final int MAX_DEGREE = 8000;

    private final Pair pair;
    private final List<Polynomial> coefficients = new ArrayList<>();
    /** The gcd of each variable's exponents. All degrees here count in these steps. */
    private final int[] steps;

    private final int[] inputDegrees;
    private final int[] bounds;
    private final int total;
    private final int primes;

    Modular(Pair pair) {
        this.pair = pair;
        coefficients.addAll(Arrays.asList(pair.p));
        coefficients.addAll(Arrays.asList(pair.q));
        int axes = pair.variables.length;
        steps = new int[axes];
        inputDegrees = new int[axes];
        bounds = new int[axes];
        for (int axis = 0; axis < axes; axis++) {
            int variable = pair.variables[axis];
            Work.spend(pair.termCount());
            for (Polynomial coefficient : coefficients) {
                inputDegrees[axis] = Math.max(inputDegrees[axis], coefficient.degree(variable));
                steps[axis] = Resultants.step(coefficient, variable, steps[axis]);
            }
            inputDegrees[axis] /= steps[axis];
            bounds[axis] = (int) Math.min(MAX_DEGREE, pair.degreeBound(c -> c.degree(variable)) / steps[axis]);
        }
        total = (int) Math.min((long) axes * MAX_DEGREE, pair.degreeBound(this::totalDegree));
        primes = (int) Math.min(MAX_RESIDUES, (double) (pair.bitBound() + 1) / PrimeField.BITS) + 1;
    }

    private double totalDegree(Polynomial p) {
        int largest = 0;
        for (int term = 0; term < p.termCount(); term++) {
            int sum = 0;
            for (int axis = 0; axis < steps.length; axis++) {
                sum += p.monomial(term).degree(pair.variables[axis]) / steps[axis];
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** The work that {@link #resultant} will take, or {@link #INFEASIBLE} if it needs too much memory. */
    long cost() {
        double cells = 1;
        double inputs = coefficients.size();
        double lines = 0;
        for (int axis = 0; axis < bounds.length; axis++) {
            cells *= bounds[axis] == MAX_DEGREE ? MAX_CELLS + 1 : bounds[axis] + 1;
            inputs *= inputDegrees[axis] + 1;
            lines += 3 + bounds[axis] / 6.0;
        }
        if (cells > MAX_CELLS || inputs > MAX_CELLS) {
            return INFEASIBLE;
        }
        double residues = (double) Grid.size(bounds, total) * primes;
        double evaluation = bounds.length == 0 ? 0 : coefficients.size() * (inputDegrees[0] + 2) / 5.0;
        double perResidue = GridValues.euclidCost(pair.n, pair.m) + evaluation + lines + 3 + primes / 3.0;
        double perPrime = 200 + inputs / 4 + pair.termCount() * (1 + pair.coefficientBits() / 128.0);
        return residues > MAX_RESIDUES ? INFEASIBLE : (long) (residues * perResidue + primes * perPrime + cells / 4);
    }

    /** Extends the list of fields as far as it needs. */
    Polynomial resultant(List<PrimeField> fields) {
        while (fields.size() < primes) {
            Work.spend(1000);
            fields.add(PrimeField.below(fields.isEmpty() ? (1L << 62) + 1 : fields.get(fields.size() - 1).prime));
        }
        Grid grid = new Grid(bounds, total);
        long[][] levels = new long[bounds.length + 1][];
        levels[0] = new long[coefficients.size()];
        for (int axis = 0; axis < bounds.length; axis++) {
            levels[axis + 1] = new long[levels[axis].length * (inputDegrees[axis] + 1)];
        }
        int[] places = new int[(int) pair.termCount()];
        long[][] limbs = new long[places.length][];
        int next = 0;
        for (int power = 0; power < coefficients.size(); power++) {
            Polynomial coefficient = coefficients.get(power);
            for (int term = 0; term < coefficient.termCount(); term++, next++) {
                places[next] = power;
                for (int axis = 0; axis < bounds.length; axis++) {
                    int exponent = coefficient.monomial(term).degree(pair.variables[axis]);
                    places[next] += exponent / steps[axis] * levels[axis].length;
                }
                limbs[next] = new long[Limbs.count(coefficient.coefficient(term).bitLength())];
                Work.spend(5 + limbs[next].length);
                Limbs.write(coefficient.coefficient(term), limbs[next], 0, limbs[next].length);
            }
        }
        long[][] digits = new long[primes][];
        for (int k = 0; k < primes; k++) {
            PrimeField field = fields.get(k);
            Work.spend(200 + pair.termCount() * (1 + pair.coefficientBits() / 128));
            Arrays.fill(levels[bounds.length], 0);
            for (int i = 0; i < places.length; i++) {
                levels[bounds.length][places[i]] = field.of(limbs[i]);
            }
            digits[k] = GridValues.of(field, grid, pair, levels);
            grid.interpolate(field, digits[k]);
            toDigits(fields, digits, k);
        }
        return assemble(fields, grid, digits);
    }

    /** Garner's step: turns the residues modulo prime k into the signed digits of that place in the mixed radix. */
    private static void toDigits(List<PrimeField> fields, long[][] digits, int k) {
        PrimeField field = fields.get(k);
        long[] row = digits[k];
        for (int i = 0; i < row.length; i++) {
            row[i] = field.multiply(row[i], 1);
        }
        long place = field.one;
        for (int j = 0; j < k; j++) {
            Work.spend(1 + row.length / 5);
            long[] lower = digits[j];
            for (int i = 0; i < row.length; i++) {
                row[i] = field.subtract(row[i], field.multiply(lower[i], place));
            }
            place = field.multiply(place, field.of(fields.get(j).prime));
        }
        long inverse = field.invert(place);
        for (int i = 0; i < row.length; i++) {
            long digit = field.multiply(row[i], inverse);
            row[i] = digit > field.prime / 2 ? digit - field.prime : digit;
        }
    }

    private Polynomial assemble(List<PrimeField> fields, Grid grid, long[][] digits) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (int point = grid.size() - 1; point >= 0; point--) {
            int top = primes - 1;
            while (top >= 0 && digits[top][point] == 0) {
                top--;
            }
            if (top < 0) {
                continue;
            }
            Work.spend(4L * bounds.length + (top + 1L) * (4 + top / 6));
            BigInteger value = BigInteger.valueOf(digits[top][point]);
            for (int k = top - 1; k >= 0; k--) {
                value = value.multiply(BigInteger.valueOf(fields.get(k).prime))
                        .add(BigInteger.valueOf(digits[k][point]));
            }
            Monomial monomial = Monomial.ONE;
            for (int axis = 0; axis < bounds.length; axis++) {
                monomial = monomial.multiply(
                        Monomial.of(pair.variables[axis], grid.coordinate(point, axis) * steps[axis]));
            }
            builder.add(value, monomial);
        }
        return builder.build();
    }
}
