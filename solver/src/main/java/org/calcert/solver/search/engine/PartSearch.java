package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.portfolio.Fit;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.search.portfolio.Race;
import org.calcert.solver.search.portfolio.Schedule;
import org.calcert.solver.search.portfolio.Selection;
import org.jspecify.annotations.Nullable;

/** The search for one part: the live solver alone at first if the part is linear, and then a portfolio on each thread. */
final class PartSearch implements Strategy {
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

    final Part part;
    private final List<ThreadState> states;
    private final Query query;
    private final @Nullable String favourite;
    private final @Nullable Portfolio[] portfolios;
    private long headStart;

    /** The favourite is the strategy that answered the last hard query. Related queries tend to suit the same one. */
    PartSearch(List<ThreadState> states, Query query, @Nullable String favourite) {
        this.part = query.part();
        this.states = states;
        this.query = query;
        this.favourite = favourite;
        this.portfolios = new Portfolio[states.size()];
        this.headStart = Budgets.headStart(part.weight());
    }

    @Override
    public @Nullable Finding run(long budget) {
        Strategy live = query.live();
        if (live != null && headStart > 0 && !live.isExhausted()) {
            long turn = Math.min(budget, headStart);
            headStart -= turn;
            return states.get(0).context().statistics().charge(Selection.SIMPLEX, () -> fitting(live.run(turn)));
        }
        if (portfolios.length == 1) {
            return portfolio(0).run(budget);
        }
        List<Supplier<@Nullable Finding>> searches = new ArrayList<>();
        for (int i = 0; i < portfolios.length; i++) {
            int thread = i;
            searches.add(() -> portfolio(thread).run(budget));
        }
        return Race.run(searches);
    }

    /** A solution that does not {@link Fit} ends the head start. */
    private @Nullable Finding fitting(@Nullable Finding finding) {
        Context context = states.get(0).context();
        if (finding instanceof Finding.Solution solution
                && !Fit.of(context, Fact.steps(part.facts()), part.variables()).test(solution.values())) {
            headStart = 0;
            return null;
        }
        return finding;
    }

    private Schedule schedule(ThreadState state) {
        KeptSimplification.Prepared prepared;
        synchronized (query.clausifier()) {
            prepared = state.simplification().prepare(state.context(), query.clausifier(), part, query.lasting());
        }
        Assignment hints = query.model().hints(part.leaves());
        Supplier<Strategy> neighbourhood =
                () -> new Neighbourhood(part, query.lasting(), facts -> forFacts(state, facts, hints));
        return new Schedule(
                state.bench(),
                prepared.problem(),
                new Schedule.Background(query.active(), hints, prepared.simplifier(), query.live(), neighbourhood));
    }

    private Strategy forFacts(ThreadState state, List<Fact> facts, Assignment hints) {
        Problem problem;
        synchronized (query.clausifier()) {
            problem = new Problem(query.clausifier().new Gathering().add(Fact.steps(facts)));
        }
        return new Schedule(state.bench(), problem, new Schedule.Background(query.active(), hints)).portfolio();
    }

    private Portfolio portfolio(int thread) {
        Portfolio portfolio = portfolios[thread];
        if (portfolio == null) {
            portfolio = schedule(states.get(thread)).portfolio();
            portfolio.favour(favourite);
            portfolio.keepPart(thread, portfolios.length);
            portfolios[thread] = portfolio;
        }
        return portfolio;
    }

    @Override
    public boolean isExhausted() {
        for (Portfolio portfolio : portfolios) {
            if (portfolio == null || !portfolio.isExhausted()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Step> learnedClauses() {
        List<Step> learned = new ArrayList<>();
        for (Portfolio portfolio : portfolios) {
            if (portfolio != null) {
                learned.addAll(portfolio.learnedClauses());
            }
        }
        return learned;
    }

    /** The favourite for the next query. */
    @Nullable
    String favourite() {
        for (Portfolio portfolio : portfolios) {
            if (portfolio != null && portfolio.lateWinner() != null) {
                return portfolio.lateWinner();
            }
        }
        return favourite;
    }
}
