package org.calcert.solver.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.covering.CoveringSearch;
import org.calcert.solver.covering.VariableOrders.Heuristic;
import org.calcert.solver.formula.Assignment;
import org.calcert.solver.formula.Literal;
import org.calcert.solver.guess.Guesses;
import org.calcert.solver.interval.IntervalPropagation;
import org.calcert.solver.linearize.CaseSplitting;
import org.calcert.solver.linearize.Linearization;
import org.calcert.solver.preprocess.Simplification;
import org.calcert.solver.preprocess.Simplification.Reach;
import org.calcert.solver.problem.Clausifier;
import org.calcert.solver.problem.Context;
import org.calcert.solver.problem.Problem;
import org.calcert.solver.problem.Strategy;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Which strategies work on a problem, with what share of the work and from which round on. Coverings get the problem with
 * all equations solved, since each variable costs them dearly, and so do guesses, which seldom hit an equation. The
 * others get it with its products as they are.
 */
final class Plan {
    /** With more variables than this, coverings seldom finish before linearization does. */
    static final int FEW_VARIABLES = 14;

    /** With more terms than this, coverings are slow however few the variables. */
    private static final int MANY_TERMS = 1000;

    private static final long FIRST_BUDGET = 100_000;
    private static final long FIRST_BUDGET_PER_TERM = 50;
    private static final long SUBSTITUTION_BUDGET = 30_000_000;

    private final Workplace place;
    private final Context context;
    private final CoveringSearch.Setting setting;
    private final Simplification light;
    private final Portfolio portfolio;
    private @Nullable Simplification full;
    private @Nullable Coverings coverings;
    private @Nullable Guesses guesses;

    private Plan(Workplace place, Problem problem, Set<Literal> active, Assignment hints) {
        this.place = place;
        this.context = place.context();
        this.setting = new CoveringSearch.Setting(context, place.options().closure(), place.cells(), active, hints);
        this.light = Simplification.of(context, problem, place.options().coveringOnly() ? Reach.NONE : Reach.RENAMING);
        this.portfolio = new Portfolio(
                FIRST_BUDGET + FIRST_BUDGET_PER_TERM * light.problem().size());
    }

    static Portfolio forQuery(Workplace place, Problem problem, Set<Literal> active, Assignment hints) {
        Plan plan = new Plan(place, problem, active, hints);
        Problem simpler = plan.light.problem();
        if (place.options().coveringOnly()) {
            plan.addCoverings(1, 0);
        } else if (simpler.isLinear()) {
            plan.addLinearization(1, 0);
            // A long chain of constraints fills the tableau, but is easy to sample.
            plan.addCoverings(0.05, 2);
        } else if (simpler.variables().length <= FEW_VARIABLES) {
            plan.addCoverings(1, 0);
            plan.addIntervals(1);
            plan.addLinearization(0.5, 2);
            plan.addUnsubstitutedCovering(0.3, 4);
            plan.addCaseSplitting(0.1, 4);
            boolean large = simpler.size() > MANY_TERMS;
            plan.addGuesses(large ? 0.7 : 0.1, large ? 0 : 3);
        } else {
            plan.addIntervals(0.25);
            plan.addLinearization(2, 0);
            plan.addCaseSplitting(1, 1);
            plan.addGuesses(1.5, 1);
            plan.addCoverings(0.5, 2);
        }
        return plan.portfolio;
    }

    /** The complete procedure that linearization calls. */
    private Strategy forConjunction(List<Literal> constraints) {
        Plan plan = new Plan(place, Clausifier.ofUnits(constraints), new HashSet<>(constraints), new Assignment());
        plan.portfolio.add("intervals", 1, 0, () -> plan.intervals(plan.full()));
        plan.addCoverings(1, 0);
        return plan.portfolio;
    }

    private void addIntervals(double share) {
        portfolio.add("intervals", share, 0, () -> intervals(light));
    }

    private Strategy intervals(Simplification simple) {
        return new Simplified(simple, new IntervalPropagation(context.formulas(), simple.problem()));
    }

    private void addLinearization(double share, int firstRound) {
        Problem problem = light.problem();
        portfolio.add(
                "linearization",
                share,
                firstRound,
                () -> onLight(new Linearization(
                        context, problem, place.memory().lemmas(problem, setting.active()), this::forConjunction)));
    }

    private void addCaseSplitting(double share, int firstRound) {
        portfolio.add("split bounded", share, firstRound, () -> caseSplitting(CaseSplitting.Cover.BOUNDED));
        portfolio.add("split fewest", share, firstRound + 1, () -> caseSplitting(CaseSplitting.Cover.SMALLEST));
    }

    private Strategy caseSplitting(CaseSplitting.Cover cover) {
        Simplification simple = further(Reach.OUTSIDE_PRODUCTS);
        return new Simplified(simple, new CaseSplitting(context, simple.problem(), cover));
    }

    /** The shares are those of the early rounds: a guess takes less the longer it has failed. */
    private void addGuesses(double share, int firstRound) {
        portfolio.add("local", share, firstRound, () -> guessing(Guesses.Technique.LOCAL));
        portfolio.add("numerical", 3 * share, firstRound, () -> guessing(Guesses.Technique.NUMERICAL));
        portfolio.add("subtropical", share, firstRound, () -> guessing(Guesses.Technique.SUBTROPICAL));
    }

    private @Nullable Strategy guessing(Guesses.Technique technique) {
        if (guesses == null) {
            guesses = new Guesses(context.algebra(), full().problem());
        }
        Strategy strategy = guesses.strategy(technique);
        return strategy == null ? null : new Simplified(full(), strategy);
    }

    private Strategy onLight(Strategy strategy) {
        return new Simplified(light, strategy);
    }

    private void addCoverings(double share, int firstRound) {
        if (place.options().declaredOrder()) {
            portfolio.add("declared", share, firstRound, () -> coverings().by(Heuristic.DECLARED));
            return;
        }
        for (Heuristic heuristic : Heuristic.values()) {
            boolean first = heuristic == Heuristic.OCCURRENCES;
            portfolio.add(
                    heuristic.name(),
                    first ? share : share / 2,
                    first ? firstRound : firstRound + 1,
                    () -> coverings().by(heuristic));
        }
        portfolio.add("shuffled", share, firstRound + 4, () -> coverings()::shuffle);
    }

    /** Substitution raises degrees, which now and then costs more than the variable that it saves. */
    private void addUnsubstitutedCovering(double share, int firstRound) {
        Heuristic heuristic = place.options().declaredOrder() ? Heuristic.DECLARED : Heuristic.DEGREE_SUM;
        portfolio.add(
                "unsubstituted",
                share,
                firstRound,
                () -> full() == light ? null : new Coverings(setting, light, place.memory()).by(heuristic));
    }

    private Coverings coverings() {
        if (coverings == null) {
            coverings = new Coverings(setting, full(), place.memory());
        }
        return coverings;
    }

    private Simplification full() {
        if (full == null) {
            full = place.options().coveringOnly() ? light : further(Reach.ALL);
        }
        return full;
    }

    private Simplification further(Reach reach) {
        Simplification solved = Work.within(SUBSTITUTION_BUDGET, () -> light.further(reach));
        return solved == null ? light : solved;
    }
}
