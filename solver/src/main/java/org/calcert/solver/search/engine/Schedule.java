package org.calcert.solver.search.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.block.Benders;
import org.calcert.solver.search.block.BlockElimination;
import org.calcert.solver.search.block.CaseSearch;
import org.calcert.solver.search.combination.CombinationSearch;
import org.calcert.solver.search.covering.CoveringSearch;
import org.calcert.solver.search.covering.Simulation;
import org.calcert.solver.search.covering.VariableOrders.Heuristic;
import org.calcert.solver.search.guess.Guesses;
import org.calcert.solver.search.hull.Hulls;
import org.calcert.solver.search.hull.Relaxation;
import org.calcert.solver.search.interval.IntervalPropagation;
import org.calcert.solver.search.linearize.CaseSplitting;
import org.calcert.solver.search.linearize.Linearization;
import org.calcert.solver.search.preprocess.Simplification;
import org.calcert.solver.search.preprocess.Simplification.Reach;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Makes the portfolio that {@link Shares} lists for a problem. Coverings get the problem with
 * all equations solved, since each variable costs them dearly, and so do guesses, which seldom hit an equation. The
 * others get it with its products as they are.
 */
final class Schedule {
    private final ThreadState state;
    private final Context context;
    private final CoveringSearch.Setting setting;
    private final Problem given;
    private final Simplification light;
    private final Portfolio portfolio;
    private final Function<Reach, Simplification> simplifier;
    private @Nullable Simplification full;
    private @Nullable CoveringSearches coverings;
    private @Nullable Guesses guesses;
    private @Nullable Query query;

    /**
     * A part of a query.
     *
     * @param lasting the number of facts that are likely to be in the next query too
     * @param live the live solver's search, if the part is linear
     */
    record Query(
            Part part,
            int lasting,
            Clausifier clausifier,
            Set<Literal> active,
            LiveModel model,
            @Nullable Strategy live) {}

    /** What is kept of the problem's simplification spares making it anew. */
    private Schedule(
            ThreadState state,
            Problem problem,
            @Nullable Function<Reach, Simplification> kept,
            Set<Literal> active,
            Assignment hints) {
        this.state = state;
        this.context = state.context();
        this.setting = new CoveringSearch.Setting(context, state.options().closure(), state.cells(), active, hints);
        this.given = problem;
        Reach reach = state.options().coveringOnly() ? Reach.NONE : Reach.RENAMING;
        this.light = kept != null ? kept.apply(reach) : Simplification.of(context, problem, reach);
        this.simplifier = kept != null ? kept : light::further;
        this.portfolio = new Portfolio(Shares.firstBudget(light.problem()));
    }

    static Portfolio forQuery(ThreadState state, Query query) {
        KeptSimplification.Prepared part;
        synchronized (query.clausifier()) {
            part = state.simplification().prepare(state.context(), query.clausifier(), query.part(), query.lasting());
        }
        Assignment hints = query.model().hints(query.part().leaves());
        Schedule schedule = new Schedule(state, part.problem(), part.simplifier(), query.active(), hints);
        schedule.query = query;
        return schedule.fill();
    }

    /** For a problem to which nothing that was learned under assertions applies. */
    static Portfolio forProblem(ThreadState state, Problem problem, Assignment hints) {
        return new Schedule(state, problem, null, new HashSet<>(), hints).fill();
    }

    private Portfolio fill() {
        for (Shares.Row row : state.options().coveringOnly() ? Shares.COVERINGS_ONLY : Shares.of(light.problem())) {
            add(row.technique(), row.share(), row.firstRound());
        }
        return portfolio;
    }

    private void add(Shares.Technique technique, double share, int firstRound) {
        switch (technique) {
            case COVERINGS -> addCoverings(share, firstRound);
            case UNSUBSTITUTED_COVERING -> addUnsubstitutedCovering(share, firstRound);
            case INTERVALS -> portfolio.add("intervals", share, firstRound, () -> intervals(light));
            case LINEARIZATION -> addLinearization(share, firstRound);
            case COMBINATIONS -> portfolio.add("combinations", share, firstRound, this::combinations);
            case NEIGHBOURHOOD -> portfolio.add("neighbourhood", share, firstRound, this::neighbourhood);
            case SIMULATION -> portfolio.add("simulation", share, firstRound, this::simulation);
            case HULLS -> portfolio.add("hulls", share, firstRound, this::hulls);
            case BLOCKS -> portfolio.add("blocks", share, firstRound, this::blocks);
            case BENDERS -> portfolio.add("benders", share, firstRound, this::benders);
            case CASE_SPLITTING -> addCaseSplitting(share, firstRound);
            case LOCAL_SEARCH -> portfolio.add("local", share, firstRound, () -> guessing(Guesses.Technique.LOCAL));
            case NUMERICAL_SEARCH ->
                portfolio.add("numerical", share, firstRound, () -> guessing(Guesses.Technique.NUMERICAL));
            case SUBTROPICAL_SEARCH ->
                portfolio.add("subtropical", share, firstRound, () -> guessing(Guesses.Technique.SUBTROPICAL));
        }
    }

