package org.calcert.certificate;

import java.util.List;

/** A node of the tree of a {@code box} step. */
public sealed interface BoxNode {
    /** Two subtrees follow: for the part of a coordinate's interval below a point, and for that above. */
    record Split(int variable, Rational at) implements BoxNode {}

    /** The sum is negative all over the box. */
    record Leaf(List<Weighted> sum) implements BoxNode {}

    /** One subtree follows, for the faces of these coordinates on which the sum is greatest. */
    record Faces(int[] variables, List<Weighted> sum) implements BoxNode {}

    /** A multiple of an assumed constraint. */
    record Weighted(int literal, Rational weight) {}
}
