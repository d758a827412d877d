package org.calcert.solver.search.linear;

import java.util.Arrays;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.IntStack;
import org.jspecify.annotations.Nullable;

/** A variable of the simplex: a monomial, or a slack that stands for a linear form in monomials. */
final class Column {
    /**
     * What a true constraint says of a column in one direction.
     *
     * @param reason the constraint's code
     * @param previous the bound that it replaced
     * @param age the number of bounds that were in force when it was set
     * @param position the place on the trail with which it goes
     */
    record Bound(
            Column column,
            int direction,
            Delta value,
            int reason,
            @Nullable Bound previous,
            int age,
            int position) {}

    final int index;
    /** For a slack, its equation over monomials. */
    final @Nullable Row definition;

    /** What it stands for, if it is a column of the theory: a primitive polynomial without a constant. */
    Polynomial form = Polynomial.ZERO;
    /** Whether the form's variables are Int. Its bounds are then whole; its value need not be. */
    boolean integral;
    /** The last pass of the {@link Tableau} that has met it. */
    int visit;

    /** The atoms that compare this column with a constant, by ascending constant. */
    Atom[] atoms = {};

    int atomCount;

    /** For a monomial, the slacks whose definitions have it and are short enough to propagate bounds. */
    final IntStack forms = new IntStack();

    /** The basic columns in whose rows this one stands; may also hold stale and repeated entries. */
    final IntStack users = new IntStack();

    int userCount;

    /** For a monomial, the number of disequations between it and one other. */
    int rivals;
    /** The row of a basic column. */
    @Nullable
    Row row;

    /** The column's place in its row. */
    int place;

    /** The equation of a dormant column, which is out of the tableau and has no bound. A new slack is one. */
    @Nullable
    Row dormantRow;

    /** A dormant column's value is right only while the simplex has made this many moves. */
    long valueAt = -1;

    /** Whether it is listed as one that may violate a bound, and as one whose definition may imply some. */
    boolean suspect;

    boolean touched;
    Delta value = Delta.ZERO;

    @Nullable
    Bound lower;

    @Nullable
    Bound upper;

    int mark;

    Column(int index, @Nullable Row definition) {
        this.index = index;
        this.definition = definition;
        this.dormantRow = definition;
    }

    /** The upper bound for direction 1, the lower for −1. */
    @Nullable
    Bound bound(int direction) {
        return direction > 0 ? upper : lower;
    }

    void setBound(int direction, @Nullable Bound bound) {
        if (direction > 0) {
            upper = bound;
        } else {
            lower = bound;
        }
    }

    boolean canMove(int direction) {
        Bound bound = bound(direction);
        return bound == null || bound.value.compare(value) == direction;
    }

    /** The direction in which the value must move to respect its bounds; 0 if it does. */
    int violation() {
        if (lower != null && value.compare(lower.value) < 0) {
            return 1;
        }
        return upper != null && value.compare(upper.value) > 0 ? -1 : 0;
    }

    boolean isFree() {
        return lower == null && upper == null;
    }

    /** The number of atoms whose thresholds are less than the value or, if so asked, equal to it. */
    int rank(Delta of, boolean withEqual) {
        int low = 0;
        for (int high = atomCount; low < high; ) {
            int middle = (low + high) >>> 1;
            if (atoms[middle].threshold.compare(of) < (withEqual ? 1 : 0)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void add(Atom atom) {
        int at = rank(atom.threshold, true);
        if (atomCount == atoms.length) {
            atoms = Arrays.copyOf(atoms, 2 * atomCount + 1);
        }
        System.arraycopy(atoms, at, atoms, at + 1, atomCount++ - at);
        atoms[at] = atom;
    }
}
