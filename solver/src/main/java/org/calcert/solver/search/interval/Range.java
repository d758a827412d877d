package org.calcert.solver.search.interval;

import org.jspecify.annotations.Nullable;

/** What is known of one monomial; a null bound is infinite. */
record Range(@Nullable Bound lower, @Nullable Bound upper) {
    static final Range ALL = new Range(null, null);

    @Nullable
    Bound bound(int side) {
        return side > 0 ? lower : upper;
    }

    Range with(Bound bound) {
        return bound.side > 0 ? new Range(bound, upper) : new Range(lower, bound);
    }

    boolean isEmpty() {
        return lower != null && upper != null && !upper.negation().isTighterThan(lower);
    }
}
