package org.calcert.solver.optimize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.linear.LinearProgram;
import org.calcert.solver.search.linear.QuadraticProgram;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A patch as a linear program, or a quadratic one if the cost is. Where it has other products, the program is for one
 * <i>block</i> of variables, in which those are linear while the other variables keep their values.
 */
final class PatchProgram {
    /** The tableau of a quadratic program is dense. */
    private static final int MOST_QUADRATIC_VARIABLES = 100;

    /** A nonlinear constraint that gives a variable of the cost its value, and the multiple of it that the cost loses. */
    private record Solved(int variable, Literal constraint, Rational multiplier) {}

    private final Quest quest;
    private final Patch patch;
    private final @Nullable Solved solved;
    private final RationalPolynomial cost;
    private final List<Literal> constraints;

    /** The products of which a block may have only one factor. */
    private final Set<List<Integer>> products;

    PatchProgram(Quest quest, Patch patch) {
        this.quest = quest;
        this.patch = patch;
        this.solved = quest.symbols.nonlinear ? solve(quest, patch) : null;
        this.constraints = new ArrayList<>(patch.constraints);
        if (solved == null) {
            cost = quest.cost;
        } else {
            constraints.remove(solved.constraint);
            cost = quest.cost.subtract(
                    RationalPolynomial.of(solved.constraint.polynomial()).scale(solved.multiplier));
        }
        products = patch.products(constraints.stream().map(Literal::polynomial).toList());
        boolean quadratic = patch.movable.size() <= MOST_QUADRATIC_VARIABLES
                && patch.movable.stream().allMatch(variable -> quest.formulas.sort(variable) == Sort.REAL);
        patch.products(List.of(cost.numerator())).stream()
                .filter(factors -> !quadratic || factors.size() > 2)
                .forEach(products::add);
    }

    /** Scripts often name their objective, by an equation or as an upper bound. */
    private static @Nullable Solved solve(Quest quest, Patch patch) {
        int[] variables = quest.cost.numerator().variables();
        if (variables.length != 1
                || quest.cost.numerator().totalDegree() > 1
                || quest.formulas.sort(variables[0]) != Sort.REAL) {
            return null;
        }
        List<Literal> uses = patch.constraints.stream()
                .filter(constraint -> constraint.polynomial().contains(variables[0]))
                .toList();
        Polynomial slope = uses.size() == 1 ? uses.get(0).polynomial().derivative(variables[0]) : Polynomial.ZERO;
        if (slope.isZero()
                || !slope.isConstant()
                || uses.get(0).isStrict()
                || uses.get(0).polynomial().totalDegree() == 1) {
            return null;
        }
        Rational multiplier = Rational.of(
                quest.cost.numerator().derivative(variables[0]).constantTerm(),
                quest.cost.denominator().multiply(slope.constantTerm()));
        return multiplier.signum() == -uses.get(0).direction()
                ? null
                : new Solved(variables[0], uses.get(0), multiplier);
    }

    /** Whether one block has all variables that can move. */
    boolean isComplete() {
        return products.isEmpty();
    }

    /** Takes in the variables in this order. One beside an irrational value stays, as does that value. */
    Set<Integer> block(Comparator<Integer> order) {
        Set<Integer> barred = new HashSet<>(solved == null ? Set.of() : Set.of(solved.variable));
        for (Polynomial p : patch.polynomials()) {
            if (hasIrrational(p)) {
                Arrays.stream(p.variables()).forEach(barred::add);
            }
        }
        Map<Integer, List<Integer>> partners = new HashMap<>();
        for (List<Integer> factors : products) {
            Work.spend(10L * factors.size() * factors.size());
            for (int variable : factors) {
                partners.computeIfAbsent(variable, unused -> new ArrayList<>()).addAll(factors);
                if (Collections.frequency(factors, variable) > 1) {
                    barred.add(variable);
                }
            }
        }
        Set<Integer> free = new TreeSet<>();
        for (int variable : patch.movable.stream().sorted(order).toList()) {
            if (!barred.contains(variable)) {
                free.add(variable);
                barred.addAll(partners.getOrDefault(variable, List.of()));
            }
        }
        return free;
    }

    private boolean hasIrrational(Polynomial p) {
        Work.spend(3L * p.variables().length);
        return Arrays.stream(p.variables()).anyMatch(variable -> patch.rational(variable) == null);
    }

