package org.calcert.solver.search.box;

import java.util.Arrays;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.search.hull.FloatSimplex;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sum of constraints whose mean-value form is negative over a box where that of each alone is not: a linear
 * program, whose rows are those forms. Floating point only proposes the weights.
 */
final class FarkasWeights {
    /** Columns range this far, so that the simplex's absolute tolerance is a very small part of the box. */
    private static final double SCALE = 1e6;

    private static final double NEGLIGIBLE = 1e-13;

    private FarkasWeights() {}

    /** For smooth terms that must be at least 0, or else 0 where they are equations; null if none are found. */
    static double @Nullable [] of(Enclosures box, Node[] terms, boolean[] equations) {
        int columns = box.dimension();
        Work.spend(20L + terms.length * (10L + columns / 4));
        double[][] rows = new double[terms.length + 1][columns];
        double[] norms = new double[terms.length];
        FloatSimplex simplex = new FloatSimplex(rows, columns);
        Arrays.fill(simplex.lower, 0, columns, -SCALE);
        Arrays.fill(simplex.upper, 0, columns, SCALE);
        for (int j = 0; j < terms.length; j++) {
            double error = linearize(box, terms[j], rows[j]);
            double norm = Double.MIN_NORMAL;
            for (int coordinate : terms[j].support()) {
                norm = Math.max(norm, Math.abs(rows[j][coordinate]));
            }
            for (int coordinate : terms[j].support()) {
                rows[j][coordinate] /= norm;
            }
            if (!Double.isFinite(error + norm)) {
                return null;
            }
            norms[j] = norm;
            simplex.lower[columns + j] = -(terms[j].centre().upper() + error) / norm * SCALE;
            if (equations[j]) {
                simplex.upper[columns + j] = (error - terms[j].centre().lower()) / norm * SCALE;
            }
        }
        FloatSimplex.Phase phase = FloatSimplex.Phase.MOVING;
        for (int step = 0; phase == FloatSimplex.Phase.MOVING && step < 3 * (columns + terms.length); step++) {
            phase = simplex.step();
        }
        if (phase != FloatSimplex.Phase.INFEASIBLE) {
            return null;
        }
        double[] weights = Arrays.copyOfRange(simplex.multipliers(), columns, columns + terms.length);
        for (int j = 0; j < terms.length; j++) {
            double weight = weights[j] / norms[j];
            boolean counts = (equations[j] ? Math.abs(weights[j]) : weights[j]) > NEGLIGIBLE && Double.isFinite(weight);
            weights[j] = counts ? weight : 0;
        }
        return weights;
    }

    /** Fills in the row, for coordinates from −1 to 1, and returns how far the term may be from it. */
    private static double linearize(Enclosures box, Node term, double[] row) {
        double error = 0;
        for (int k = 0; k < term.support().length; k++) {
            Enclosure slope = term.slopes()[k];
            Enclosure spread = box.side(term.support()[k]).spread();
            if (slope != null && spread != null) {
                row[term.support()[k]] = slope.middle() * spread.upper();
                error += slope.width() / 2 * spread.upper();
            }
        }
        return error;
    }
}
