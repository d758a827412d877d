package org.calcert.solver.search.linear;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** A variable of the simplex: a monomial, or a slack that stands for a linear form in monomials. */
final class Column {
    /** A constraint whose polynomial is scale·(column − threshold), with a positive scale. */
    record Bound(Literal reason, Rational scale, Delta value) {}

    final int index;
    /** For a slack, its equation over monomials. */
    final @Nullable Row definition;
    /** The atoms that compare this column with a constant, by that constant. */
    final NavigableMap<Rational, List<LinearTheory.Comparison>> comparisons = new TreeMap<>();
    /** The basic columns in whose rows this one stands; may also hold stale and repeated entries. */
    IntArrayList users = new IntArrayList();

    int userCount;
    /** The row of a basic column. */
    @Nullable
    Row row;
    /** A slack that is out of the tableau until it gets a bound. Its value is then not kept up. */
    boolean dormant;

    Delta value = Delta.ZERO;

    @Nullable
    Bound lower;

    @Nullable
    Bound upper;

    int mark;

    Column(int index, @Nullable Row definition) {
        this.index = index;
        this.definition = definition;
        this.dormant = definition != null;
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
        return bound == null || direction * bound.value().compareTo(value) > 0;
    }

    /** The direction in which the value must move to respect its bounds; 0 if it does. */
    int violation() {
        if (lower != null && value.compareTo(lower.value()) < 0) {
            return 1;
        }
        return upper != null && value.compareTo(upper.value()) > 0 ? -1 : 0;
    }

    boolean isFree() {
        return lower == null && upper == null;
    }
}
