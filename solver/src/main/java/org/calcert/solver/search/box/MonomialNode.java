package org.calcert.solver.search.box;

import org.calcert.solver.algebra.enclosure.Enclosure;
import org.jspecify.annotations.Nullable;

/** A power of a variable, times a shorter monomial if it has one. Polynomials and their derivatives share these. */
final class MonomialNode extends Node {
    private final Node first;
    private final @Nullable Node second;
    private final int exponent;

    MonomialNode(Enclosures box, Node variable, int exponent) {
        super(box, variable);
        this.first = variable;
        this.second = null;
        this.exponent = exponent;
    }

    /** The factors have no variable in common. */
    MonomialNode(Enclosures box, Node first, Node second) {
        super(box, first, second);
        this.first = first;
        this.second = second;
        this.exponent = 1;
    }

    @Override
    Enclosure findRange() {
        return second == null
                ? box.arithmetic().power(rangeOf(first), exponent)
                : box.arithmetic().times(rangeOf(first), rangeOf(second));
    }

    @Override
    Enclosure findCentre() {
        return second == null
                ? box.arithmetic().power(first.centre(), exponent)
                : box.arithmetic().times(first.centre(), second.centre());
    }

    @Override
    void findSlopes(@Nullable Enclosure[] target) {
        throw new IllegalStateException("a polynomial takes its slopes from its derivatives");
    }
}
