package org.calcert.solver.search.portfolio;

import java.util.List;
import java.util.function.Function;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.preprocess.Simplification;
import org.jspecify.annotations.Nullable;

/** A strategy for a simplified problem, as one for the original. */
record Simplified(Simplification simplification, Strategy inner) implements Strategy {
    static @Nullable Strategy of(Simplification simplification, Function<Problem, @Nullable Strategy> maker) {
        Strategy inner = maker.apply(simplification.problem());
        return inner == null ? null : new Simplified(simplification, inner);
    }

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
