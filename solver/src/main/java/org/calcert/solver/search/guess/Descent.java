package org.calcert.solver.search.guess;

import org.calcert.solver.search.guess.Circuit.Node;

/** Minimizes a penalty by the method of Levenberg and Marquardt, projected onto the coordinates' bounds. */
final class Descent {
    private static final int MAX_STEPS = 150;

    /** A descent is stuck if this many steps leave more than {@link #PROGRESS} of the penalty. */
    private static final int PATIENCE = 8;

    private static final double PROGRESS = 0.9;

    final Penalty penalty;
    private final Circuit circuit;
    private final Jacobian jacobian;
    private final boolean[] noneFrozen;
    private double reached;

    Descent(Penalty penalty) {
        this.penalty = penalty;
        this.circuit = penalty.circuit;
        this.noneFrozen = new boolean[circuit.dimension()];
        this.jacobian = new Jacobian(circuit.dimension());
    }

    /** The penalty at which the last descent ended. */
    double reached() {
        return reached;
    }

    /**
     * Moves the point downhill by cheap steps.
     *
     * @return whether the penalty became negligible; if so, it was last measured at the point
     */
    boolean explore(double[] x) {
        return descend(x, noneFrozen, 0.05, 1);
    }

    /** The same by accurate steps, for a point near a solution: the way back may need all free coordinates at once. */
    boolean repair(double[] x, boolean[] frozen) {
        return descend(x, frozen, 1e-3, 0.05);
    }

    private boolean descend(double[] x, boolean[] frozen, double accuracy, double firstCaution) {
        reached = penalty.measure(x);
        double[] trial = new double[x.length];
        double caution = firstCaution;
        double milestone = reached;
        boolean moved = true;
        for (int steps = 1; steps <= MAX_STEPS && Double.isFinite(reached); steps++) {
            if (moved) {
                if (penalty.isNegligible()) {
                    return true;
                }
                linearize(x, frozen);
            }
            // Damping in proportion to the residual converges fast also where solutions are not isolated.
            double[] step = jacobian.step(caution * Math.sqrt(reached), accuracy);
            if (!move(x, step, trial)) {
                return false;
            }
            double next = penalty.measure(trial);
            moved = next < reached;
            caution *= moved ? 0.4 : 6;
            if (moved) {
                reached = next;
                System.arraycopy(trial, 0, x, 0, x.length);
            }
            if (steps % PATIENCE == 0) {
                if (reached > PROGRESS * milestone) {
                    return false;
                }
                milestone = reached;
            }
        }
        return false;
    }

    private void linearize(double[] x, boolean[] frozen) {
        jacobian.clear();
        for (int i = 0; i < penalty.leaves.size(); i++) {
            Node leaf = circuit.nodes[penalty.leaves.get(i)];
            double residual = penalty.residualOf(penalty.leaves.get(i));
            if (residual != 0 || leaf.isEquation()) {
                int[] coordinates = circuit.polynomials[leaf.polynomial].coordinates;
                jacobian.add(residual, coordinates, penalty.gradient(leaf.polynomial, x), frozen);
            }
        }
        for (int c = 0; c < x.length; c++) {
            double pull = jacobian.downhill(c);
            if (pull < 0 ? x[c] <= circuit.lower[c] : pull > 0 && x[c] >= circuit.upper[c]) {
                jacobian.hold(c);
            }
        }
    }

    /** Returns whether the trial point differs and is in range. */
    private boolean move(double[] x, double[] step, double[] trial) {

        boolean differs = false;
        for (int c = 0; c < x.length; c++) {
            double value = x[c] + step[c];
            if (!(Math.abs(value) < Circuit.HUGE)) {
                return false;
            }
            trial[c] = step[c] == 0 ? x[c] : circuit.clamp(c, value);
            differs |= trial[c] != x[c];
        }
        return differs;
    }
}
