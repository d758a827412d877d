package org.calcert.solver.search.quantifier;

import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** What a search finds out about a conjunction of literals, in which bound variables may be free. */
sealed interface Decision {
    /** The step's clause denies some of the literals. It rests on no input but those that the caller allowed. */
    record Refuted(Step step) implements Decision {}

    /**
     * Values that make the literals true.
     *
     * @param claims proves the truth values of the quantified formulas that this needs, or fails with null
     */
    record Satisfied(Interpretation model, Supplier<@Nullable List<Claim>> claims) implements Decision {}

    /** The answer hangs on a value that the logic leaves open. */
    record Undecided() implements Decision {}
}
