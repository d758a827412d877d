package org.calcert.solver.search.covering;

import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Runs an unrolled system forward from random states. It samples as a covering search does, in the order in which the
 * equations define the variables, but at a dead end it starts again: projecting back would multiply the degrees.
 */
public final class Simulation implements Strategy {
    /** Each step multiplies the length of the exact values. Past this, a model is too slow to compute and to check. */
    private static final int MAX_BITS = 50_000;

    /** How far down the Stern-Brocot tree a sample may lie. */
    private static final int MAX_DEPTH = 7;

    private final Algebra algebra;
    private final Problem problem;
    private final VariableOrder order;
    private final Random random = new Random(0);

    private Simulation(Algebra algebra, Problem problem, int[] order) {
        this.algebra = algebra;
        this.problem = problem;
        this.order = new VariableOrder(order);
    }

    /** Null unless the problem's equations define variables in terms of each other, and not linearly. */
    public static @Nullable Simulation of(Algebra algebra, Problem problem) {
        int[] order = DefinitionOrder.of(problem);
        return order == null ? null : new Simulation(algebra, problem, order);
    }

    @Override
    public @Nullable Finding run(long budget) {
        return Work.within(budget, () -> {
            Skeleton skeleton = new Skeleton(problem, List.of(), order, false);
            Finding finding = null;
            while (finding == null) {
                skeleton.forgetSince(0);
                finding = attempt(skeleton);
            }
            return finding;
        });
    }

    private @Nullable Finding attempt(Skeleton skeleton) {
        Point point = new Point();
        Assignment values = new Assignment();
        for (int level = 0; level < order.size(); level++) {
            Sample sample = sample(new Line(algebra, order, point, order.variable(level)), skeleton);
            if (sample == null) {
                return null;
            }
            values.add(sample.valueOf(order.variable(level)));
        }
        if (skeleton.complete() != null) {
            return null;
        }
        skeleton.addBools(values);
        return new Finding.Solution(values);
    }

    /** A short rational that violates nothing so far, if there is one. */
    private @Nullable Sample sample(Line line, Skeleton skeleton) {
        Gaps gaps = new Gaps();
        int mark = skeleton.mark();
        while (!gaps.isEmpty()) {
            Sample sample = gaps.random(random, random.nextInt(MAX_DEPTH));
            if (!sample.value().isRational() || sample.value().rational().bitLength() > MAX_BITS) {
                return null;
            }
            line.point().set(line.variable(), sample.value());
            Step falseClause = skeleton.evaluate(line);
            if (falseClause == null) {
                return sample;
            }
            skeleton.forgetSince(mark);
            gaps.remove(Generalization.around(line, Closure.NONE, new Conflict(algebra, falseClause), sample));
        }
        return null;
    }
}
