package org.calcert.solver.search.covering;

import java.util.Objects;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.proof.Covering.Root;
import org.jspecify.annotations.Nullable;

/**
 * A place between points of the line: just below (side −1) or just above (side 1) a root, or without one, −∞ or +∞.
 * Every interval, however open or closed, is then what lies between two cuts.
 */
record Cut(@Nullable Root root, @Nullable Real number, int side) implements Comparable<Cut> {
    static final Cut START = new Cut(null, null, -1);
    static final Cut END = new Cut(null, null, 1);

    Cut onSide(int newSide) {
        return number == null ? this : new Cut(root, number, newSide);
    }

    /** The root of a finite cut. */
    Root finiteRoot() {
        return Objects.requireNonNull(root);
    }

    /** Negative if this cut lies below the point, else positive. */
    int compareTo(Real point) {
        int order = number == null ? 0 : number.compareTo(point);
        return order != 0 ? order : side;
    }

    @Override
    public int compareTo(Cut other) {
        if (number == null || other.number == null) {
            return (number == null ? side : 0) - (other.number == null ? other.side : 0);
        }
        int order = number == other.number ? 0 : number.compareTo(other.number);
        return order != 0 ? order : side - other.side;
    }
}
