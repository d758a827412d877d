package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** The search for one part: the live solver alone at first if the part is linear, and then a portfolio on each thread. */
final class PartSearch implements Strategy {
    final Part part;
    private final List<ThreadState> states;
    private final Schedule.Query query;
    private final @Nullable String favourite;
    private final @Nullable Portfolio[] portfolios;
    private long headStart;

    /** The favourite is the strategy that answered the last hard query. Related queries tend to suit the same one. */
    PartSearch(List<ThreadState> states, Schedule.Query query, @Nullable String favourite) {
        this.part = query.part();
        this.states = states;
        this.query = query;
        this.favourite = favourite;
        this.portfolios = new Portfolio[states.size()];
        this.headStart = Shares.headStart(part.weight());
    }

    @Override
    public @Nullable Finding run(long budget) {
        Strategy live = query.live();
        if (live != null && headStart > 0 && !live.isExhausted()) {
            long turn = Math.min(budget, headStart);
            headStart -= turn;
            return live.run(turn);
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

    private Portfolio portfolio(int thread) {
        Portfolio portfolio = portfolios[thread];
        if (portfolio == null) {
            portfolio = Schedule.forQuery(states.get(thread), query);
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