    /** The complete procedure that linearization calls. */
    private Strategy forConjunction(List<Literal> constraints) {
        Schedule schedule = new Schedule(
                state, Clausifier.ofUnits(constraints), null, new HashSet<>(constraints), new Assignment());
        schedule.portfolio.add("intervals", 1, 0, () -> schedule.intervals(schedule.full()));
        schedule.addCoverings(1, 0);
        for (Shares.Row row : Shares.IN_CONJUNCTION) {
            schedule.add(row.technique(), row.share(), row.firstRound());
        }
        return schedule.portfolio;
    }

    private @Nullable Strategy neighbourhood() {
        Query whole = query;
        return whole == null ? null : new Neighbourhood(whole.part(), whole.lasting(), facts -> forFacts(whole, facts));
    }

    private Strategy forFacts(Query whole, List<Fact> facts) {
        Problem problem;
        synchronized (whole.clausifier()) {
            problem = new Problem(whole.clausifier().new Gathering().add(Fact.steps(facts)));
        }
        return new Schedule(state, problem, null, whole.active(), setting.hints()).fill();
    }

    private @Nullable Strategy simulation() {
        Strategy search = Simulation.of(context.algebra(), light.problem());
        return search == null ? null : onLight(search);
    }

    private Strategy intervals(Simplification simple) {
        return new Simplified(simple, new IntervalPropagation(context.formulas(), simple.problem()));
    }

    private @Nullable Strategy combinations() {
        Problem problem = full().problem();
        return CombinationSearch.suits(problem)
                ? new Simplified(full(), new CombinationSearch(context.formulas(), problem))
                : null;
    }

    private @Nullable Strategy hulls() {
        Problem stronger = Work.within(Shares.HULL_BUDGET, () -> Hulls.strengthen(context.formulas(), light.problem()));
        if (stronger == null) {
            return null;
        }
        Portfolio both = new Portfolio(Shares.firstBudget(stronger));
        both.add("relaxation", Shares.RELAXATION, 0, () -> Relaxation.of(context.formulas(), stronger, this::linear));
        both.add("exact", 1, 0, () -> linear(stronger));
        return onLight(both);
    }

    private Strategy linear(Problem problem) {
        Simplification simple = Simplification.of(context, problem, Reach.RENAMING);
        return new Simplified(simple, new Linearization(context, simple.problem(), List.of(), this::forConjunction));
    }

    private @Nullable Strategy blocks() {
        return BlockElimination.suits(given) ? new BlockElimination(context, given, this::cases) : null;
    }

    private @Nullable Strategy benders() {
        Strategy search = Benders.of(context, light.problem());
        return search == null ? null : onLight(search);
    }

    private @Nullable Strategy cases(Problem problem) {
        Simplification simple = Simplification.of(context, problem, Reach.RENAMING);
        return simple.problem().isLinear() ? new Simplified(simple, new CaseSearch(context, simple.problem())) : null;
    }

    private void addLinearization(double share, int firstRound) {
        Problem problem = light.problem();
        Strategy live = query == null ? null : query.live();
        portfolio.add(
                "linearization",
                share,
                firstRound,
                () -> live != null
                        ? live
                        : onLight(new Linearization(
                                context,
                                problem,
                                state.memory().lemmas(problem, setting.active()),
                                this::forConjunction)));
    }

    private void addCaseSplitting(double share, int firstRound) {
        portfolio.add("split bounded", share, firstRound, () -> caseSplitting(CaseSplitting.Cover.BOUNDED));
        portfolio.add("split fewest", share, firstRound + 1, () -> caseSplitting(CaseSplitting.Cover.SMALLEST));
    }

    private Strategy caseSplitting(CaseSplitting.Cover cover) {
        Simplification simple = further(Reach.OUTSIDE_PRODUCTS);
        return new Simplified(simple, new CaseSplitting(context, simple.problem(), cover));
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
        if (state.options().declaredOrder()) {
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
        portfolio.add("shuffled", share, firstRound + Shares.ROUNDS_BEFORE_SHUFFLING, () -> coverings()::shuffle);
    }

    private void addUnsubstitutedCovering(double share, int firstRound) {
        Heuristic heuristic = state.options().declaredOrder() ? Heuristic.DECLARED : Heuristic.DEGREE_SUM;
        portfolio.add(
                "unsubstituted",
                share,
                firstRound,
                () -> full() == light ? null : new CoveringSearches(setting, light, state.memory()).by(heuristic));
    }

    private CoveringSearches coverings() {
        if (coverings == null) {
            coverings = new CoveringSearches(setting, full(), state.memory());
        }
        return coverings;
    }

    private Simplification full() {
        if (full == null) {
            full = state.options().coveringOnly() ? light : further(Reach.ALL);
        }
        return full;
    }

    private Simplification further(Reach reach) {
        Simplification solved = Work.within(Shares.SUBSTITUTION_BUDGET, () -> simplifier.apply(reach));
        return solved == null || solved.solvedCount() == light.solvedCount() ? light : solved;
    }
}
