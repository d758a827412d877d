package org.calcert.solver.search.box;

import java.util.Arrays;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.work.Work;

/** Chooses the coordinate to split: that which adds most to the errors of the mean-value forms. */
final class Branching {
    /** A side that is unbounded is not followed past this. */
    private static final double FARTHEST = 0x1p200;

    private final Enclosures box;
    private final double[] rootWidths;
    private final double[] scores;

    /** For the box as it is at the root. */
    Branching(Enclosures box) {
        this.box = box;
        this.scores = new double[box.dimension()];
        this.rootWidths = new double[box.dimension()];
        Arrays.setAll(rootWidths, i -> box.side(i).range().width());
    }

    /** Has a term vote, with a weight. */
    void consider(Node term, double weight) {
        int[] support = term.support();
        Work.spend(4L + 2L * support.length);
        double[] errors = new double[support.length];
        double total = 0;
        for (int k = 0; k < support.length && term.isSmooth(); k++) {
            Enclosure slope = term.slopes()[k];
            Enclosure spread = box.side(support[k]).spread();
            errors[k] = slope == null || spread == null ? 0 : slope.width() * spread.upper();
            total += errors[k];
        }
        if (!term.isSmooth() || !Double.isFinite(total)) {
            for (int coordinate : support) {
                scores[coordinate] += weight * share(coordinate) / support.length;
            }
        } else if (total > 2 * term.centre().width()) {
            // Below that, rounding is the greater error, and no split would help.
            for (int k = 0; k < support.length; k++) {
                scores[support[k]] += weight * errors[k] / total;
            }
        }
    }

    /** How much of its first width a side has left. One that was unbounded is measured by its distance from 0. */
    private double share(int coordinate) {
        Side side = box.side(coordinate);
        Enclosure range = side.range();
        if (!range.isBounded()) {
            double near = Math.max(0, Math.max(range.lower(), -range.upper()));
            return near > FARTHEST ? 0 : 1 / StrictMath.log(Math.E + near);
        }
        double whole = Double.isFinite(rootWidths[coordinate]) ? rootWidths[coordinate] : 1 + range.size();
        Enclosure spread = side.spread();
        double share = spread == null ? 0 : Math.min(1, spread.width() / whole);
        return share < Math.scalb(1.0, -box.arithmetic().precision()) ? 0 : share;
    }

    /** The winner of the votes since the last call; −1 if no split would help. */
    int choose(boolean fairly) {
        int best = -1;
        double greatest = 0;
        for (int i = 0; i < scores.length; i++) {
            double share = scores[i] > 0 ? share(i) : 0;
            // Where several terms vote, one that is satisfiable could else have its coordinate halved for ever.
            double score = scores[i] * (fairly ? Math.sqrt(Math.sqrt(share)) : Math.signum(share));
            best = score > greatest ? i : best;
            greatest = Math.max(greatest, score);
            scores[i] = 0;
        }
        return best;
    }
}
