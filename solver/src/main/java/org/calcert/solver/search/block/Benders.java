package org.calcert.solver.search.block;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Benders' decomposition, for products of a nonnegative multiplier and a coefficient. The simplex proposes coefficients,
 * at which each block is linear in its multipliers. Where a block then has no solution, the weights that refute it give a
 * linear clause on the coefficients. For a condition made by Farkas' lemma, the weights are a point at which the
 * proposed template fails, and the clause is the condition's instance at that point.
 */
public final class Benders implements Strategy {
    /** A search that takes this many proposals is creeping, and so is one whose numbers get this long. */
    private static final int MAX_PROPOSALS = 1000;

    private static final int MAX_BITS = 400;

    private static final int SMALL_PROPOSALS = 4;

    private final Random random = new Random(0);
    private final Formulas formulas;
    private final Set<Integer> multipliers;
    private final Set<Integer> coefficients;
    private final Driver driver;
    /** Constraints that a clause has replaced by their cases. */
    private final Set<Literal> split = new HashSet<>();

    private final Set<Set<Literal>> known = new HashSet<>();
    private int proposals;
    private boolean exhausted;

    private Benders(
            Context context,
            Problem problem,
            Set<Integer> multipliers,
            Set<Integer> coefficients,
            Set<Integer> factors) {
        this.formulas = context.formulas();
        this.multipliers = multipliers;
        this.coefficients = coefficients;
        List<Problem.Clause> clauses = new ArrayList<>(problem.clauses());
        for (Problem.Clause clause : problem.clauses()) {
            for (Literal literal : clause.literals()) {
                Step cases = literal.isConstraint() && !split.contains(literal) ? cases(literal) : null;
                if (cases != null) {
                    split.add(literal);
                    clauses.add(new Problem.Clause(cases, literal.not()));
                }
            }
        }
        // Only where a multiplier is known to be positive do the equations alone refute a proposal.
        for (int variable : factors) {
            clauses.add(new Problem.Clause(SignLemmas.someSign(formulas, Polynomial.variable(variable)), null));
        }
        this.driver = Driver.of(context, new Problem(clauses), constraint -> locals(constraint).length == 0);
        for (int variable : multipliers) {
            // The theory does not see the multipliers, so it does not know that each has one sign.
            Polynomial m = Polynomial.variable(variable);
            SignLemmas.among(
                            formulas,
                            m,
                            Set.of(
                                    formulas.zero(m).formula(),
                                    formulas.positive(m).formula()))
                    .forEach(driver.sat()::addImplication);
        }
    }

    /** Null unless there are products, and each has one factor that is known not to be negative and one that is not. */
    public static @Nullable Benders of(Context context, Problem problem) {
        Set<Integer> multipliers = BlockElimination.multipliers(problem);
        Set<Integer> coefficients = new TreeSet<>();
        Set<Integer> factors = new TreeSet<>();
        for (Polynomial p : problem.polynomials()) {
            Work.spend(5L * p.termCount());
            for (int term = 0; term < p.termCount(); term++) {
                Monomial product = p.monomial(term);
                if (product.degree() > 1) {
                    int other = multipliers.contains(product.variable(0)) ? product.size() - 1 : 0;
                    if (product.degree() > 2
                            || multipliers.contains(product.variable(other))
                            || !multipliers.contains(product.variable(product.size() - 1 - other))) {
                        return null;
                    }
                    coefficients.add(product.variable(other));
                    factors.add(product.variable(1 - other));
                }
            }
        }
        return coefficients.isEmpty() ? null : new Benders(context, problem, multipliers, coefficients, factors);
    }

    /** The cases of a disequation, or of m₁ + m₂ &gt; 0, whose weight would tie a clause to the coefficients' scale. */
    private @Nullable Step cases(Literal constraint) {
        Polynomial p = constraint.polynomial();
        Work.spend(5L * p.termCount());
        if (constraint.isDisequation()) {
            return SignLemmas.someSign(formulas, p);
        } else if (p.termCount() < 2 || !constraint.isStrict() || constraint.direction() < 0) {
            return null;
        }
        Contradiction sum = new Contradiction().add(constraint, Rational.ONE);
        for (int term = 0; term < p.termCount(); term++) {
            Monomial m = p.monomial(term);
            if (m.degree() != 1
                    || !multipliers.contains(m.variable(0))
                    || p.coefficient(term).signum() < 0) {
                return null;
            }
            sum.add(formulas.positive(Polynomial.of(m)).not(), Rational.of(p.coefficient(term)));
        }
        return sum.step();
    }

