package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Encloses values of polynomials. The enclosures shrink to the value as the precision grows. */
final class Horner {
    private Horner() {}

    /** Encloses the value at irrational numbers, which it refines to the precision. */
    static DyadicInterval enclose(Polynomial p, IntFunction<Real> values, int precision) {
        int[] variables = p.variables();
        DyadicInterval[] box = new DyadicInterval[variables.length];
        for (int slot = 0; slot < box.length; slot++) {
            box[slot] = values.apply(variables[slot]).enclosure(precision).round(precision + 8);
        }
        return p.isZero() ? DyadicInterval.ZERO : enclose(p, 0, p.termCount(), box.length - 1, box, precision + 8);
    }

    /** The given terms agree in all variables above the slot, which are left out. */
    private static DyadicInterval enclose(
            Polynomial p, int from, int to, int slot, DyadicInterval[] box, int precision) {
        if (slot < 0 || p.monomial(from).size() == 0) {
            return DyadicInterval.exactly(p.coefficient(from), 0).round(precision);
        }
        Work.spend(to - from);
        int variable = p.variables()[slot];
        DyadicInterval sum = DyadicInterval.ZERO;
        int start = from;
        while (start < to) {
            int power = p.monomial(start).degree(variable);
            int end = start + 1;
            while (end < to && p.monomial(end).degree(variable) == power) {
                end++;
            }
            int next = end < to ? p.monomial(end).degree(variable) : 0;
            sum = sum.add(enclose(p, start, end, slot - 1, box, precision), precision)
                    .multiply(box[slot], power - next, precision);
            start = end;
        }
        return sum;
    }

    /**
     * Encloses the value of a univariate polynomial at a nonzero dyadic number. Step i counts in a unit that, times
     * x^i, is at most the last step's, so the errors simply add up and one product serves for both ends.
     */
    static DyadicInterval enclose(DyadicInterval[] coefficients, DyadicInterval x, int precision) {
        int dropped = Math.max(0, x.low().bitLength() - 60);
        double leading = Math.abs(x.low().shiftRight(dropped).doubleValue()) + (dropped > 0 ? 1 : 0);
        double log = StrictMath.log(leading) / StrictMath.log(2) + dropped + x.exponent() + 1e-6;
        int n = coefficients.length - 1;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= n; i++) {
            largest = coefficients[i].isZero() ? largest : Math.max(largest, coefficients[i].magnitude() + i * log);
        }
        int last = Math.toIntExact((long) largest - precision);
        long cost = 3 * Integers.sumCost(precision)
                + Integers.productCost(precision, x.low().bitLength());
        BigInteger value = BigInteger.ZERO;
        BigInteger error = BigInteger.valueOf(2L * n + 2);
        int previous = 0;
        for (int i = n; i >= 0; i--) {
            Work.spend(cost);
            int unit = Math.toIntExact(last - (long) Math.ceil(i * log));
            value = value.multiply(x.low()).shiftRight(unit - previous - x.exponent());
            previous = unit;
            DyadicInterval coefficient = coefficients[i];
            if (!coefficient.isZero()) {
                BigInteger low = coefficient.lowAt(unit);
                value = value.add(low);
                if (coefficient.low() != coefficient.high()) {
                    error = error.add(coefficient.highAt(unit).subtract(low));
                }
            }
        }
        return new DyadicInterval(value.subtract(error), value.add(error), last);
    }
}
