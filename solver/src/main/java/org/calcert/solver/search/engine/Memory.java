package org.calcert.solver.search.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.portfolio.Workbench;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * What earlier runs of the costly strategies left: refutations and clauses. A step is handed out only while all the assertions that it
 * rests on are active, so a pop needs no bookkeeping. While strategies run, it is only read.
 */
final class Memory implements Workbench.Lemmas {
    private static final int MAX_STEPS = 20_000;
    private static final int MAX_PER_KEY = 64;
    private static final int MAX_CLAUSE_LENGTH = 24;
    private static final long FILING_BUDGET = 2_000_000;

    private final Statistics statistics;
    /** Under the last asserted of their inputs, which is the likeliest to be retracted and to return. */
    private final Map<Formula, Deque<Step>> refutations = new HashMap<>();
    /** Under the newest of their own literals. */
    private final Map<Formula, Deque<Step>> lemmas = new HashMap<>();

    /** The refutation that was last found or used, whose inputs may all have stayed. */
    private @Nullable Step latest;

    private int stepCount;
    private List<Step> unfiled = new ArrayList<>();

    Memory(Statistics statistics) {
        this.statistics = statistics;
    }

    /** Finding a step's inputs takes time, which is spent only once another query comes. */
    void remember(List<Step> steps) {
        unfiled.addAll(steps);
    }

    /** Must come while the facts are still those under which the steps were found. */
    void file(FactStack facts) {
        List<Step> steps = unfiled;
        unfiled = new ArrayList<>();
        if (!steps.isEmpty()) {
            Work.within(FILING_BUDGET, () -> {
                for (Step step : steps) {
                    file(step, facts);
                }
                return steps;
            });
        }
    }

    private void file(Step step, FactStack facts) {
        boolean isRefutation = step.clause().length == 0;
        if (step.clause().length > MAX_CLAUSE_LENGTH || step.inputs().isEmpty() && isRefutation) {
            return;
        }
        if (++stepCount > MAX_STEPS) {
            refutations.clear();
            lemmas.clear();
            stepCount = 0;
        }
        latest = isRefutation ? step : latest;
        Literal key = isRefutation
                ? Collections.max(step.inputs(), Comparator.comparingInt(facts::position))
                : Collections.max(Arrays.asList(step.clause()));
        Deque<Step> shelf =
                (isRefutation ? refutations : lemmas).computeIfAbsent(key.formula(), k -> new ArrayDeque<>());
        if (!shelf.contains(step)) {
            shelf.addFirst(step);
        }
        if (shelf.size() > MAX_PER_KEY) {
            shelf.removeLast();
        }
    }

    @Nullable
    Step refutation(List<Literal> added, FactStack facts) {
        if (refutations.isEmpty()) {
            return null;
        }
        Set<Literal> active = facts.active();
        latest = latest != null && active.containsAll(latest.inputs()) ? latest : null;
        for (int i = 0; i < added.size() && latest == null; i++) {
            Deque<Step> shelf = refutations.get(added.get(i).formula());
            for (Step step : shelf == null ? List.<Step>of() : shelf) {
                latest = latest == null && active.containsAll(step.inputs()) ? step : latest;
            }
        }
        statistics.add(Statistics.Counter.REUSED_CLAUSES, latest == null ? 0 : 1);
        return latest;
    }

    @Override
    public List<Step> lemmas(Problem problem, Set<Literal> active) {
        List<Step> found = new ArrayList<>();
        if (lemmas.isEmpty()) {
            return found;
        }
        for (Formula formula : problem.formulas()) {
            Deque<Step> shelf = lemmas.get(formula);
            for (Step step : shelf == null ? List.<Step>of() : shelf) {
                if (speaksOf(step, problem) && active.containsAll(step.inputs())) {
                    found.add(step);
                }
            }
        }
        statistics.add(Statistics.Counter.REUSED_CLAUSES, found.size());
        return found;
    }

    private static boolean speaksOf(Step step, Problem problem) {
        Work.spend(10);
        for (Literal literal : step.clause()) {
            if (!problem.formulas().contains(literal.formula())) {
                return false;
            }
        }
        return true;
    }
}
