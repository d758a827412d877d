package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The covering search for the variables of one block, over a sample of those around it (Kremer and Nalbach). It ends
 * with a covering or with a witness, and leaves the point as it was.
 */
final class BlockSearch {
    private final Traversal traversal;
    private final Block block;
    private final VariableOrder outer;
    private final int[] variables;
    private final VariableOrder order;
    private final PartialEvaluation evaluation;

    /** The samples on the way; in the end the witness, which leaves out variables that do not matter. */
    private final List<Sample> samples = new ArrayList<>();

    /** Whether the last pass found all that the block asks to be true. */
    private boolean satisfied;

    BlockSearch(Traversal traversal, Block block, VariableOrder outer) {
        this.traversal = traversal;
        this.block = block;
        this.outer = outer;
        this.variables = block.order(traversal.variant());
        this.order = outer.then(variables);
        this.evaluation = new PartialEvaluation(traversal, block, order);
    }

    /**
     * Why the block's conjuncts are not true at any values, or null if there is a witness.
     *
     * @param pinned whether every sample so far will become a section
     */
    @Nullable
    Valuation refute(boolean pinned) {
        Valuation found = cover(0, pinned);
        for (int level = 0; level < samples.size(); level++) {
            traversal.point().unset(variables[level]);
        }
        if (found == null || found.truth == 0 || !pinned) {
            return found;
        }
        // Where it is cited under a sector after all, what was left unprojected must be made up for.
        return new Valuation(found.truth, found.cost, false, underSections -> {
            Valuation again = underSections ? found : new BlockSearch(traversal, block, outer).refute(false);
            return Objects.requireNonNull(again).conflict(underSections);
        });
    }

    private @Nullable Valuation cover(int level, boolean pinned) {
        Valuation violation = violation(false, pinned);
        violation = violation != null || satisfied ? violation : violation(true, pinned);
        if (violation != null || satisfied) {
            return violation;
        }
        Line line = line(level);
        Gaps gaps = new Gaps();
        List<Interval> intervals =
                block.store.recall(line, pinned, traversal.assumed(), gaps, UnaryOperator.identity());
        count(Statistics.Counter.REUSED_CELLS, intervals.size());
        int mark = evaluation.mark();
        while (!gaps.isEmpty()) {
            Sample sample = next(line.variable(), gaps);
            boolean onSection = pinned && sample.root() != null;
            line.point().set(line.variable(), sample.value());
            samples.add(sample);
            Valuation above = cover(level + 1, onSection);
            if (above == null) {
                block.samples.put(line.variable(), sample);
                return null;
            }
            Conflict conflict = above.conflict(onSection);
            samples.remove(level);
            evaluation.forgetSince(mark);
            if (!conflict.involves(line.variable())) {
                line.point().unset(line.variable());
                return new Valuation(conflict.vague ? 0 : -1, 0, false, unused -> conflict);
            }
            Interval interval = Generalization.around(line, traversal.closure(), conflict, sample);
            if (!conflict.isLeaf() && !conflict.vague) {
                block.store.add(line, interval, traversal.assumed());
                block.samples.put(line.variable(), sample);
                interval.count(traversal.context().statistics());
            }
            intervals.add(interval);
            gaps.remove(interval);
        }
        line.point().unset(line.variable());
        List<Interval> chosen = Selection.choose(intervals, traversal.closure());
        boolean vague = chosen.stream().anyMatch(interval -> interval.conflict().vague);
        return new Valuation(vague ? 0 : -1, 0, false, underSections -> characterize(line, chosen, underSections));
    }

    private Line line(int level) {
        return new Line(traversal.algebra(), order, traversal.point(), variables[level]);
    }

    private static Conflict characterize(Line line, List<Interval> intervals, boolean pinned) {
        Conflict conflict = Characterization.of(line, intervals, pinned);
        line.point().unset(line.variable());
        return conflict;
    }

    /** The earlier value first, so that the cells over it can be reused. */
    private Sample next(int variable, Gaps gaps) {
        Work.spend(30);
        Sample earlier = block.samples.get(variable);
        Sample sample = earlier == null || earlier.root() != null ? null : gaps.at(earlier.value());
        sample = sample != null ? sample : gaps.simplest();
        count(Statistics.Counter.SAMPLES, 1);
        count(Statistics.Counter.IRRATIONAL_SAMPLES, sample.value().isRational() ? 0 : 1);
        return sample;
    }