    /** Gives the quest the best point of a block, or the prospect of one. Returns what may make a cut for the patch. */
    Supplier<@Nullable CostBound> minimize(Set<Integer> free) {
        RationalPolynomial goal =
                hasIrrational(cost.numerator()) ? RationalPolynomial.ZERO : patch.restrict(cost.numerator(), free);
        if (goal.isConstant()) {
            return () -> null;
        }
        Map<Literal, RationalPolynomial> rows = new LinkedHashMap<>();
        for (Literal constraint : constraints) {
            if (Arrays.stream(constraint.polynomial().variables()).anyMatch(free::contains)) {
                rows.put(constraint, patch.restrict(constraint.polynomial(), free));
            }
        }
        rows.values().removeIf(RationalPolynomial::isConstant);
        LinearProgram.Vertex vertex = vertex(goal.numerator(), rows, free);
        report(vertex);
        Map<Integer, Rational> duals = vertex.duals();
        if (duals == null || !isComplete() || quest.symbols.quantified) {
            return () -> null;
        }
        return () -> {
            List<Literal> numbered = List.copyOf(rows.keySet());
            Map<Literal, Rational> multipliers =
                    new LinkedHashMap<>(solved == null ? Map.of() : Map.of(solved.constraint, solved.multiplier));
            duals.forEach((number, dual) -> {
                BigInteger scale =
                        Objects.requireNonNull(rows.get(numbered.get(number))).denominator();
                multipliers.put(
                        numbered.get(number),
                        dual.multiply(Rational.of(scale, goal.denominator().multiply(cost.denominator()))));
            });
            return CostBound.of(quest, patch, free, multipliers);
        };
    }

    private LinearProgram.Vertex vertex(Polynomial goal, Map<Literal, RationalPolynomial> rows, Set<Integer> free) {
        IntFunction<Rational> start = variable -> patch.model.value(variable).rational();
        if (goal.totalDegree() > 1) {
            QuadraticProgram program = new QuadraticProgram(List.copyOf(free), start);
            rows.forEach(
                    (constraint, p) -> program.require(p.numerator(), constraint.direction(), constraint.isStrict()));
            return program.minimize(goal);
        }
        LinearProgram program = new LinearProgram(start, variable -> quest.formulas.sort(variable) == Sort.INT);
        rows.forEach((constraint, p) -> program.require(p.numerator(), constraint.direction(), constraint.isStrict()));
        return program.minimize(goal);
    }

    private void report(LinearProgram.Vertex vertex) {
        if (!quest.symbols.quantified) {
            Interpretation point = patch.at(completed(vertex.point()));
            point.reach(quest.cost);
            if (!point.satisfies(quest.context.toList())) {
                throw new IllegalStateException("a point of a patch is no solution");
            }
            quest.offer(new Outcome.Sat(point));
        }
        if (quest.symbols.quantified || !vertex.direction().isEmpty()) {
            Map<Integer, Rational> limit = completed(vertex.limit());
            Level level = vertex.unbounded()
                    ? null
                    : quest.objective.level(patch.at(limit).value(quest.cost));
            quest.propose(patch.prospect(level, limit, moves(vertex, limit)));
        }
    }

    /** With the value that the solved variable then has. */
    private Map<Integer, Rational> completed(Map<Integer, Rational> values) {
        Map<Integer, Rational> all = new LinkedHashMap<>(values);
        if (solved != null) {
            Polynomial[] parts = solved.constraint.polynomial().coefficients(solved.variable);
            Rational rest = parts[0].evaluate(variable ->
                    values.getOrDefault(variable, patch.model.value(variable).rational()));
            all.put(
                    solved.variable,
                    rest.divide(Rational.of(parts[1].constantTerm().negate())));
        }
        return all;
    }

    private List<Approach.Move> moves(LinearProgram.Vertex vertex, Map<Integer, Rational> limit) {
        int power = vertex.unbounded() ? 1 : -1;
        List<Approach.Move> moves = new ArrayList<>();
        vertex.direction().forEach((variable, slope) -> moves.add(new Approach.Move(variable, slope, power)));
        if (solved != null) {
            // Along a line it is at most quadratic, so three values give its coefficients.
            Rational here = Objects.requireNonNull(limit.get(solved.variable));
            Rational ahead = solvedAt(vertex, 1).subtract(here).multiply(Rational.of(1, 2));
            Rational behind = solvedAt(vertex, -1).subtract(here).multiply(Rational.of(1, 2));
            moves.add(new Approach.Move(solved.variable, ahead.subtract(behind), power));
            moves.add(new Approach.Move(solved.variable, ahead.add(behind), 2 * power));
        }
        moves.removeIf(move -> move.coefficient().isZero());
        return moves;
    }

    private Rational solvedAt(LinearProgram.Vertex vertex, int distance) {
        Map<Integer, Rational> values = new HashMap<>(vertex.limit());
        vertex.direction()
                .forEach((variable, slope) ->
                        values.merge(variable, slope.multiply(Rational.of(distance)), Rational::add));
        return Objects.requireNonNull(completed(values).get(Objects.requireNonNull(solved).variable));
    }
}
