package org.calcert.solver.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Greatest common divisors of integer polynomials. */
public final class Gcd {
    private Gcd() {}

    /** The greatest common divisor in primitive form: one if only a constant is common, zero if both are zero. */
    public static Polynomial of(Polynomial a, Polynomial b) {
        if (a.isZero() || b.isZero() || a.equals(b)) {
            return (a.isZero() ? b : a).primitive();
        }
        if (isInSameVariable(a, b)) {
            return univariate(a, b);
        }
        Polynomial product = Polynomial.ONE;
        for (Factor factor : commonFactors(new Polynomial[] {a, b})) {
            product = product.multiply(factor.polynomial().pow(factor.exponent()));
        }
        return product;
    }

    private static boolean isInSameVariable(Polynomial a, Polynomial b) {
        return a.variables().length == 1 && Arrays.equals(a.variables(), b.variables());
    }

    private static Polynomial univariate(Polynomial a, Polynomial b) {
        return Polynomial.univariate(
                a.variables()[0], DenseGcd.of(Dense.of(a), Dense.of(b)).divisor());
    }

    /** The factors of the gcd of polynomials that are not all zero: those of the smallest that divide the others. */
    static List<Factor> commonFactors(Polynomial[] polynomials) {
        List<Polynomial> rests = new ArrayList<>();
        for (Polynomial p : polynomials) {
            if (!p.isZero()) {
                rests.add(p);
            }
        }
        Work.spend(5L * polynomials.length);
        Collections.sort(rests);
        if (Coprimality.isEvident(rests)) {
            return List.of();
        }
        Polynomial smallest = rests.remove(0);
        while (!rests.isEmpty() && isInSameVariable(smallest, rests.get(0))) {
            smallest = univariate(smallest, rests.remove(0));
        }
        List<Factor> common = new ArrayList<>();
        for (Factor factor : Factorizer.factor(smallest)) {
            int exponent = 0;
            while (exponent < factor.exponent() && divideAll(rests, factor.polynomial())) {
                exponent++;
            }
            if (exponent > 0) {
                common.add(new Factor(factor.polynomial(), exponent));
            }
        }
        return common;
    }

    /** Replaces all by their quotients, or none. */
    private static boolean divideAll(List<Polynomial> dividends, Polynomial divisor) {
        List<Polynomial> quotients = new ArrayList<>();
        for (Polynomial dividend : dividends) {
            Polynomial quotient = dividend.divideExactly(divisor);
            if (quotient == null) {
                return false;
            }
            quotients.add(quotient);
        }
        Collections.copy(dividends, quotients);
        return true;
    }
}
