package org.calcert.solver.search.transcendental;

import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.inexact.Confirmation;
import org.calcert.solver.work.Work;

/** What the searches for one table share. */
record Toolkit(Context context, EngineOptions options, Occurrences occurrences, Confirmation confirmation, Cuts cuts) {
    /** The work of a first turn. */
    static final long TURN = 200_000;

    static Toolkit of(Context context, EngineOptions options) {
        Occurrences occurrences = new Occurrences(context.formulas());
        Cuts cuts = new Cuts(occurrences);
        Confirmation.Prover prover = (literals, budget) -> {
            LemmaSearch search = new LemmaSearch(context, options, occurrences, cuts, literals, true);
            return Work.within(budget, search::refute);
        };
        return new Toolkit(context, options, occurrences, new Confirmation(context, prover), cuts);
    }
}
