package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.linear.LinearProgram;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Takes each new model to the best point of its patch, by the simplex method. Where the patch has products, it frees one
 * <i>block</i> of variables at a time, in which all is linear while the others keep their values.
 */
final class BlockDescent implements Tactic {
    /** Each step lengthens the numbers, and such a descent can go on for ever without arriving. */
    private static final int STEPS_FROM_ONE_MODEL = 6;

    private final Quest quest;

    /** By variable, the last step in which it was free. */
    private final Map<Integer, Integer> lastFreed = new HashMap<>();

    private int steps;

    /** The level that the last step left, and how many more to take from there. */
    private @Nullable Level reached;

    private int stepsLeft;

    BlockDescent(Quest quest) {
        this.quest = quest;
    }

    @Override
    public double share() {
        return quest.canMove() && (stepsLeft > 0 || isNewModel()) ? 8 : 0;
    }

    private boolean isNewModel() {
        return reached == null || !reached.isAt(quest.best());
    }

    @Override
    public boolean advance(long budget) {
        return Tactic.within(budget, this::step);
    }

    private void step() {
        int left = isNewModel() ? STEPS_FROM_ONE_MODEL : stepsLeft;
        Patch patch = quest.patch();
        Set<List<Integer>> products = patch.products();
        Set<Integer> free = block(patch, products);
        minimize(patch, free);
        steps++;
        free.forEach(variable -> lastFreed.put(variable, steps));
        stepsLeft = products.isEmpty() ? 0 : left - 1;
        reached = quest.best();
    }

    /** The variables that have waited longest come first. One beside an irrational value stays, as does that value. */
    private Set<Integer> block(Patch patch, Set<List<Integer>> products) {
        Set<Integer> barred = new HashSet<>();
        for (Polynomial p : patch.polynomials()) {
            if (hasIrrational(patch, p)) {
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
        List<Integer> candidates = new ArrayList<>(patch.movable);
        candidates.sort(Comparator.comparingInt(variable -> lastFreed.getOrDefault(variable, 0)));
        Set<Integer> free = new HashSet<>();
        for (int variable : candidates) {
            if (!barred.contains(variable)) {
                free.add(variable);
                barred.addAll(partners.getOrDefault(variable, List.of()));
            }
        }
        return free;
    }

    private static boolean hasIrrational(Patch patch, Polynomial p) {
        Work.spend(3L * p.variables().length);
        return Arrays.stream(p.variables()).anyMatch(variable -> patch.rational(variable) == null);
    }

    private void minimize(Patch patch, Set<Integer> free) {
        Polynomial cost = hasIrrational(patch, quest.cost.numerator())
                ? Polynomial.ZERO
                : patch.restrict(quest.cost.numerator(), free).numerator();
        if (cost.isConstant()) {
            return;
        }
        LinearProgram program = new LinearProgram(
                variable -> patch.model.value(variable).rational(),
                variable -> quest.formulas.sort(variable) == Sort.INT);
        for (Literal constraint : patch.constraints) {
            if (Arrays.stream(constraint.polynomial().variables()).anyMatch(free::contains)) {
                Polynomial p = patch.restrict(constraint.polynomial(), free).numerator();
                if (!p.isConstant()) {
                    program.require(p, constraint.direction(), constraint.isStrict());
                }
            }
        }
        report(patch, program.minimize(cost));
    }

    private void report(Patch patch, LinearProgram.Vertex vertex) {
        if (!quest.symbols.quantified) {
            Interpretation point = patch.at(vertex.point());
            point.reach(quest.cost);
            if (!point.satisfies(quest.context.toList())) {
                throw new IllegalStateException("a point of a patch is no solution");
            }
            quest.offer(new Outcome.Sat(point));
        }
        if (quest.symbols.quantified || !vertex.direction().isEmpty()) {
            List<Approach.Move> moves = new ArrayList<>();
            vertex.direction().forEach((variable, slope) -> {
                if (!slope.isZero()) {
                    moves.add(new Approach.Move(variable, slope, vertex.unbounded() ? 1 : -1));
                }
            });
            Level level = vertex.unbounded()
                    ? null
                    : quest.objective.level(patch.at(vertex.limit()).value(quest.cost));
            quest.propose(patch.prospect(level, vertex.limit(), moves));
        }
    }
}
