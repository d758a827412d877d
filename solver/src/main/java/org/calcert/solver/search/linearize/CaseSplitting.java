package org.calcert.solver.search.linearize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Domains;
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
 * Assumes that enough variables to make every product linear take one of a few values, and widens the domains that a
 * failure blames (Borralleras et al.). A failure that blames none is a refutation.
 */
public final class CaseSplitting implements Strategy {
    /** Which variables to split, besides those whose domain is finite anyway. */
    public enum Cover {
        /** Those with a bound, such as the multipliers of Farkas' lemma. */
        BOUNDED,
        /** As few as possible, such as the coefficients of a template. */
        SMALLEST
    }

    /** A variable to split, with the products that it makes simpler. */
    private static final class Split {
        final Polynomial variable;
        final List<Rational> candidates;
        final List<Monomial> cofactors = new ArrayList<>();
        final List<Literal> denials = new ArrayList<>();

        Split(int variable, List<Rational> candidates) {
            this.variable = Polynomial.variable(variable);
            this.candidates = candidates;
        }
    }

    private final Formulas formulas;
    private final Problem problem;
    private final Driver driver;
    private final Sat sat;
    private final Domains domains;
    /** By the literal that says that the variable is outside its present domain. */
    private final Map<Literal, Split> assumed = new LinkedHashMap<>();

    private boolean exhausted;

    public CaseSplitting(Context context, Problem problem, Cover cover) {
        this.formulas = context.formulas();
        this.problem = problem;
        this.domains = new Domains(formulas, problem);
        this.driver = Driver.of(context, problem);
        this.sat = driver.sat();
        for (Map.Entry<Integer, Split> entry : splits(cover).entrySet()) {
            Split split = entry.getValue();
            int variable = entry.getKey();
            if (domains.isListed(variable)) {
                addCases(split, split.candidates.size());
            } else {
                widen(
                        split,
                        domains.isFinite(variable) ? split.candidates.size() : domains.isBounded(variable) ? 2 : 3);
            }
        }
        assumeDomains();
    }

    /** Takes each product apart by its best variable, until it is linear. */
    private Map<Integer, Split> splits(Cover cover) {
        Set<Monomial> products = new LinkedHashSet<>();
        Map<Integer, Integer> scores = new HashMap<>();
        for (Polynomial p : problem.polynomials()) {
            Work.spend(20L * p.termCount());
            for (int term = 0; term < p.termCount(); term++) {
                Monomial monomial = p.monomial(term);
                if (monomial.degree() > 1 && products.add(monomial)) {
                    for (int i = 0; i < monomial.size(); i++) {
                        scores.merge(monomial.variable(i), 1, Integer::sum);
                    }
                }
            }
        }
        Map<Integer, Split> splits = new TreeMap<>();
        for (Monomial product : List.copyOf(products)) {
            for (Monomial rest = product; rest.degree() > 1 && (rest == product || products.add(rest)); ) {
                int best = -1;
                long bestScore = -1;
                for (int i = 0; i < rest.size(); i++) {
                    int variable = rest.variable(i);
                    long score = (domains.isFinite(variable) ? 1L << 42 : 0)
                            + (cover == Cover.BOUNDED && domains.isBounded(variable) ? 1L << 41 : 0)
                            + (splits.containsKey(variable) ? 1L << 40 : 0)
                            + scores.getOrDefault(variable, 0);
                    best = score > bestScore ? variable : best;
                    bestScore = Math.max(score, bestScore);
                }
                rest = Objects.requireNonNull(rest.divide(Monomial.of(best)));
                splits.computeIfAbsent(best, key -> new Split(key, domains.candidates(key)))
                        .cofactors
                        .add(rest);
            }
        }
        return splits;
    }

    private void addCases(Split split, int count) {
        for (Rational value :
                split.candidates.subList(split.denials.size(), Math.min(count, split.candidates.size()))) {
            Literal equation = formulas.zero(
                    split.variable.scale(value.denominator()).subtract(Polynomial.constant(value.numerator())));
            split.denials.add(equation.not());
            for (Monomial cofactor : split.cofactors) {
                Work.spend(200);
                driver.addImplication(ProductLemmas.multiple(formulas, equation, Polynomial.of(cofactor)));
            }
        }
    }

    private void widen(Split split, int count) {
        addCases(split, count);
        if (split.denials.size() == split.candidates.size()
                && domains.isExhaustive(split.variable.variables()[0])) {
            // The simplex rounds the two sides of each value, so the bounds leave nothing else.
            split.denials.forEach(denial -> driver.add(SignLemmas.someSign(formulas, denial.polynomial())));
            return;
        }
        Literal outside = formulas.and(split.denials);
        Clausifier.plainDefinition(outside.not()).forEach(driver::add);
        assumed.put(outside, split);
    }

    private void assumeDomains() {
        sat.retractTo(0);
        for (Literal outside : assumed.keySet()) {
            sat.assume(outside.not());
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!exhausted && Work.spent() < end) {
            Sat.Result result = driver.solve(end);
            if (result == Sat.Result.CONSISTENT) {
                Finding solution = solution();
                if (solution != null) {
                    return solution;
                }
            } else if (result == Sat.Result.FAILED) {
                if (sat.failure().clause().length == 0) {
                    return new Finding.Refutation(sat.failure());
                }
                widenBlamed(sat.failure().clause());
            }
        }
        return null;
    }

    private void widenBlamed(Literal[] blamed) {
        exhausted = true;
        for (Literal outside : blamed) {
            Split split = Objects.requireNonNull(assumed.get(outside));
            if (split.denials.size() < split.candidates.size()) {
                assumed.remove(outside);
                widen(split, split.denials.size() + 2);
                exhausted = false;
            }
        }
        assumeDomains();
    }

    /** All products have their true values here, so only a disequation can still be false. */
    private @Nullable Finding solution() {
        Abstraction values = new Abstraction(driver);
        List<Literal> violated = driver.implicant(values::reallyHolds);
        violated.removeIf(values::reallyHolds);
        if (violated.isEmpty()) {
            return new Finding.Solution(driver.solution(problem.variables()));
        }
        for (Literal disequation : violated) {
            driver.add(SignLemmas.someSign(formulas, disequation.polynomial()));
        }
        return null;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
