package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Products and exact quotients of nonzero polynomials. */
final class Multiplication {
    private Multiplication() {}

    static Polynomial multiply(Polynomial shorter, Polynomial longer) {
        if (shorter.termCount() > 2) {
            int[] variables = Packing.variables(shorter, longer);
            long[] degrees = new long[variables.length];
            for (int i = 0; i < degrees.length; i++) {
                degrees[i] = (long) shorter.degree(variables[i]) + longer.degree(variables[i]);
            }
            Packing packing = Packing.of(variables, degrees, 1);
            if (packing != null) {
                return packing.unpack(Packed.dot(List.of(packing.pack(shorter)), List.of(packing.pack(longer))));
            }
        }
        return byRows(shorter, 0, shorter.termCount(), longer);
    }

    private static Polynomial byRows(Polynomial shorter, int from, int to, Polynomial longer) {
        if (to - from == 1) {
            return longer.multiplyByTerm(shorter, from);
        }
        int middle = (from + to) >>> 1;
        return byRows(shorter, from, middle, longer).add(byRows(shorter, middle, to, longer));
    }

    static @Nullable Polynomial divide(Polynomial dividend, Polynomial divisor) {
        int[] variables = Packing.variables(dividend, divisor);
        long[] degrees = new long[variables.length];
        long[] room = new long[variables.length];
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = dividend.degree(variables[i]);
            room[i] = degrees[i] - divisor.degree(variables[i]);
            if (room[i] < 0) {
                return null;
            }
        }
        Packing packing = Packing.of(variables, degrees, 1);
        if (packing == null) {
            return divideByTerms(dividend, divisor);
        }
        // Within these degrees no digit of the product carries, so the images' quotient is the true one.
        Packed quotient = packing.pack(dividend).divide(packing.pack(divisor), power -> packing.isWithin(power, room));
        return quotient == null ? null : packing.unpack(quotient);
    }

    private static @Nullable Polynomial divideByTerms(Polynomial dividend, Polynomial divisor) {
        Polynomial.Builder quotient = new Polynomial.Builder();
        Polynomial rest = dividend;
        while (!rest.isZero()) {
            Work.spend(3 * Integers.productCost(rest.coefficientBits(), divisor.coefficientBits()));
            Monomial monomial = rest.monomial(0).divide(divisor.monomial(0));
            BigInteger[] division = rest.coefficient(0).divideAndRemainder(divisor.coefficient(0));
            if (monomial == null || division[1].signum() != 0) {
                return null;
            }
            quotient.add(division[0], monomial);
            rest = rest.subtract(divisor.multiply(Polynomial.of(division[0], monomial)));
        }
        return quotient.build();
    }
}
