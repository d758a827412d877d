package org.calcert.solver.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Complete factorization over the integers. */
public final class Factorizer {
    private Factorizer() {}

    /** The distinct irreducible factors in primitive form, ascending, without the constant; none for a constant. */
    public static List<Factor> factor(Polynomial p) {
        if (p.isConstant()) {
            return List.of();
        }
        if (p.totalDegree() == 1) {
            return List.of(new Factor(p.primitive(), 1));
        }
        List<Factor> factors = new ArrayList<>();
        collect(withoutMonomial(p.primitive(), factors), factors);
        if (factors.size() == 1) {
            return List.of(factors.get(0));
        }
        Map<Polynomial, Factor> sorted = new TreeMap<>();
        for (Factor factor : factors) {
            sorted.put(factor.polynomial(), factor);
        }
        return List.copyOf(sorted.values());
    }

    /** Moves the variables that divide every term to the factors. */
    private static Polynomial withoutMonomial(Polynomial p, List<Factor> factors) {
        Monomial last = p.monomial(p.termCount() - 1);
        Monomial common = Monomial.ONE;
        for (int i = 0; i < last.size(); i++) {
            int exponent = last.exponent(i);
            Work.spend(p.termCount() + (long) last.size());
            for (int term = 0; term < p.termCount() && exponent > 0; term++) {
                exponent = Math.min(exponent, p.monomial(term).degree(last.variable(i)));
            }
            if (exponent > 0) {
                factors.add(new Factor(Polynomial.variable(last.variable(i)), exponent));
                common = common.multiply(Monomial.of(last.variable(i), exponent));
            }
        }
        return common.size() == 0 ? p : quotient(p, Polynomial.of(common));
    }

    /** Adds the factors of a primitive polynomial that no variable divides. */
    private static void collect(Polynomial p, List<Factor> factors) {
        if (p.isConstant()) {
            return;
        }
        int main = variableOfLeastDegree(p);
        if (p.variables().length == 1) {
            for (DenseFactor factor : Univariate.factor(Dense.of(p))) {
                factors.add(new Factor(Polynomial.univariate(main, factor.coefficients()), factor.exponent()));
            }
            return;
        }
        Polynomial[] coefficients = p.coefficients(main);
        List<Factor> content = hasSingleTerm(coefficients) ? List.of() : Gcd.commonFactors(coefficients);
        if (!content.isEmpty()) {
            Polynomial rest = p;
            for (Factor factor : content) {
                rest = quotient(rest, factor.polynomial().pow(factor.exponent()));
            }
            factors.addAll(content);
            collect(rest, factors);
        } else if (p.degree(main) == 1) {
            factors.add(new Factor(p, 1));
        } else {
            factors.addAll(Multivariate.factor(p, main, coefficients[coefficients.length - 1]));
        }
    }

    private static int variableOfLeastDegree(Polynomial p) {
        int best = p.variables()[0];
        int least = Integer.MAX_VALUE;
        Work.spend(2L * p.variables().length);
        for (int variable : p.variables()) {
            if (p.degree(variable) <= least) {
                best = variable;
                least = p.degree(variable);
            }
        }
        return best;
    }

    private static boolean hasSingleTerm(Polynomial[] coefficients) {
        for (Polynomial coefficient : coefficients) {
            if (coefficient.termCount() == 1) {
                return true;
            }
        }
        return false;
    }

    private static Polynomial quotient(Polynomial dividend, Polynomial divisor) {
        Polynomial quotient = dividend.divideExactly(divisor);
        if (quotient == null) {
            throw new IllegalStateException("a common factor of the coefficients does not divide the polynomial");
        }
        return quotient;
    }
}
