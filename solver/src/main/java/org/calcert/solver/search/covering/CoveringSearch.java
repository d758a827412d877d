package org.calcert.solver.search.covering;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The CAlC search in one variable order. A run that is out of budget is dropped, and the next one soon gets back to the
 * same place from the cell store and the algebra's caches.
 */
public final class CoveringSearch implements Strategy {
    /**
     * What the covering searches for one set of assertions share.
     *
     * @param active those assertions
     * @param hints values to try first
     */
    public record Setting(Context context, Closure closure, CellStore store, Set<Literal> active, Assignment hints) {}

    private final Setting setting;

    private final Problem problem;
    private final VariableOrder order;
    private final boolean zeroFirst;
    /** By level, the last sample that was lifted. */
    private final @Nullable Sample[] samples;

    private List<Step> learned;

    /**
     * Prepares a search.
     *
     * @param lemmas consequences of the problem that speak only of its formulas
     * @param zeroFirst whether to try 0 even at the edge of a gap, which suits problems with sparse solutions
     */
    public CoveringSearch(Setting setting, Problem problem, List<Step> lemmas, int[] order, boolean zeroFirst) {
        this.setting = setting;

        this.problem = problem;
        this.learned = lemmas;
        this.order = new VariableOrder(order);
        this.zeroFirst = zeroFirst;
        this.samples = new Sample[order.length];
        for (int level = 0; level < order.length; level++) {
            Assignment.Value hint = setting.hints().get(order[level]);
            if (hint != null && hint.number().isRational()) {
                samples[level] = Sample.of(hint.number().rational());
            }
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        Skeleton skeleton = new Skeleton(problem, learned, order, setting.closure() == Closure.PREFER_CLOSED);
        Finding finding = Work.within(budget, () -> search(skeleton));
        learned = skeleton.learned();
        return finding;
    }

    @Override
    public List<Step> learnedClauses() {
        return learned;
    }

    private Finding search(Skeleton skeleton) {
        Conflict conflict = cover(0, true, new Point(), skeleton);
        if (conflict != null) {
            return new Finding.Refutation(conflict.step());
        }
        Assignment values = new Assignment();
        skeleton.addBools(values);
        for (int level = 0; level < order.size(); level++) {
            values.add(Objects.requireNonNull(samples[level]).valueOf(order.variable(level)));
        }
        return new Finding.Solution(values);
    }

    /**
     * The paper's get_unsat_cover: extends the point to a solution and returns null, or says why that cannot be done.
     *
     * @param pinned whether every sample so far is the last point of its gap, and will become a section
     */
    private @Nullable Conflict cover(int level, boolean pinned, Point point, Skeleton skeleton) {
        if (level == order.size()) {
            return leaf(skeleton.complete());
        }
        Line line = new Line(setting.context().algebra(), order, point, order.variable(level));
        Sweep sweep = new Sweep(
                line, setting, pinned, kept -> CellLemma.shorten(setting.context(), setting.closure(), line, kept));
        Formulas formulas = setting.context().formulas();
        boolean whole = formulas.has(Feature.INTEGERS) && formulas.sort(line.variable()) == Sort.INT;
        int mark = skeleton.mark();
        while (!sweep.isCovered()) {
            Sample sample = sweep.next(samples[level], zeroFirst, whole);
            Conflict conflict = leaf(skeleton.evaluate(line));
            if (conflict == null && whole && !sample.value().isWhole()) {
                conflict = leaf(IntegerLemmas.branch(
                        formulas,
                        Polynomial.variable(line.variable()),
                        sample.value().floor()));
            }
            if (conflict == null) {
                samples[level] = sample;
                sample.count(setting.context().statistics());
                conflict = cover(level + 1, pinned && sample.root() != null, point, skeleton);
                if (conflict == null) {
                    return null;
                }
            }
            skeleton.forgetSince(mark);
            if (!sweep.exclude(sample, conflict)) {
                return conflict;
            }
        }
        return Characterization.of(line, sweep.finish(), pinned);
    }

    private @Nullable Conflict leaf(@Nullable Step falseClause) {
        return falseClause == null ? null : new Conflict(setting.context().algebra(), falseClause);
    }
}
