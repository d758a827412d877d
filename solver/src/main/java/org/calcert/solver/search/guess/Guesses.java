package org.calcert.solver.search.guess;

import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.jspecify.annotations.Nullable;

/** Makes the strategies that guess models of one problem. They do best where equations have been substituted. */
public final class Guesses {
    /** The ways to guess. */
    public enum Kind {
        /** Moves of one variable at a time, for models in short rationals with many zeros. */
        LOCAL,
        /** Least squares in floating point, for models of moderate size, irrational ones included. */
        NUMERICAL
    }

    /** Beyond these, doubles overflow, or the floating-point copy of the problem takes too much memory. */
    private static final int MAX_DEGREE = 300;

    private static final long MAX_SIZE = 1_500_000;

    private static final int FEW_VARIABLES = 40;

    /** The work after which a technique begins to step back, on a problem that suits it and on another. */
    private static final long LONG_PATIENCE = 50_000_000;

    private static final long SHORT_PATIENCE = 1_000_000;

    private final Formulas formulas;
    private final Algebra algebra;
    private final Problem problem;
    private @Nullable Circuit circuit;

    public Guesses(Context context, Problem problem) {
        this.formulas = context.formulas();
        this.algebra = context.algebra();
        this.problem = problem;
    }

    /** Null if the problem is out of reach. */
    public @Nullable Strategy strategy(Kind kind) {
        if (circuit == null) {
            if (!isInReach()) {
                return null;
            }
            circuit = new Circuit(
                    problem, variable -> formulas.has(Feature.INTEGERS) && formulas.sort(variable) == Sort.INT);
        }
        if (kind != Kind.LOCAL && circuit.whole.cardinality() > circuit.variables.length / 2) {
            return null;
        }
        boolean few = circuit.variables.length <= FEW_VARIABLES;
        return switch (kind) {
            case LOCAL -> tapered(new LocalSearch(circuit, algebra), true);
            case NUMERICAL -> tapered(new NumericalSearch(circuit, algebra), few || circuit.isConjunction());
        };
    }

    private boolean isInReach() {
        for (Polynomial p : problem.polynomials()) {
            if (p.totalDegree() > MAX_DEGREE) {
                return false;
            }
        }
        return problem.size() <= MAX_SIZE;
    }

    /** A small problem is searched out sooner. */
    private Strategy tapered(Strategy strategy, boolean suits) {
        long patience = Math.min(LONG_PATIENCE, SHORT_PATIENCE + 25_000 * problem.size());
        return new DecayingShare(strategy, suits ? patience : SHORT_PATIENCE);
    }
}
