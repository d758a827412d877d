package org.calcert.solver.guess;

import org.calcert.solver.guess.Penalty.Chart;
import org.calcert.solver.problem.Context;
import org.calcert.solver.problem.Problem;
import org.calcert.solver.problem.Strategy;
import org.jspecify.annotations.Nullable;

/** Makes the strategies that guess models of one problem. */
public final class Guesses {
    static final boolean DEBUG = Boolean.getBoolean("debug");
    static long SEED = 1;

    private final Context context;
    private final Problem problem;
    private @Nullable Circuit circuit;

    public Guesses(Context context, Problem problem) {
        this.context = context;
        this.problem = problem;
    }

    /** Least squares in floating point, for solutions of moderate size. */
    public Strategy numerical() {
        return new NumericalSearch(circuit(), context.algebra(), Chart.LINEAR);
    }

    /** Least squares on logarithms, for solutions at which a few terms dominate. */
    public Strategy subtropical() {
        return new NumericalSearch(circuit(), context.algebra(), Chart.LOGARITHMIC);
    }

    /** Moves of one variable at a time, for solutions in short rationals. */
    public Strategy local() {
        return new LocalSearch(circuit(), context.algebra());
    }

    private Circuit circuit() {
        if (circuit == null) {
            circuit = new Circuit(problem);
        }
        return circuit;
    }
}
