package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.search.sat.FinalCheck;
import org.jspecify.annotations.Nullable;

/** A term of the {@link EGraph}: an application, or any other polynomial, which is then opaque. */
final class ENode {
    /** The label of an edge between two applications whose arguments are equal. Any other is a literal's code. */
    static final int CONGRUENT = -1;

    /** An atom that says that two nodes are equal. One atom may serve several: x = y is also x + 1 = y + 1. */
    record Equality(ENode left, ENode right, int code) {}

    final int id;
    final RationalPolynomial term;
    /** A number that only applications of one function share; −1 if it is no application. */
    final int function;

    final ENode[] args;
    /** For an application of a predicate, the code of the atom that says that it is true; else −1. */
    int truth = -1;

    ENode root = this;
    /** The members of a class form a ring. */
    ENode next = this;
    /** Its parent in the proof forest, whose trees are the classes and whose edges are the merges. */
    @Nullable
    ENode target;

    int label;

    // Only a root's fields from here on speak of its whole class.
    int size = 1;
    /** The applications that have a member as an argument. */
    final List<ENode> parents = new ArrayList<>(0);
    /** Those that have a member as a side. */
    final List<Equality> equalities = new ArrayList<>(0);
    /** The member that is a number. */
    @Nullable
    ENode number;
    /** A member whose {@link #truth} has a value. */
    @Nullable
    ENode witness;

    /** Scratch marks of {@link Explanation}, on the node and on its edge. */
    long visited;

    long explained;
    /** Likewise of {@link Tables}. */
    long reached;

    ENode(int id, RationalPolynomial term, int function, ENode[] args) {
        this.id = id;
        this.term = term;
        this.function = function;
        this.args = args;
        this.number = term.isConstant() ? this : null;
    }

    /** What it costs to merge this root's class into another. */
    int weight() {
        return size + parents.size() + equalities.size();
    }

    Rational value(FinalCheck check) {
        return term.evaluate(check::value);
    }

    /** A key for two nodes, in either order. */
    static long key(ENode a, ENode b) {
        return (long) Math.min(a.id, b.id) << 32 | Math.max(a.id, b.id);
    }
}
