package org.calcert.solver.search.guess;

import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.search.guess.Sections.Star;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Scores changes of one coordinate by the weight that they gain, and keeps the best. */
final class Moves {
    private static final int MAX_DENOMINATOR = 16;

    /** The best move so far. There is none if the coordinate is negative. */
    int coordinate;

    double value;

    private final Circuit circuit;
    private final Sections sections;
    private final Violations violations;
    private final double[] x;
    private final IntArrayList undo = new IntArrayList();
    private double score;
    private double maxSize;

    Moves(Circuit circuit, Sections sections, Violations violations) {
        this.circuit = circuit;
        this.sections = sections;
        this.violations = violations;
        this.x = sections.x;
    }

    /** Forgets the best move. From now on none takes a coordinate further out than the given size. */
    void clear(double size) {
        coordinate = -1;
        score = Double.NEGATIVE_INFINITY;
        maxSize = size;
    }

    boolean isGain() {
        return score > 0;
    }

    /**
     * Considers the critical moves of a coordinate: those that go just far enough to make a failing leaf hold.
     *
     * @param grid 0 for the simplest values only; else also multiples of its inverse, even if they are not needed
     */
    void considerCritical(Node leaf, int slot, int grid) {
        int c = circuit.polynomials[leaf.polynomial].coordinates[slot];
        Star star = sections.of(leaf.polynomial);
        int degree = star.degree(slot);
        double constant = star.valueAfter(slot, x[c], 0);
        double linear = star.coefficient(slot, 1);
        if (degree == 1) {
            considerRoot(leaf, slot, c, -constant / linear, grid);
        } else if (degree == 2) {
            double twice = 2 * star.coefficient(slot, 2);
            double radical = Math.sqrt(linear * linear - 2 * twice * constant);
            considerRoot(leaf, slot, c, (-linear - radical) / twice, grid);
            considerRoot(leaf, slot, c, (-linear + radical) / twice, grid);
        } else {
            considerIfCure(leaf, slot, c, 0);
            considerBeyond(leaf, slot, c, x[c], grid);
        }
    }

    private void considerRoot(Node leaf, int slot, int c, double root, int grid) {
        Work.spend(6);
        if (Double.isFinite(root)) {
            int denominator = Fractions.denominator(root, 1e-9, finestGrid(c));
            double at = denominator == 0 ? root : Math.rint(root * denominator) / denominator;
            boolean cures = denominator > 0 && leaf.allows(0) && considerIfCure(leaf, slot, c, at);
            if (!leaf.isEquation() && (!cures || denominator > 1 || grid > 0)) {
                considerBeyond(leaf, slot, c, at, grid);
            }
        }
    }

    /** Considers the first grid point past a place, on the coarsest grid on which that makes the leaf hold. */
    private void considerBeyond(Node leaf, int slot, int c, double place, int coarsest) {
        boolean found = false;
        for (int grid = Math.max(1, Math.min(coarsest, finestGrid(c))); grid <= finestGrid(c) && !found; grid *= 2) {
            found = place >= x[c] && considerIfCure(leaf, slot, c, (Math.floor(place * grid) + 1) / grid);
            found |= place <= x[c] && considerIfCure(leaf, slot, c, (Math.ceil(place * grid) - 1) / grid);
        }
    }

    private int finestGrid(int c) {
        return circuit.whole.get(c) ? 1 : MAX_DENOMINATOR;
    }

    private boolean considerIfCure(Node leaf, int slot, int c, double to) {
        Work.spend(1);
        Star star = sections.of(leaf.polynomial);
        return leaf.allows(star.signOf(star.valueAfter(slot, x[c], to))) && consider(c, to);
    }

    /** Returns whether the move is allowed. */
    boolean consider(int c, double to) {
        if (circuit.clamp(c, to) != to || Math.abs(to) > Math.max(maxSize, Math.abs(x[c]))) {
            return false;
        }
        int[] users = sections.users[c];
        int[] slots = sections.slots[c];
        Work.spend(5 + users.length);
        long before = violations.cost();
        for (int i = 0; i < users.length; i++) {
            Star star = sections.of(users[i]);
            int sign = star.signOf(star.valueAfter(slots[i], x[c], to));
            if (sign != violations.sign(users[i])) {
                undo.add(users[i]);
                undo.add(violations.sign(users[i]));
                violations.setSign(users[i], sign, true);
            }
        }
        // The fraction lets the smaller value win among equal gains.
        double gain = before - violations.cost() - Math.abs(to) / (1 + Math.abs(to));
        for (int i = 0; i < undo.size(); i += 2) {
            violations.setSign(undo.get(i), undo.get(i + 1), true);
        }
        undo.clear();
        if (gain > score) {
            score = gain;
            coordinate = c;
            value = to;
        }
        return true;
    }
}