    private void count(Statistics.Counter counter, int amount) {
        traversal.context().statistics().add(counter, amount);
    }

    /**
     * The cheapest conjunct or clause that is false at the point; or one without a truth value, if no further variable
     * can change anything; or null.
     */
    @Nullable
    Valuation violation(boolean searching, boolean pinned) {
        evaluation.begin(searching, pinned);
        Valuation blamed = null;
        boolean open = false;
        int count = block.clauses.size() + block.conjuncts.size();
        for (int i = 0; i < count && !(searching && blamed != null && blamed.truth < 0); i++) {
            Valuation valuation = i < block.clauses.size()
                    ? clause(block.clauses.get(i))
                    : conjunct(block.conjuncts.get(i - block.clauses.size()));
            open |= valuation == null;
            if (valuation != null && valuation.truth <= 0 && (blamed == null || isBetter(valuation, blamed))) {
                blamed = valuation;
            }
        }
        satisfied = !open && blamed == null;
        return blamed != null && blamed.truth == 0 && open ? null : blamed;
    }

    private static boolean isBetter(Valuation a, Valuation b) {
        return a.truth != b.truth ? a.truth < b.truth : a.cost < b.cost;
    }

    private @Nullable Valuation conjunct(Literal literal) {
        Valuation valuation = evaluation.of(literal.formula());
        if (valuation == null || valuation.truth(literal) > 0) {
            return valuation == null ? null : Valuation.TRUE;
        }
        boolean outermost = block.isOutermost;
        return new Valuation(valuation.truth(literal), valuation.cost, false, pinned -> {
            Conflict conflict = valuation.conflict(pinned);
            return outermost ? conflict.assuming(literal) : conflict;
        });
    }

    private @Nullable Valuation clause(Step step) {
        List<Valuation> valuations = new ArrayList<>();
        int truth = -1;
        long cost = 0;
        for (Literal literal : step.clause()) {
            Valuation valuation = evaluation.of(literal.formula());
            if (valuation != null && valuation.truth(literal) > 0) {
                return Valuation.TRUE;
            } else if (valuation != null) {
                valuations.add(valuation);
                truth = Math.max(truth, valuation.truth(literal));
                cost = Math.max(cost, valuation.cost);
            }
        }
        return valuations.size() < step.clause().length
                ? null
                : new Valuation(truth, cost, false, pinned -> evaluation.cite(step, valuations, pinned));
    }

    /** Adds the witness, in the order in which its values depend on each other. */
    void addWitness(Assignment values) {
        for (int level = 0; level < samples.size(); level++) {
            values.add(samples.get(level).valueOf(variables[level]));
        }
    }

    /** Refutes the negation of the block's existential formula, by choosing a cell around the witness. */
    Conflict chooseWitness(boolean pinned) {
        Formula exists = Objects.requireNonNull(block.exists);
        enterWitness();
        Valuation body = Objects.requireNonNull(evaluation.of(exists.body().formula()));
        Step step = traversal.definition(
                new Rule.Connective(exists), List.of(exists.body().not(), exists.literal()));
        return choose(evaluation.cite(step, List.of(body), pinned), pinned);
    }

    /** A vague conflict for where the block has a witness like this one. */
    Conflict markOut(boolean pinned) {
        enterWitness();
        List<Literal> constraints = evaluation.falseConstraints();
        Covering.Reason none = new Covering.FalseConstraint(block.conjuncts.get(0));
        return choose(new Conflict(traversal.algebra(), none, constraints).asVague(), pinned);
    }

    private void enterWitness() {
        for (int level = 0; level < samples.size(); level++) {
            traversal.point().set(variables[level], samples.get(level).value());
        }
    }

    private Conflict choose(Conflict atWitness, boolean pinned) {
        Conflict conflict = atWitness;
        for (int level = samples.size() - 1; level >= 0; level--) {
            Line line = line(level);
            if (conflict.involves(line.variable())) {
                Interval cell = Generalization.chosen(line, conflict, samples.get(level), pinned);
                conflict = characterize(line, List.of(cell), pinned).choosing();
            }
            line.point().unset(line.variable());
        }
        return conflict;
    }
}
