package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Rules out one patch after another by the {@link CostBound} that its program leaves, until no solution is outside all of them.
 * The engine then never sees the cost. That suits programs with few disjunctions: for a plain one it is a single step,
 * where the engine would solve the program anew, and for a convex quadratic one it has
 * no such means.
 */
final class PatchEnumeration implements Narrowing {
    /** Where patches are many, a search that is bounded by the cost passes over most of them. */
    private static final int MOST_CUTS = 40;

    /** Where a solution is hard to find even without the cost, the programs are not what takes the time. */
    private static final long QUERY_BUDGET = 2_000_000;

    private final Quest quest;
    private final List<CostBound> cuts = new ArrayList<>();

    /** For the latest patch that was minimized, if its cut has not been taken. */
    private @Nullable Supplier<@Nullable CostBound> pending;

    /** A solution outside all cuts, whose patch is still to be minimized. */
    private @Nullable Interpretation outside;

    /** Whether it waits for the descent to finish another patch. */
    private boolean stalled = true;

    /** How many of its own patches in a row have lowered the frontier. */
    private int streak;

    /** Whether the last program took more than a query may. The engine would solve such programs more slowly still. */
    private boolean costly;

    PatchEnumeration(Quest quest) {
        this.quest = quest;
    }

    void done(Supplier<@Nullable CostBound> cut) {
        pending = cut;
        stalled = false;
    }

    @Override
    public double share() {
        Level frontier = quest.frontier();
        boolean suits = quest.canMove() && frontier != null && frontier.value().isConstant();
        return suits && !stalled && cuts.size() < MOST_CUTS ? (costly ? 8 : 1) + 3 * streak : 0;
    }

    @Override
    public boolean advance(long budget) {
        Interpretation next = outside;
        if (pending != null) {
            CostBound cut = pending.get();
            Level frontier = Objects.requireNonNull(quest.frontier());
            pending = null;
            outside = null;
            stalled = cut == null || !cut.refutes(frontier.cost().rational(), quest.prospect() == null);
            if (cut != null && !stalled) {
                cuts.add(cut);
            }
            return true;
        } else if (next == null) {
            ask();
            return true;
        }
        return Narrowing.within(budget, () -> {
            PatchProgram program = new PatchProgram(quest, new Patch(quest, next, quest.context.toList()));
            long start = Work.spent();
            Level before = Objects.requireNonNull(quest.frontier());
            done(program.minimize(program.block(Comparator.naturalOrder())));
            streak = before.isAt(quest.frontier()) ? 0 : streak + 1;
            costly = Work.spent() - start > QUERY_BUDGET;
        });
    }

    private void ask() {
        Outcome outcome =
                quest.check(cuts.stream().map(cut -> cut.nogood(quest.formulas)).toList(), QUERY_BUDGET);
        if (outcome instanceof Outcome.Unsat unsat) {
            conclude(unsat.refutation());
        }
        outside = outcome instanceof Outcome.Sat sat ? sat.model() : null;
        stalled = outside == null;
    }

    private void conclude(Step refutation) {
        Level frontier = Objects.requireNonNull(quest.frontier());
        boolean strictly = quest.prospect() == null;
        Entailment reasoning = new Entailment();
        reasoning.add(quest.denial(refutation));
        for (CostBound cut : cuts) {
            if (cut.refutes(frontier.cost().rational(), strictly)) {
                reasoning.add(cut.lemma(quest.objective, frontier.cost().rational(), strictly));
                reasoning.unfold(cut.nogood(quest.formulas).formula());
            }
        }
        Literal question = quest.objective.question(frontier, strictly);
        Step denial = reasoning.refute(List.of(question));
        if (denial != null) {
            quest.raise(frontier, !strictly, () -> Step.resolution(List.of(Step.input(question), denial)));
        }
    }
}
