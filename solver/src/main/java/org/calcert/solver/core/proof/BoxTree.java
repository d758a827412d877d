package org.calcert.solver.core.proof;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;

/** A node of the tree of a {@link Rule.Box}, which lists them in prefix order. */
public sealed interface BoxTree {
    /** Two subtrees follow: for the part of a coordinate's interval below a point, and for that above. */
    record Split(int variable, Rational at) implements BoxTree {}

    /** The sum is negative all over the box. */
    record Leaf(List<Weighted> sum) implements BoxTree {}

    /** One subtree follows, for the faces of these coordinates on which the sum is greatest. */
    record Faces(int[] variables, List<Weighted> sum) implements BoxTree {}

    /** A multiple of p for the constraint p = 0, and a positive one of p for p ≥ 0 or p &gt; 0. */
    record Weighted(Literal constraint, Rational weight) {}
}
