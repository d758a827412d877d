package org.calcert.solver.search.guess;

import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A strategy that takes less and less of the work that it is offered: nearly all up to its patience, and later about the
 * square root. A guess that has long failed is likely to face a problem without a model.
 */
final class DecayingShare implements Strategy {
    private final Strategy inner;
    private final double patience;
    private double offered;
    private long taken;

    DecayingShare(Strategy inner, long patience) {
        this.inner = inner;
        this.patience = (double) patience;
    }

    @Override
    public @Nullable Finding run(long budget) {
        offered += (double) budget;
        long due = (long) Math.ceil(Math.sqrt(patience * (patience + 2 * offered)) - patience) - taken;
        long start = Work.spent();
        Finding finding = due > 0 ? inner.run(due) : null;
        taken += Work.spent() - start;
        return finding;
    }
}
