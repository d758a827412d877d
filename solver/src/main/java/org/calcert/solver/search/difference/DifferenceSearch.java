package org.calcert.solver.search.difference;

import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** CDCL with the graph of differences as its only theory. */
public final class DifferenceSearch implements Strategy {
    private final Problem problem;
    private final Driver driver;
    private @Nullable DifferenceTheory theory;

    private DifferenceSearch(Context context, Problem problem, DifferenceProblem graph) {
        this.problem = problem;
        this.driver = Driver.with(context, problem, trail -> {
            DifferenceTheory made = new DifferenceTheory(context.formulas(), trail, graph);
            theory = made;
            return made;
        });
        driver.splitDisequations(problem);
    }

    /** Null if the problem is of another kind. */
    public static @Nullable Strategy of(Context context, Problem problem) {
        DifferenceProblem graph = DifferenceProblem.of(context.formulas(), problem);
        return graph == null ? null : new DifferenceSearch(context, problem, graph);
    }

    @Override
    public @Nullable Finding run(long budget) {
        Sat.Result result = driver.solve(Work.spent() + budget);
        if (result == Sat.Result.FAILED) {
            return new Finding.Refutation(driver.sat().failure());
        }
        return result == Sat.Result.CONSISTENT && !isExhausted()
                ? new Finding.Solution(driver.solution(problem.variables()))
                : null;
    }

    @Override
    public boolean isExhausted() {
        return theory != null && theory.overflowed;
    }
}
