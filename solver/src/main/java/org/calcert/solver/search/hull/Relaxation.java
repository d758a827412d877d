package org.calcert.solver.search.hull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound in floating point on a linear problem's unit clauses, with its longest inequality as the objective.
 * It only proposes: the few constraints that seem to contradict each other, or values for the indicators. An exact search
 * then has an easy problem, where the whole one would fill its tableau with long numbers.
 */
public final class Relaxation implements Strategy {
    private static final long MAX_ENTRIES = 6_000_000;
    /** A search that takes more work than this is lost in its tree, or cycles. */
    private static final long SEARCH_BUDGET = 150_000_000;

    private static final int RESCALINGS = 40;
    private static final long EXACT_BUDGET = 100_000_000;
    private static final double INTEGRALITY = 1e-5;

    /** An indicator's value, with the bounds that it had before. */
    private record Fixing(int column, double lower, double upper, boolean last) {}

    private final Formulas formulas;
    private final Problem problem;
    private final Function<Problem, Strategy> exact;
    private final int[] variables;
    private final int[] indicators;
    /** By column: what switching an indicator on adds to the objective, and what the simplex counts beyond that. */
    private final double[] costs;

    private final double[] surcharges;
    private final FloatSimplex simplex;
    /** The clause of each variable's bound, at twice its index for the lower one and one further for the upper. */
    private final Map<Integer, Step> reasons = new HashMap<>();

    private final Deque<Fixing> path = new ArrayDeque<>();
    private @Nullable Strategy proposal;
    private long proposalWork = EXACT_BUDGET;
    private boolean refuting;
    private int rescalings;
    private long searchWork;
    private boolean searched;

    private Relaxation(Formulas formulas, Problem problem, List<Step> rows, Function<Problem, Strategy> exact) {
        this.formulas = formulas;
        this.problem = problem;
        this.exact = exact;
        this.variables = problem.variables();
        this.indicators = IntStream.range(0, variables.length)
                .filter(column -> Indicator.isIndicator(formulas, variables[column]))
                .toArray();
        double[][] tableau = new double[rows.size() + 1][];
        Arrays.setAll(
                tableau, i -> i < rows.size() ? row(rows.get(i).clause()[0].polynomial(), 1) : objective(rows));
        this.costs = costs(tableau, rows);
        this.surcharges = new double[variables.length];
        this.simplex = new FloatSimplex(tableau, variables.length);
        for (int i = 0; i < rows.size(); i++) {
            bound(variables.length + i, rows.get(i));
        }
        for (Step unit : problem.units()) {
            int[] own = unit.clause()[0].polynomial().variables();
            if (own.length == 1) {
                bound(Arrays.binarySearch(variables, own[0]), unit);
            }
        }
        simplex.respectBounds();
    }

    /**
     * Null if the tableau would be too large.
     *
     * @param exact makes a complete strategy for a linear problem
     */
    public static @Nullable Relaxation of(Formulas formulas, Problem problem, Function<Problem, Strategy> exact) {
        List<Step> rows = problem.units().stream()
                .filter(unit -> unit.clause()[0].polynomial().variables().length > 1)
                .toList();
        long entries = (rows.size() + 1L) * problem.variables().length;
        return entries > MAX_ENTRIES ? null : new Relaxation(formulas, problem, rows, exact);
    }

    /** The greatest coefficient of a variable, by which a constraint is divided. */
    private static BigInteger scale(Polynomial p) {
        return IntStream.range(0, p.variables().length)
                .mapToObj(term -> p.coefficient(term).abs())
                .reduce(BigInteger.ONE, BigInteger::max);
    }

    private double[] row(Polynomial p, int sign) {
        Work.spend(variables.length / 8 + 30L * p.termCount());
        double[] row = new double[variables.length];
        BigInteger scale = scale(p);
        for (int term = 0; term < p.variables().length; term++) {
            row[Arrays.binarySearch(variables, p.monomial(term).variable(0))] =
                    sign * Rational.of(p.coefficient(term), scale).doubleValue();
        }
        return row;
    }

    private double[] objective(List<Step> rows) {
        return rows.stream()
                .map(unit -> unit.clause()[0])
                .filter(constraint -> constraint.direction() != 0)
                .max(Comparator.comparingInt(
                        constraint -> constraint.polynomial().termCount()))
                .map(longest -> row(longest.polynomial(), -longest.direction()))
                .orElseGet(() -> new double[variables.length]);
    }

    /** The objective, without the variables that an equation gives in terms of indicators. */
    private double[] costs(double[][] tableau, List<Step> rows) {
        double[] sum = tableau[rows.size()].clone();
        for (int i = 0; i < rows.size(); i++) {
            Literal constraint = rows.get(i).clause()[0];
            int[] columns = Arrays.stream(constraint.polynomial().variables())
                    .map(variable -> Arrays.binarySearch(variables, variable))
                    .toArray();
            int[] others = Arrays.stream(columns)
                    .filter(column -> Arrays.binarySearch(indicators, column) < 0)
                    .toArray();
            Work.spend(20L * columns.length);
            if (constraint.isEquation() && others.length == 1) {
                double factor = sum[others[0]] / tableau[i][others[0]];
                for (int column : columns) {
                    sum[column] -= factor * tableau[i][column];
                }
            }
        }
        return sum;
    }

