package org.calcert.solver.search.engine;

import java.util.List;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.inexact.InexactModel;
import org.jspecify.annotations.Nullable;

/** The answer to one query, with its evidence. */
public sealed interface Outcome {
    /**
     * The model has been seen to satisfy the query, given the truth values that are claimed for quantified formulas.
     *
     * @param inexact present if the query has a transcendental function. The model then knows only the exact variables.
     */
    record Sat(
            Interpretation model,
            List<Claim> claims,
            @Nullable InexactModel inexact) implements Outcome {
        public Sat(Interpretation model, List<Claim> claims) {
            this(model, claims, null);
        }

        public Sat(Interpretation model) {
            this(model, List.of());
        }
    }

    /** The refutation's clause is empty. */
    record Unsat(Step refutation) implements Outcome {}

    /** No answer, but perhaps values that come close to one. */
    record Unknown(String reason, @Nullable Interpretation candidate) implements Outcome {
        public Unknown(String reason) {
            this(reason, null);
        }
    }
}
