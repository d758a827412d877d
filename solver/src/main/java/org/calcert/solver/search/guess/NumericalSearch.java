package org.calcert.solver.search.guess;

import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Basin hopping: descends from a random point, then from perturbations of the best point, and now and then anew. */
final class NumericalSearch implements Strategy {
    // Restarts cycle through the margins of strict inequalities and the spreads of random points.
    private static final double[] STRICT_MARGINS = {0.1, 1e-3, 1, 1e-6};
    private static final double[] SPREADS = {1, 0.5, 4, 1, 0.25};

    /**
     * Hops cycle through these margins for weak inequalities, under which a point descends first. With more constraints
     * pushing at once, the penalty has fewer local minima.
     */
    private static final double[] PRESSURES = {0, 1.5, 0.5, 1, 0, 2, 1};

    /** The slack that is sought around a solution, so that it can be rounded. */
    private static final double[] WEAK_MARGINS = {1e-3, 1e-6};

    private static final int MAX_IDLE_HOPS = 10;

    /** The most work for one attempt at exact values, whose degree nothing else bounds. */
    private final long exactBudget;

    private final Circuit circuit;
    private final Algebra algebra;
    private final Penalty penalty;
    private final Descent descent;
    private final Random random = new Random(1);
    private double[] best;
    private double bestPenalty;
    private double spread;
    private int restarts;
    private int hops;
    private int hopsLeft;
    private @Nullable Snapping snapping;

    NumericalSearch(Circuit circuit, Algebra algebra) {
        this.exactBudget = 5_000_000 + 500 * circuit.size;
        this.circuit = circuit;
        this.algebra = algebra;
        this.penalty = new Penalty(circuit);
        this.descent = new Descent(penalty);
        this.best = new double[circuit.dimension()];
    }

    @Override
    public @Nullable Finding run(long budget) {
        long start = Work.spent();
        Finding finding = null;
        while (finding == null && Work.spent() - start < budget) {
            Snapping current = snapping;
            // An attempt that is cut off leaves its state in disorder.
            snapping = null;
            finding = current == null ? hop() : Work.within(exactBudget, () -> advance(current));
        }
        return finding;
    }

    private @Nullable Finding advance(Snapping current) {
        if (!current.advance()) {
            return current.finish();
        }
        snapping = current;
        return null;
    }

    private @Nullable Finding hop() {
        double[] x = hopsLeft-- > 0 ? perturbed() : fresh();
        double pressure = PRESSURES[hops++ % PRESSURES.length];
        if (pressure > 0) {
            penalty.weakMargin = pressure;
            descent.explore(x);
        }
        penalty.weakMargin = 0;
        boolean solved = descent.explore(x);
        if (solved) {
            hopsLeft = 0;
            return exactly(x);
        }
        if (descent.reached() < bestPenalty) {
            hopsLeft = descent.reached() < 0.9 * bestPenalty ? MAX_IDLE_HOPS : hopsLeft;
            bestPenalty = descent.reached();
            best = x;
        }
        return null;
    }

    private double[] fresh() {
        penalty.strictMargin = STRICT_MARGINS[restarts % STRICT_MARGINS.length];
        spread = SPREADS[restarts++ % SPREADS.length];
        bestPenalty = Double.POSITIVE_INFINITY;
        double[] x = new double[circuit.dimension()];
        for (int c = 0; c < x.length; c++) {
            x[c] = sample(c);
        }
        return x;
    }

    /** The best point with new values for the coordinates of a leaf, chosen in proportion to its cost. */
    private double[] perturbed() {
        double[] x = best.clone();
        double rest = random.nextDouble() * penalty.measure(x);
        for (int leaf : penalty.leaves.toArray()) {
            rest -= penalty.residualOf(leaf) * penalty.residualOf(leaf);
            if (rest < 0) {
                for (int c : circuit.polynomials[circuit.nodes[leaf].polynomial].coordinates) {
                    x[c] = sample(c);
                }
                break;
            }
        }
        return x;
    }

    private double sample(int c) {
        Work.spend(15);
        double low = circuit.lower[c];
        double high = circuit.upper[c];
        if (Double.isFinite(high - low)) {
            return low + random.nextDouble() * (high - low);
        }
        double size = Math.abs(spread * random.nextGaussian());
        if (Double.isFinite(low) || Double.isFinite(high)) {
            return Double.isFinite(low) ? low + size : high - size;
        }
        return random.nextBoolean() ? size : -size;
    }

    private @Nullable Finding exactly(double[] x) {
        Finding finding = Work.within(exactBudget, () -> roundWithSlack(x));
        penalty.weakMargin = 0;
        if (finding == null) {
            penalty.measure(x);
            snapping = new Snapping(descent, x, algebra);
        }
        return finding;
    }

    private @Nullable Finding roundWithSlack(double[] x) {
        for (double margin : WEAK_MARGINS) {
            double[] inner = x.clone();
            penalty.weakMargin = margin;
            if (descent.repair(inner, new boolean[x.length])) {
                return Rounding.round(penalty, inner, algebra);
            }
        }
        penalty.measure(x);
        return Rounding.round(penalty, x, algebra);
    }
}
