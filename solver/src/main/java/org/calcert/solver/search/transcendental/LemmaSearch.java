package org.calcert.solver.search.transcendental;

import java.util.List;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Incremental linearization (Cimatti and others, 2018), and its polynomial kin after MetiTarski: the engine solves the query
 * with the functions unknown, and lemmas cut off each candidate, until there is none.
 */
final class LemmaSearch {
    /** Past this many lemmas it gives up, which bounds its memory. */
    private static final int MOST_LEMMAS = 3000;

    private final Statistics statistics;
    private final Engine engine;
    private final Conjunction query;
    private final Refiner refiner;

    LemmaSearch(
            Context context,
            EngineOptions options,
            Occurrences occurrences,
            Cuts cuts,
            List<Literal> literals,
            boolean polynomial) {
        this.statistics = context.statistics();
        this.engine = new Engine(context.formulas(), options, statistics);
        this.refiner = new Refiner(occurrences, cuts, literals, polynomial);
        Conjunction all = Conjunction.EMPTY;
        for (Literal literal : literals) {
            all = all.and(literal, 0);
        }
        this.query = all;
    }

    /** A refutation, or a candidate, under the lemmas so far. */
    Outcome check() {
        return engine.check(query, refiner.lemmas());
    }

    /** Returns false if it has no more lemmas against the candidate. */
    boolean refine(Interpretation candidate) {
        int before = refiner.lemmas().size();
        boolean progress = before < MOST_LEMMAS && refiner.refine(candidate);
        statistics.add(Statistics.Counter.LEMMAS, refiner.lemmas().size() - before);
        return progress;
    }

    /** Runs until it has a refutation or gives up. */
    @Nullable
    Step refute() {
        Outcome outcome = check();
        while (outcome instanceof Outcome.Unknown unknown
                && unknown.candidate() != null
                && refine(unknown.candidate())) {
            outcome = check();
        }
        return outcome instanceof Outcome.Unsat unsat ? unsat.refutation() : null;
    }
}
