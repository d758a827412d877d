package org.calcert.solver.search.covering;

import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/**
 * The truth value of a formula at a point, with the means to refute the opposite on a cell around it. That takes a
 * projection, which most valuations never need, so it is made on request. The point must then be as it was, in the
 * variables that the formula has.
 */
final class Valuation {
    /** Makes the conflict. */
    interface Prover {
        /** If {@code pinned}, all enclosing cells will be sections. */
        Conflict conflict(boolean pinned);
    }

    /** For what is true and will not be cited. */
    static final Valuation TRUE = new Valuation(1, 0, false, pinned -> {
        throw new IllegalStateException("a true conjunct was blamed");
    });

    /** 1 for true, −1 for false, and 0 if it hangs on a value that the logic leaves open. */
    final int truth;

    /** Where several would do, the cheapest is blamed. */
    final long cost;

    /** Whether it is that of a constraint, which a leaf can evaluate. */
    final boolean direct;

    private final Prover prover;
    private @Nullable Conflict conflict;

    Valuation(int truth, long cost, boolean direct, Prover prover) {
        this.truth = truth;
        this.cost = cost;
        this.direct = direct;
        this.prover = prover;
    }

    /** The truth value of one of the formula's two literals. */
    int truth(Literal literal) {
        return literal.isNegated() ? -truth : truth;
    }

    /** The formula's literal that is not true. */
    Literal refuted(Formula formula) {
        return truth > 0 ? formula.literal().not() : formula.literal();
    }

    /** Refutes the literal that is not true, which it may assume. */
    Conflict conflict(boolean pinned) {
        if (conflict == null || conflict.pinned && !pinned) {
            conflict = prover.conflict(pinned);
        }
        return conflict;
    }
}
