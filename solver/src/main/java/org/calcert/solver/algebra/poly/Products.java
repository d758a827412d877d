package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Products and exact quotients of nonzero polynomials. */
final class Products {
    private Products() {}

    static Polynomial multiply(Polynomial shorter, Polynomial longer) {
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
