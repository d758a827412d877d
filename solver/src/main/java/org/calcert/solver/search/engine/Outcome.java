package org.calcert.solver.search.engine;

import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** The answer to one query, with its evidence. */
public sealed interface Outcome {
    /** The model has been seen to satisfy the query. */
    record Sat(Interpretation model) implements Outcome {}

    /** The refutation's clause is empty. */
    record Unsat(Step refutation) implements Outcome {}

    /** No answer, but perhaps values that come close to one. */
    record Unknown(String reason, @Nullable Interpretation candidate) implements Outcome {
        public Unknown(String reason) {
            this(reason, null);
        }
    }
}
