package org.calcert.solver.search.transcendental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.box.Node;
import org.calcert.solver.search.box.Side;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds cubes by running the clauses as a program: inputs get random values, and unit propagation selects the branches
 * and the equations that give the other variables theirs. Few of the cubes that CDCL proposes for such clauses can be met.
 */
final class ForwardSampling implements Attack {
    /** It gives up after so many runs. */
    private static final int MOST_RUNS = 20_000;

    /** Of so many runs, the one that comes nearest to a solution goes to numerical search, which costs far more than a run. */
    private static final int TOURNAMENT = 12;

    private final Question question;
    private final Enclosures box;
    private final ConstraintSystem bounds;
    private final int[] order;
    private final Random random = new Random(1);
    private final Map<Formula, Literal> assumed = new HashMap<>();
    private final List<Literal> equations = new ArrayList<>();
    private final Map<Integer, Rational> values = new HashMap<>();
    private final BitSet valued = new BitSet();
    private int runs;

    /** How far the present run is from satisfying the clauses. */
    private double distance;

    ForwardSampling(Question question) {
        Formulas formulas = question.kit().context().formulas();
        this.question = question;
        this.box =
                Enclosures.atPoints(formulas, Arithmetic.of(Arithmetic.DOUBLE), Enclosures.Reading.solving(Map.of()));
        question.problem().polynomials().forEach(box::of);
        List<Literal> units = question.problem().units().stream()
                .map(unit -> unit.clause()[0])
                .toList();
        this.bounds = new ConstraintSystem(formulas, units, Map.of());
        Set<Integer> bounded = bounds.bounded();
        // Inputs are likely to have bounds, and to be declared first.
        this.order = IntStream.range(0, box.dimension())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(i -> !bounded.contains(box.variableAt(i)))
                        .thenComparing(box::variableAt))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public @Nullable Outcome run(long budget) {
        long start = Work.spent();
        Outcome outcome = null;
        while (outcome == null && !isExhausted() && Work.spent() - start < budget) {
            Cube best = null;
            Map<Integer, Rational> seed = Map.of();
            double least = Double.POSITIVE_INFINITY;
            for (int i = Math.min(runs, TOURNAMENT - 1); i >= 0 && least > 0; i--) {
                runs++;
                execute();
                if (best == null || distance < least) {
                    best = question.cube(leaf -> truth(leaf) > 0);
                    seed = new HashMap<>(values);
                    least = distance;
                }
            }
            outcome = question.model(question.cubes().decide(Objects.requireNonNull(best), seed, 0), best);
        }
        return outcome;
    }

    @Override
    public boolean isExhausted() {
        return runs >= (order.length == 0 ? 1 : MOST_RUNS);
    }

    private void execute() {
        assumed.clear();
        equations.clear();
        values.clear();
        valued.clear();
        distance = 0;
        List<Problem.Clause> open = new ArrayList<>(question.problem().clauses());
        int next = 0;
        while (!open.isEmpty() || next < order.length) {
            if (equations.removeIf(this::solves) || open.removeIf(clause -> propagates(clause, false))) {
                continue;
            }
            while (next < order.length && valued.get(order[next])) {
                next++;
            }
            if (next < order.length) {
                assign(order[next], guess(box.variableAt(order[next])));
            } else if (!open.isEmpty()) {
                propagates(open.remove(0), true);
            }
        }
    }

    /** Whether the clause is done with: it is true, or it has one open literal at most, which is then assumed. */
    private boolean propagates(Problem.Clause clause, boolean deciding) {
        Work.spend(4L * clause.literals().length);
        List<Literal> open = new ArrayList<>(2);
        for (Literal literal : clause.literals()) {
            int truth = truth(literal);
            if (truth > 0) {
                return true;
            } else if (truth == 0) {
                open.add(literal);
            }
        }
        if (open.size() == 1 || deciding && !open.isEmpty()) {
            Literal literal = open.get(random.nextInt(open.size()));
            assumed.put(literal.formula(), literal);
            if (literal.isEquation()) {
                equations.add(literal);
            }
        }
        if (open.isEmpty()) {
            distance += Arrays.stream(clause.literals())
                    .mapToDouble(this::distance)
                    .min()
                    .orElse(1);
        }
        return open.size() <= 1;
    }

    /** For a false literal, from 0 to 1. */
    private double distance(Literal literal) {
        if (!literal.isConstraint()) {
            return 1;
        }
        double size = Math.scalb(
                box.of(literal.polynomial()).range().size(),
                -literal.polynomial().coefficientBits());
        return Double.isFinite(size) ? size / (1 + size) : 1;
    }

    private int truth(Literal literal) {
        Literal known = assumed.get(literal.formula());
        if (known == null && literal.isConstraint()) {
            Node node = box.of(literal.polynomial());
            if (Arrays.stream(node.support()).allMatch(valued::get)) {
                known = literal.allows(node.range().sign()) ? literal : literal.not();
                assumed.put(literal.formula(), known);
            }
        }
        return known == null ? 0 : known == literal ? 1 : -1;
    }

    /** Whether the equation is done with. If it lacks the value of one variable, that gets the root of a secant. */
    private boolean solves(Literal equation) {
        Node node = box.of(equation.polynomial());
        Work.spend(5L + node.support().length);
        int[] open = Arrays.stream(node.support())
                .filter(coordinate -> !valued.get(coordinate))
                .toArray();
        if (open.length == 1 && equation.polynomial().degree(box.variableAt(open[0])) == 1) {
            box.set(open[0], Side.at(box.arithmetic().number(0)));
            double atZero = node.range().middle();
            box.set(open[0], Side.at(box.arithmetic().one()));
            double root = atZero / (atZero - node.range().middle());
            assign(open[0], Double.isFinite(root) ? root : 0);
        }
        return open.length <= 1;
    }

    private double guess(int variable) {
        Rational least = bounds.end(variable, 1);
        Rational greatest = bounds.end(variable, -1);
        double away = 3 * random.nextGaussian();
        double guess;
        if (least != null && greatest != null) {
            guess = least.doubleValue()
                    + random.nextDouble() * greatest.subtract(least).doubleValue();
        } else {
            guess = least != null
                    ? least.doubleValue() + Math.abs(away)
                    : greatest != null ? greatest.doubleValue() - Math.abs(away) : away;
        }
        return !Double.isFinite(guess) ? 0 : bounds.formulas().sort(variable) == Sort.REAL ? guess : Math.rint(guess);
    }

    private void assign(int coordinate, double value) {
        box.set(coordinate, Side.at(box.arithmetic().number(value)));
        values.put(box.variableAt(coordinate), Rational.exactly(value));
        valued.set(coordinate);
    }
}
