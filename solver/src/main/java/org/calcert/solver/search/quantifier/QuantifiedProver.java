package org.calcert.solver.search.quantifier;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.EngineOptions;
import org.jspecify.annotations.Nullable;

/** Proves valid clauses about quantified formulas, in which bound variables may be free. It has one thread. */
public final class QuantifiedProver {
    private final QuantifierSearch search;

    public QuantifiedProver(Context context, EngineOptions options) {
        this.search = new QuantifierSearch(context, options);
    }

    public Occurrences occurrences() {
        return search.occurrences;
    }

    /** A step that rests on no input and denies some of the literals; null if they have a model or the search gives up. */
    public @Nullable Step denial(List<Literal> literals) {
        return search.decide(literals, Set.of(), search.assistant) instanceof Decision.Refuted refuted
                ? refuted.step()
                : null;
    }

    /** Values that satisfy the literals, or null if there are none. Throws if the search gives up. */
    public @Nullable Interpretation model(List<Literal> literals, Supplier<RuntimeException> givenUp) {
        Decision decision = search.decide(literals, Set.of(), search.assistant);
        if (decision instanceof Decision.Undecided) {
            throw givenUp.get();
        }
        return decision instanceof Decision.Satisfied satisfied ? satisfied.model() : null;
    }
}
