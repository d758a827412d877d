package org.calcert.solver.search.guess;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Makes a numerical solution exact where its inequalities have slack: each equation is solved for a coordinate of its
 * own, its pivot, after all others are rounded.
 */
final class Rounding {
    private static final double[] TOLERANCES = {0x1p-4, 0x1p-10, 0x1p-18, 0x1p-30};

    /** A partial derivative this much smaller than the largest makes a pivot too sensitive to rounding. */
    private static final double FLAT = 1e-4;

    private record Pivot(FloatPolynomial equation, int coordinate) {}

    private Rounding() {}

    /** The penalty must have been last measured at the point. */
    static @Nullable Finding round(Penalty penalty, double[] x, Algebra algebra) {
        List<Pivot> pivots = pivots(penalty, x);
        boolean[] isPivot = new boolean[x.length];
        for (Pivot pivot : pivots) {
            isPivot[pivot.coordinate()] = true;
        }
        for (double tolerance : TOLERANCES) {
            Candidate candidate = new Candidate(penalty.circuit, algebra);
            for (int c = 0; c < x.length; c++) {
                if (!isPivot[c]) {

                    candidate.set(c, Fractions.round(x[c], tolerance));
                }
            }
            for (int i = pivots.size() - 1; i >= 0; i--) {
                int c = pivots.get(i).coordinate();
                if (!candidate.solve(c, pivots.get(i).equation().exact, x[c])) {
                    candidate.set(c, Fractions.round(x[c], tolerance));
                }
            }
            Finding finding = candidate.confirm();
            if (finding != null) {
                return finding;
            }
        }
        return null;
    }

    /** No pivot occurs in a later one's equation. An equation that gets none holds only by luck. */
    private static List<Pivot> pivots(Penalty penalty, double[] x) {
        Circuit circuit = penalty.circuit;
        int[] uses = new int[x.length];
        List<Integer> open = new ArrayList<>();
        for (int leaf : penalty.leaves.toArray()) {
            Node node = circuit.nodes[leaf];
            if (node.isEquation()) {
                open.add(node.polynomial);
                for (int c : circuit.polynomials[node.polynomial].coordinates) {
                    uses[c]++;
                }
            }
        }
        List<Pivot> pivots = new ArrayList<>();
        for (int before = -1; before < pivots.size(); ) {
            before = pivots.size();
            List<Integer> left = new ArrayList<>();
            for (int index : open) {
                FloatPolynomial p = circuit.polynomials[index];
                int slot = bestSlot(p, penalty.gradient(index, x), uses);
                if (slot < 0) {
                    left.add(index);
                    continue;
                }
                pivots.add(new Pivot(p, p.coordinates[slot]));
                for (int c : p.coordinates) {
                    uses[c]--;
                }
            }
            open = left;
        }
        return pivots;
    }

    /** Of the slots that no other equation uses, the steepest of the lowest degree; negative if there is none. */
    private static int bestSlot(FloatPolynomial p, double[] gradient, int[] uses) {
        Work.spend(p.size());
        double steepest = 0;
        for (int slot = 0; slot < p.coordinates.length; slot++) {
            steepest = Math.max(steepest, Math.abs(gradient[slot]));
        }
        int best = -1;
        int bestDegree = Integer.MAX_VALUE;
        for (int slot = 0; slot < p.coordinates.length; slot++) {
            if (uses[p.coordinates[slot]] == 1 && Math.abs(gradient[slot]) > FLAT * steepest) {
                int degree = p.exact.degree(p.exact.variables()[slot]);
                if (degree < bestDegree
                        || (degree == bestDegree && Math.abs(gradient[slot]) > Math.abs(gradient[best]))) {
                    best = slot;
                    bestDegree = degree;
                }
            }
        }
        return best;
    }
}
