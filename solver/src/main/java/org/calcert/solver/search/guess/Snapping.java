package org.calcert.solver.search.guess;

import java.util.Arrays;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Makes a numerical solution exact where it has no slack. One coordinate after the other is frozen at a simple value, if
 * the others can then be brought back to a solution. The simplest values are tried first, on all coordinates: they use
 * up the freedom, such as a symmetry, in a way that tends to leave values that can be recognized.
 */
final class Snapping {
    /** In each pass, coordinates are moved to the nearest multiple of this; in the first, to zero. */
    private static final double[] GRIDS = {0, 1, 0x1p-1, 0x1p-3, 0x1p-7, 0x1p-14};

    private static final double CLOSE = 1e-7;
    private static final int SHORT_DENOMINATOR = 200;

    private final Descent descent;
    private final Circuit circuit;
    private final Candidate candidate;
    private final Surds surds = new Surds();
    private final double[] x;
    private final boolean[] frozen;
    private final boolean[] tried;
    private int[] leaves;
    private int pass;

    /** The descent must have just ended at a solution. */
    Snapping(Descent descent, double[] solution, Algebra algebra) {
        this.descent = descent;
        this.circuit = descent.penalty.circuit;
        this.candidate = new Candidate(circuit, algebra);
        this.x = solution.clone();
        this.frozen = new boolean[x.length];
        this.tried = new boolean[x.length];
        this.leaves = descent.penalty.leaves.toArray();
    }

    /** Works on one coordinate; false if there is nothing more to do. */
    boolean advance() {
        int c = next();
        if (c < 0) {
            Arrays.fill(tried, false);
            return ++pass < GRIDS.length;
        }
        tried[c] = true;
        double grid = GRIDS[pass];
        double target = grid == 0 ? 0 : Math.rint(x[c] / grid) * grid;
        if (!recognize(c) && !solveEquation(c) && !snap(c, Rational.exactly(target)) && grid > 0) {
            snap(c, Rational.exactly(target + (x[c] > target ? grid : -grid)));
        }
        return true;
    }

    /** Rounds what is left and checks the result. */
    @Nullable
    Finding finish() {
        for (int c = 0; c < x.length; c++) {
            if (!frozen[c]) {
                candidate.set(c, Fractions.round(x[c], 1e-10));
            }
        }
        return candidate.confirm();
    }

    /** The smallest untried coordinate of the equation that is nearest to being settled, or else of all. */
    private int next() {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int leaf : leaves) {
            Node node = circuit.nodes[leaf];
            int[] coordinates = circuit.polynomials[node.polynomial].coordinates;
            int open = node.isEquation() ? 0 : x.length;
            int smallest = -1;
            for (int c : coordinates) {
                open += frozen[c] ? 0 : 1;
                if (!frozen[c] && !tried[c] && (smallest < 0 || Math.abs(x[c]) < Math.abs(x[smallest]))) {
                    smallest = c;
                }
            }
            Work.spend(2 + coordinates.length / 3);
            if (smallest >= 0 && open < fewest) {
                best = smallest;
                fewest = open;
            }
        }
        return best;
    }

    private boolean snap(int c, Rational value) {
        if (!moveTo(c, value.doubleValue())) {
            return false;
        }
        candidate.set(c, value);
        return true;
    }

    /** Freezes a coordinate at a value, if the others can make up for it. */
    private boolean moveTo(int c, double value) {
        if (circuit.clamp(c, value) != value) {
            return false;
        }
        frozen[c] = true;
        if (value == x[c]) {
            return true;
        }
        double[] trial = x.clone();
        trial[c] = value;
        frozen[c] = descent.repair(trial, frozen);
        if (frozen[c]) {
            System.arraycopy(trial, 0, x, 0, x.length);
            leaves = descent.penalty.leaves.toArray();
        }
        return frozen[c];
    }

    /** Freezes a coordinate where it is, if that is a short rational or the square root of one. */
    private boolean recognize(int c) {
        Rational value = Fractions.near(x[c], CLOSE, SHORT_DENOMINATOR);
        if (value != null) {
            return snap(c, value);
        }
        Rational square = Fractions.near(x[c] * x[c], CLOSE, SHORT_DENOMINATOR);
        if (square == null
                || square.isZero()
                || c >= circuit.variables.length
                || !moveTo(c, Math.copySign(Math.sqrt(square.doubleValue()), x[c]))) {
            return false;
        }
        Polynomial defining = surds.define(circuit.variables[c], square, x[c] > 0 ? 1 : -1);
        frozen[c] = defining != null && candidate.solve(c, defining, x[c]);
        return frozen[c];
    }

    /** Freezes a coordinate that is the last one of an equation at that equation's root. */
    private boolean solveEquation(int c) {
        for (int leaf : leaves) {
            Node node = circuit.nodes[leaf];
            FloatPolynomial p = circuit.polynomials[node.polynomial];
            if (node.isEquation() && isLast(c, p)) {
                frozen[c] = candidate.solve(c, p.exact, x[c]);
                Real root = candidate.get(c);
                if (root != null) {
                    x[c] = root.doubleValue();
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isLast(int coordinate, FloatPolynomial p) {
        boolean occurs = false;
        for (int c : p.coordinates) {
            if (c != coordinate && !frozen[c]) {
                return false;
            }
            occurs |= c == coordinate;
        }
        return occurs;
    }
}
