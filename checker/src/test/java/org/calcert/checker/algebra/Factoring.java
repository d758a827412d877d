package org.calcert.checker.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** What the tests' search needs and the checker does not: factoring, done by Rings, and printing. */
public final class Factoring {
    private static final String[] NAMES = {"a", "b", "c", "d", "e", "f", "g", "h"};
    private static final Map<String, Map<Polynomial, Integer>> KNOWN = new ConcurrentHashMap<>();

    private Factoring() {}

    /** The primitive irreducible factors with their exponents, in a fixed order. */
    public static Map<Polynomial, Integer> factors(Polynomial p) {
        return KNOWN.computeIfAbsent(text(p, v -> NAMES[v]), Factoring::factors);
    }

    private static Map<Polynomial, Integer> factors(String text) {
        PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found =
                MultivariateFactorization.Factor(MultivariatePolynomial.parse(text, Rings.Z, NAMES));
        Map<Polynomial, Integer> factors = new TreeMap<>(Comparator.comparing(p -> text(p, v -> NAMES[v])));
        for (int i = 0; i < found.size(); i++) {
            Polynomial sum = Polynomial.ZERO;
            for (var term : found.get(i)) {
                Polynomial product = Polynomial.of(new BigInteger(term.coefficient.toString()));
                for (int v = 0; v < NAMES.length; v++) {
                    product = product.multiply(Polynomial.monomial(v, term.exponents[v]));
                }
                sum = sum.add(product);
            }
            factors.put(sum.primitive(), found.getExponent(i));
        }
        return factors;
    }

    /** A sum of products, like {@code -2*x^1+1}. */
    public static String text(Polynomial p, IntFunction<String> names) {
        List<String> terms = new ArrayList<>();
        list(p, "", names, terms);
        return p.isZero() ? "0" : String.join("+", terms).replace("+-", "-");
    }

    private static void list(Polynomial p, String powers, IntFunction<String> names, List<String> terms) {
        if (p.isConstant() && !p.isZero()) {
            terms.add(p.value + powers);
        }
        for (int i = 0; i < p.coefficients.length; i++) {
            list(p.coefficients[i], i == 0 ? powers : powers + "*" + names.apply(p.variable) + "^" + i, names, terms);
        }
    }
}
