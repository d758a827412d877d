package org.calcert.solver.search.engine;

import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.proof.Step;

/** The answer to one query, with its evidence. */
public sealed interface Outcome {
    /** The model has been seen to satisfy the query. */
    record Sat(Interpretation model) implements Outcome {}

    /** The refutation's clause is empty. */
    record Unsat(Step refutation) implements Outcome {}

    /** No answer. */
    record Unknown(String reason) implements Outcome {}
}