    private int[] locals(Literal constraint) {
        Work.spend(10 + 3L * constraint.polynomial().termCount());
        return Arrays.stream(constraint.polynomial().variables())
                .filter(variable -> !coefficients.contains(variable))
                .toArray();
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!exhausted && Work.spent() < end) {
            Sat.Result result = driver.solve(end);
            if (result == Sat.Result.FAILED) {
                return new Finding.Refutation(driver.sat().failure());
            }
            Finding solution = result == Sat.Result.CONSISTENT ? examine() : null;
            if (solution != null) {
                return solution;
            }
        }
        return null;
    }

    /** Completes the proposal, or adds a clause against it for each block that it does not suit. */
    private @Nullable Finding examine() {
        Map<Integer, Rational> values = new TreeMap<>();
        BigInteger denominator = BigInteger.ONE;
        for (int variable : coefficients) {
            Rational value = driver.value(variable);
            values.put(variable, value);
            denominator = denominator.multiply(
                    value.multiply(Rational.of(denominator)).denominator());
            exhausted |= value.bitLength() > MAX_BITS;
        }
        List<CaseProjection> solved = new ArrayList<>();
        List<Step> cuts = new ArrayList<>();
        for (List<Literal> block : blocks(driver.implicant(literal -> true))) {
            CaseProjection projection = solve(block, values, denominator);
            WeightedSum contradiction = projection.contradiction();
            if (contradiction != null) {
                cuts.addAll(cuts(block, contradiction, values));
            }
            solved.add(projection);
        }
        if (cuts.isEmpty()
                && solved.stream()
                        .allMatch(projection -> projection.constraints().isEmpty())) {
            solved.forEach(projection -> projection.extend(values));
            Assignment solution = new Assignment();
            values.forEach(solution::add);
            return new Finding.Solution(driver.withBools(solution));
        }
        cuts.removeIf(cut -> !known.add(Set.of(cut.clause())));
        cuts.forEach(driver::add);
        exhausted |= cuts.isEmpty() || ++proposals == MAX_PROPOSALS;
        return null;
    }

    /**
     * Points on the border of one proposal after another may creep towards a simple one, and never reach it. So the cuts
     * against some small proposals with about the same signs come first, and the exact one only if none of these bites.
     */
    private List<Step> cuts(List<Literal> block, WeightedSum exact, Map<Integer, Rational> values) {
        List<Step> cuts = new ArrayList<>();
        for (int attempt = 0; attempt < SMALL_PROPOSALS; attempt++) {
            boolean vary = attempt > 0;
            Map<Integer, Rational> small = new TreeMap<>(values);
            small.replaceAll((variable, value) ->
                    Rational.of(value.signum() + (vary && random.nextInt(3) == 0 ? random.nextInt(3) - 1 : 0)));
            WeightedSum contradiction = solve(block, small, BigInteger.ONE).contradiction();
            if (contradiction != null) {
                Step cut = BendersCut.of(formulas, contradiction, multipliers);
                if (Arrays.stream(cut.clause()).noneMatch(literal -> holds(literal, values))) {
                    return List.of(cut);
                }
                cuts.add(cut);
            }
        }
        cuts.add(BendersCut.of(formulas, exact, multipliers));
        return cuts;
    }

    private boolean holds(Literal constraint, Map<Integer, Rational> values) {
        return locals(constraint).length == 0
                && constraint.allows(constraint
                        .polynomial()
                        .evaluate(variable -> Objects.requireNonNull(values.get(variable)))
                        .signum());
    }

    /** Eliminates a block's variables at the given coefficients. */
    private static CaseProjection solve(List<Literal> block, Map<Integer, Rational> values, BigInteger denominator) {
        List<WeightedSum> all = new ArrayList<>();
        List<WeightedSum> recession = new ArrayList<>();
        for (Literal constraint : block) {
            WeightedSum specialized = WeightedSum.assumed(constraint, at(constraint.polynomial(), values, denominator));
            all.add(specialized);
            if (constraint.isEquation() || BlockElimination.isSign(constraint)) {
                recession.add(specialized);
            }
        }
        // Weights on the equations alone are a direction, which stands for all the far points along it.
        CaseProjection projection = projection(recession);
        return projection.contradiction() != null ? projection : projection(all);
    }

    private static CaseProjection projection(List<WeightedSum> constraints) {
        CaseProjection projection = new CaseProjection(variable -> true, variable -> false);
        constraints.forEach(projection::add);
        projection.project();
        return projection;
    }

    /** The constraints that are not on coefficients alone, in the sets that their other variables connect. */
    private List<List<Literal>> blocks(List<Literal> constraints) {
        Map<Integer, List<Literal>> users = new TreeMap<>();
        for (Literal constraint : constraints) {
            for (int variable : split.contains(constraint) ? new int[0] : locals(constraint)) {
                users.computeIfAbsent(variable, key -> new ArrayList<>()).add(constraint);
            }
        }
        List<List<Literal>> blocks = new ArrayList<>();
        Set<Literal> seen = new HashSet<>();
        while (!users.isEmpty()) {
            List<Literal> block = new ArrayList<>();
            Deque<Integer> open =
                    new ArrayDeque<>(List.of(users.keySet().iterator().next()));
            while (!open.isEmpty()) {
                for (Literal user : Objects.requireNonNullElse(users.remove(open.poll()), List.<Literal>of())) {
                    if (seen.add(user)) {
                        block.add(user);
                        Arrays.stream(locals(user)).forEach(open::add);
                    }
                }
            }
            blocks.add(block);
        }
        return blocks;
    }

    /** The polynomial at the coefficients' values, times their common denominator. */
    private static Polynomial at(Polynomial p, Map<Integer, Rational> values, BigInteger denominator) {
        Work.spend(p.termCount() * (20L + denominator.bitLength() / 4));
        Polynomial.Builder result = new Polynomial.Builder();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Rational factor = Rational.of(p.coefficient(term).multiply(denominator));
            for (int i = 0; i < p.monomial(term).size(); i++) {
                Rational value = values.get(p.monomial(term).variable(i));
                if (value != null) {
                    factor = factor.multiply(value);
                    monomial = monomial.without(p.monomial(term).variable(i));
                }
            }
            result.add(factor.numerator(), monomial);
        }
        return result.build();
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