    private void bound(int variable, Step unit) {
        Literal constraint = unit.clause()[0];
        Polynomial p = constraint.polynomial();
        Work.spend(30 + 5L * p.termCount());
        double threshold = Rational.of(p.constantTerm().negate(), scale(p)).doubleValue();
        if (!constraint.allows(-1) && threshold > simplex.lower[variable]) {
            simplex.lower[variable] = threshold;
            reasons.put(2 * variable, unit);
        }
        if (!constraint.allows(1) && threshold < simplex.upper[variable]) {
            simplex.upper[variable] = threshold;
            reasons.put(2 * variable + 1, unit);
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long start = Work.spent();
        while (!searched && Work.spent() - start < budget) {
            FloatSimplex.Phase phase = simplex.step();
            if (phase == FloatSimplex.Phase.FEASIBLE) {
                if (rescalings++ >= RESCALINGS || !rescale()) {
                    rescalings = RESCALINGS;
                    branch();
                }
            } else if (phase == FloatSimplex.Phase.INFEASIBLE && path.isEmpty()) {
                propose(conflict());
            } else if (phase == FloatSimplex.Phase.INFEASIBLE) {
                backtrack();
            }
        }
        searchWork += Work.spent() - start;
        searched |= searchWork > SEARCH_BUDGET;
        if (proposal == null) {
            return null;
        }
        start = Work.spent();
        Finding finding = proposal.run(Math.min(budget, proposalWork));
        proposalWork -= Work.spent() - start;
        if (finding != null || proposalWork <= 0 || proposal.isExhausted()) {
            proposal = null;
        }
        // A part of the problem can only refute it, and the problem with more constraints can only solve it.
        return (finding instanceof Finding.Refutation) == refuting ? finding : null;
    }

    private void propose(List<Problem.Clause> clauses) {
        searched = true;
        proposal = exact.apply(new Problem(clauses));
    }

    private List<Problem.Clause> conflict() {
        refuting = true;
        int[] sides = simplex.blame();
        return IntStream.range(0, sides.length)
                .filter(variable -> sides[variable] != 0)
                .mapToObj(variable -> reasons.get(2 * variable + (sides[variable] + 1) / 2))
                .filter(Objects::nonNull)
                .map(unit -> new Problem.Clause(unit, null))
                .toList();
    }

    /**
     * Slope scaling, after Kim and Pardalos. The relaxation pays a tenth of a fixed charge for an indicator at a tenth, and
     * so spreads over many. This makes each cost in full at its present value. Returns whether anything changed.
     */
    private boolean rescale() {
        boolean changed = false;
        for (int column : indicators) {
            double value = simplex.values[column];
            double change =
                    costs[column] > 0 && value > INTEGRALITY ? costs[column] * (1 / value - 1) - surcharges[column] : 0;
            if (Math.abs(change) > INTEGRALITY) {
                simplex.charge(column, change);
                surcharges[column] += change;
                changed = true;
            }
        }
        return changed;
    }

    /** Switches on the fractional indicator that is nearest to 1: that seldom cuts off all solutions. */
    private void branch() {
        Work.spend(indicators.length);
        int best = -1;
        for (int column : indicators) {
            double value = simplex.values[column];
            if (value > INTEGRALITY && value < 1 - INTEGRALITY && (best < 0 || value > simplex.values[best])) {
                best = column;
            }
        }
        if (best >= 0) {
            fix(best, false);
            return;
        }
        List<Problem.Clause> clauses = new ArrayList<>(problem.clauses());
        for (int column : indicators) {
            RationalPolynomial value = simplex.values[column] > 0.5 ? RationalPolynomial.ONE : RationalPolynomial.ZERO;
            clauses.add(new Problem.Clause(Step.input(formulas.equal(variables[column], value)), null));
        }
        propose(clauses);
    }

    private void fix(int column, boolean last) {
        path.push(new Fixing(column, simplex.lower[column], simplex.upper[column], last));
        simplex.lower[column] = last ? 0 : 1;
        simplex.upper[column] = simplex.lower[column];
        simplex.respectBounds();
    }

    private void backtrack() {
        while (!path.isEmpty()) {
            Fixing undone = path.pop();
            simplex.lower[undone.column()] = undone.lower();
            simplex.upper[undone.column()] = undone.upper();
            if (!undone.last()) {
                fix(undone.column(), true);
                return;
            }
        }
        searched = true;
    }

    @Override
    public boolean isExhausted() {
        return searched && proposal == null;
    }
}
