package org.calcert.solver.engine;

import java.util.List;
import org.calcert.solver.preprocess.Simplification;
import org.calcert.solver.problem.Finding;
import org.calcert.solver.problem.Strategy;
import org.calcert.solver.proof.Step;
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
    public List<Step> lessons() {
        return inner.lessons();
    }
}
