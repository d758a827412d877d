package org.calcert.solver.core.formula;

import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/** A formula or its negation. Equal literals are identical. A literal of an atom is called a constraint. */
public final class Literal implements Comparable<Literal> {
    private final Formula formula;
    private final int index;
    private final Literal negation;

    Literal(Formula formula, int id) {
        this.formula = formula;
        this.index = 2 * id;
        this.negation = new Literal(formula, index + 1, this);
    }

    private Literal(Formula formula, int index, Literal negation) {
        this.formula = formula;
        this.index = index;
        this.negation = negation;
    }

    public Formula formula() {
        return formula;
    }

    /** A small number that no other literal of its table has. */
    public int index() {
        return index;
    }

    public boolean isNegated() {
        return (index & 1) == 1;
    }

    public Literal not() {
        return negation;
    }

    public boolean isTrue() {
        return index == 0;
    }

    public boolean isFalse() {
        return index == 1;
    }

    public boolean isConstraint() {
        return formula.isAtom();
    }

    public Polynomial polynomial() {
        return formula.polynomial();
    }

    /** Whether this constraint is true where its polynomial has the given sign. */
    public boolean allows(int sign) {
        return (sign == formula.sign()) != isNegated();
    }

    /** Whether this constraint is one of &lt;, &gt; and ≠. */
    public boolean isStrict() {
        return !allows(0);
    }

    public boolean isEquation() {
        return formula.kind() == Formula.Kind.ZERO && !isNegated();
    }

    public boolean isDisequation() {
        return formula.kind() == Formula.Kind.ZERO && isNegated();
    }

    /** 1 for p &gt; 0 and p ≥ 0, −1 for p &lt; 0 and p ≤ 0, and 0 for p = 0 and p ≠ 0. */
    public int direction() {
        return isNegated() ? -formula.sign() : formula.sign();
    }

    @Override
    public int compareTo(Literal other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return isNegated() ? "not(" + formula + ")" : formula.toString();
    }
}
