package org.calcert.solver.search.guess;

import java.util.Arrays;
import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * How far a point is from a solution: the sum of the squared residuals of the leaves that it relies on, which in each
 * disjunction are those of the nearest alternative. All answers are about the point that was last measured.
 */
final class Penalty {

    private static final double TOLERANCE = 1e-11;

    final Circuit circuit;

    /** The leaves that the point relies on. */
    final IntArrayList leaves = new IntArrayList();

    /** By how much strict and weak inequalities are to hold. */
    double strictMargin;

    double weakMargin;

    private final double[] gains;
    private final double[] losses;
    private final double[] residuals;
    private final double[] costs;
    private final boolean[] reliedOn;
    private final double[] gradient;

    Penalty(Circuit circuit) {
        this.circuit = circuit;

        gains = new double[circuit.polynomials.length];
        losses = new double[gains.length];
        residuals = new double[circuit.nodes.length];
        costs = new double[residuals.length];
        reliedOn = new boolean[residuals.length];
        gradient = new double[circuit.dimension()];
    }

    /** Not finite after an overflow. */
    double measure(double[] x) {
        Work.spend(20 + circuit.size / 6 + circuit.nodes.length);
        for (int p = 0; p < gains.length; p++) {
            sumTerms(p, x);
        }
        for (int i = 0; i < costs.length; i++) {
            Node node = circuit.nodes[i];
            if (node.isLeaf()) {
                residuals[i] = residual(node);
                costs[i] = residuals[i] * residuals[i];
            } else {
                costs[i] = cost(node);
            }
        }
        Arrays.fill(reliedOn, false);
        leaves.clear();
        double total = 0;
        for (int root : circuit.roots) {
            total += relyOn(root);
        }
        return total;
    }

    private void sumTerms(int index, double[] x) {
        FloatPolynomial p = circuit.polynomials[index];
        double gain = 0;
        double loss = 0;
        for (int t = 0; t < p.coefficients.length; t++) {
            double term = p.term(t, x);
            double size = Math.abs(term);
            gain += size + term;
            loss += size - term;
        }
        gains[index] = gain / 2;
        losses[index] = loss / 2;
    }

    private double margin(Node leaf) {
        return leaf.isEquation() ? 0 : leaf.allows(0) ? weakMargin : strictMargin;
    }

    private double residual(Node leaf) {
        double value = gains[leaf.polynomial] - losses[leaf.polynomial];
        if (leaf.isEquation()) {
            return value;
        }
        boolean upwards = leaf.allows(1) && (value >= 0 || !leaf.allows(-1));
        double residual = upwards ? value - margin(leaf) : value + margin(leaf);
        return (upwards ? residual > 0 : residual < 0) ? 0 : residual;
    }

    private double cost(Node gate) {
        double cost = gate.needed == 1 ? Double.POSITIVE_INFINITY : 0;
        for (int child : gate.children) {
            cost = gate.needed != 1 ? cost + costs[child] : costs[child] < cost ? costs[child] : cost;
        }
        return cost;
    }

    /** Returns the cost of the leaves that this adds. */
    private double relyOn(int index) {
        Node node = circuit.nodes[index];
        if (reliedOn[index]) {
            return 0;
        }
        reliedOn[index] = true;
        if (node.isLeaf()) {
            leaves.add(index);
            return costs[index];
        }
        double total = 0;
        for (int child : node.children) {
            if (node.needed != 1) {
                total += relyOn(child);
            } else if (costs[child] == costs[index]) {
                return relyOn(child);
            }
        }
        return node.needed == 1 ? Double.POSITIVE_INFINITY : total;
    }

    double residualOf(int leaf) {
        return residuals[leaf];
    }

    /** Whether every leaf that is relied on keeps half its margin, or if it has none, holds up to rounding errors. */
    boolean isNegligible() {
        for (int i = 0; i < leaves.size(); i++) {
            Node leaf = circuit.nodes[leaves.get(i)];
            double scale = 0.01 + gains[leaf.polynomial];
            if (!(Math.abs(residuals[leaves.get(i)]) <= (margin(leaf) > 0 ? margin(leaf) / 2 : TOLERANCE * scale))) {
                return false;
            }
        }
        return true;
    }

    /** The gradient of a polynomial, by slot, in an array that the next call overwrites. */
    double[] gradient(int index, double[] x) {
        FloatPolynomial p = circuit.polynomials[index];
        Work.spend(3 + p.size() / 3);
        Arrays.fill(gradient, 0, p.coordinates.length, 0);
        p.addGradient(x, gradient);
        return gradient;
    }
}
