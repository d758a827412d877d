package org.calcert.solver.search.linearize;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Refutes by arithmetic modulo a small m, as in x² mod 4 = 3. Each factor x of a product is m·(x div m) + r for one of m
 * remainders r, and then x·w is r·w plus a multiple of m. The simplex's equations over Int do the rest.
 */
public final class ResidueCases implements Strategy {
    private static final int LARGEST_MODULUS = 32;
    /** The number of lemmas for one modulus. */
    private static final int MOST_LEMMAS = 5000;

    private final Context context;
    private final Problem problem;
    /** By its first variable, the rest of each product. */
    private final Map<Integer, Set<Monomial>> cofactors = new TreeMap<>();

    private final Deque<Integer> moduli = new ArrayDeque<>();
    private @Nullable Driver driver;

    public ResidueCases(Context context, Problem problem) {
        this.context = context;
        this.problem = problem;
        Set<BigInteger> coefficients = new HashSet<>();
        for (Polynomial p : problem.polynomials()) {
            Work.spend(20L * p.termCount());
            for (int term = 0; term < p.termCount() && context.formulas().isIntegral(p); term++) {
                Monomial rest = p.monomial(term);
                if (rest.degree() == 1) {
                    coefficients.add(p.coefficient(term).abs());
                }
                while (rest.degree() > 1) {
                    int first = rest.variable(0);
                    rest = Objects.requireNonNull(rest.divide(Monomial.of(first)));
                    cofactors
                            .computeIfAbsent(first, key -> new LinkedHashSet<>())
                            .add(rest);
                }
            }
        }
        int products = cofactors.values().stream().mapToInt(Set::size).sum();
        for (int m = 2; m <= LARGEST_MODULUS && products > 0 && m * products <= MOST_LEMMAS; m++) {
            BigInteger modulus = BigInteger.valueOf(m);
            // Squares have few remainders by these three; a linear term hides any remainder but by its coefficient's
            // divisors.
            if (m <= 4
                    || m == 8
                    || coefficients.stream().anyMatch(c -> c.mod(modulus).signum() == 0)) {
                moduli.add(m);
            }
        }
    }

    private Driver withCases(int modulus) {
        Formulas formulas = context.formulas();
        Driver search = Driver.of(context, problem);
        Polynomial m = Polynomial.constant(modulus);
        cofactors.forEach((variable, others) -> {
            Polynomial x = Polynomial.variable(variable);
            int quotient = formulas.index(new IntegerDivision(RationalPolynomial.of(x), RationalPolynomial.of(m)));
            new Clausifier(formulas).definition(quotient).forEach(search::add);
            for (int remainder = 0; remainder < modulus; remainder++) {
                Polynomial p =
                        x.subtract(m.multiply(Polynomial.variable(quotient))).subtract(Polynomial.constant(remainder));
                search.add(SignLemmas.someSign(formulas, p));
                for (Monomial other : others) {
                    Work.spend(200);
                    search.addImplication(ProductLemmas.multiple(formulas, formulas.zero(p), Polynomial.of(other)));
                }
            }
        });
        search.splitDisequations(problem);
        return search;
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!moduli.isEmpty() && Work.spent() < end) {
            Driver search = driver != null ? driver : withCases(moduli.getFirst());
            driver = search;
            Sat.Result result = search.solve(end);
            if (result == Sat.Result.FAILED) {
                return new Finding.Refutation(search.sat().failure());
            } else if (result == Sat.Result.CONSISTENT) {
                moduli.removeFirst();
                driver = null;
            }
        }
        return null;
    }

    @Override
    public boolean isExhausted() {
        return moduli.isEmpty();
    }
}
