package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.quantifier.QuantifiedEngine;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Answers one query that has objectives. What it has found stays available if the search is cut short. */
public final class Optimization {
    /** The scope of the literals that keep the earlier objectives at their optima. */
    private static final int EARLIER_OPTIMA = -2;

    private final List<Objective> objectives;
    private final Conjunction query;
    private final OptimizationOptions options;
    private final EngineOptions engineOptions;
    private final List<Quest> quests = new ArrayList<>();
    private Outcome.@Nullable Sat first;

    /** There is at least one objective. */
    public Optimization(
            List<Objective> objectives, Conjunction query, OptimizationOptions options, EngineOptions engineOptions) {
        this.objectives = objectives;
        this.query = query;
        this.options = options;
        this.engineOptions = engineOptions;
    }

    /** The outcome is sat only if every objective is settled. Runs until then, or {@link Work#spend} throws. */
    public Outcome run(QuantifiedEngine engine) {
        Outcome outcome = engine.check(query);
        if (!(outcome instanceof Outcome.Sat sat)) {
            return outcome;
        }
        sat.model().settle();
        first = sat;
        Context context = new Context(objectives.get(0).formulas(), new Algebra(), new Statistics());
        Quest.Means means = new Quest.Means(engine, context, engineOptions, options);
        if (options.box()) {
            eachOnItsOwn(means, sat);
        } else {
            inOrder(means, sat);
        }
        return quests.stream().allMatch(Quest::isSettled) ? best() : new Outcome.Unknown("incomplete");
    }

    private void inOrder(Quest.Means means, Outcome.Sat start) {
        Conjunction context = query;
        Outcome.Sat model = start;
        for (Objective objective : objectives) {
            Quest quest = begin(means, objective, context, model);
            Agenda.pursue(List.of(quest));
            Level best = quest.best();
            if (best == null || quest.approach() != null) {
                return;
            }
            context = context.and(objective.asGood(best.value()), EARLIER_OPTIMA);
            model = quest.model();
        }
    }

    private void eachOnItsOwn(Quest.Means means, Outcome.Sat start) {
        for (Objective objective : objectives) {
            begin(means, objective, query, start);
        }
        Agenda.pursue(quests);
    }

    private Quest begin(Quest.Means means, Objective objective, Conjunction context, Outcome.Sat model) {
        Quest quest = new Quest(means, quests.size(), objective, context, model);
        quests.add(quest);
        return quest;
    }

    private Outcome.Sat best() {
        return quests.isEmpty()
                ? Objects.requireNonNull(first)
                : quests.get(options.box() ? 0 : quests.size() - 1).model();
    }

    /** Null if no solution was found. It searches for nothing. */
    public @Nullable Optima optima() {
        return first == null
                ? null
                : new Optima(best(), quests.stream().map(Quest::extremum).toList());
    }
}
