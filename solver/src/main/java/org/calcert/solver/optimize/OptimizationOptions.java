package org.calcert.solver.optimize;

import org.calcert.solver.algebra.poly.Rational;

/**
 * What to look for.
 *
 * @param box whether each objective is optimized on its own, and not among the optimal solutions of those before it
 * @param tolerance a gap of this size is as good as none
 */
public record OptimizationOptions(boolean box, Rational tolerance, GapListener listener) {
    public static final OptimizationOptions DEFAULT =
            new OptimizationOptions(false, Rational.ZERO, (objective, low, high) -> {});

    /** Hears of progress, on the thread of the search. */
    public interface GapListener {
        /** The optimum of the objective with this index lies between two numbers, which are rounded and may be infinite. */
        void narrowed(int objective, double low, double high);
    }
}
