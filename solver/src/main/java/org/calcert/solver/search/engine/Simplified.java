package org.calcert.solver.search.engine;

import java.util.List;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.preprocess.Simplification;
import org.jspecify.annotations.Nullable;

/** A strategy for a simplified problem, as one for the original. */
record Simplified(Simplification simplification, Strategy inner) implements Strategy {
    @Override
    public @Nullable Finding run(long budget) {
        Finding finding = inner.run(budget);
        return finding == null ? null : simplification.restore(finding);
    }

    @Override
    public boolean isExhausted() {
        return inner.isExhausted();
    }

    @Override
    public List<Step> learnedClauses() {
        return inner.learnedClauses();
    }
}
