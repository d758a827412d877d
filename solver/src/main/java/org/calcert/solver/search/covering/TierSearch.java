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
import org.jspecify.annotations.Nullable;

/**
 * The covering search for the variables of one tier, over a sample of those around it (Kremer and Nalbach). It ends
 * with a covering or with a witness, and leaves the point as it was.
 */
final class TierSearch {
    private final Traversal traversal;
    private final Tier tier;
    private final CoveringSearch.Setting setting;
    private final VariableOrder outer;
    private final int[] variables;
    private final VariableOrder order;
    private final PartialEvaluation evaluation;

    /** The samples on the way; in the end the witness, which leaves out variables that do not matter. */
    private final List<Sample> samples = new ArrayList<>();

    /** Whether the last pass found all that the tier asks to be true. */
    private boolean satisfied;

    TierSearch(Traversal traversal, Tier tier, VariableOrder outer) {
        this.traversal = traversal;
        this.tier = tier;
        this.setting = new CoveringSearch.Setting(
                traversal.context(), traversal.closure(), tier.store, traversal.assumed(), new Assignment());
        this.outer = outer;
        this.variables = tier.order(traversal.variant());
        this.order = outer.then(variables);
        this.evaluation = new PartialEvaluation(traversal, tier, order);
    }

    /**
     * Why the tier's conjuncts are not true at any values, or null if there is a witness.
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
            Valuation again = underSections ? found : new TierSearch(traversal, tier, outer).refute(false);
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
        Sweep sweep = new Sweep(line, setting, pinned, UnaryOperator.identity());
        int mark = evaluation.mark();
        while (!sweep.isCovered()) {
            Sample sample = sweep.next(tier.samples.get(line.variable()), false, false);
            sample.count(traversal.context().statistics());
            boolean onSection = pinned && sample.root() != null;
            samples.add(sample);
            Valuation above = cover(level + 1, onSection);
            if (above == null) {
                tier.samples.put(line.variable(), sample);
                return null;
            }
            Conflict conflict = above.conflict(onSection);
            samples.remove(level);
            evaluation.forgetSince(mark);
            if (!sweep.exclude(sample, conflict)) {
                return new Valuation(conflict.vague ? 0 : -1, 0, false, unused -> conflict);
            }
            if (!conflict.isLeaf() && !conflict.vague) {
                tier.samples.put(line.variable(), sample);
            }
        }
        List<Interval> chosen = sweep.finish();
        boolean vague = chosen.stream().anyMatch(interval -> interval.conflict().vague);
        return new Valuation(
                vague ? 0 : -1, 0, false, underSections -> Characterization.of(line, chosen, underSections));
    }

    private Line line(int level) {
        return new Line(traversal.algebra(), order, traversal.point(), variables[level]);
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
        int count = tier.clauses.size() + tier.conjuncts.size();
        for (int i = 0; i < count && !(searching && blamed != null && blamed.truth < 0); i++) {
            Valuation valuation = i < tier.clauses.size()
                    ? clause(tier.clauses.get(i))
                    : conjunct(tier.conjuncts.get(i - tier.clauses.size()));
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
        boolean outermost = tier.isOutermost;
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

    /** Refutes the negation of the tier's existential formula, by choosing a cell around the witness. */
    Conflict chooseWitness(boolean pinned) {
        Formula exists = Objects.requireNonNull(tier.exists);
        enterWitness();
        Valuation body = Objects.requireNonNull(evaluation.of(exists.body().formula()));
        Step step = traversal.definition(
                new Rule.Connective(exists), List.of(exists.body().not(), exists.literal()));
        return choose(evaluation.cite(step, List.of(body), pinned), pinned);
    }

    /** A vague conflict for where the tier has a witness like this one. */
    Conflict markOut(boolean pinned) {
        enterWitness();
        List<Literal> constraints = evaluation.falseConstraints();
        Covering.Reason none = new Covering.FalseConstraint(tier.conjuncts.get(0));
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
                conflict = Characterization.of(line, List.of(cell), pinned).choosing();
            }
            line.point().unset(line.variable());
        }
        return conflict;
    }
}
