package org.calcert.checker.formula;

import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;

/** A model, as a sort or an operation sees it. All variables of a polynomial that is passed here have values. */
public interface Valuation {
    /** The rule under which a value that does not fit is rejected. */
    String RULE = "model";

    /** 1 for true, -1 for false, and 0 for unknown. */
    int truth(int literal);

    /** The sign of a polynomial's value. */
    int sign(Fraction p);

    /** Whether the value of a is a whole number times that of b, which is whole and not 0. */
    boolean isMultiple(Fraction a, Fraction b);

    /** Whether a variable's value is the index-th real root, from 1, of a polynomial in the top variable alone. */
    boolean isRoot(int variable, Polynomial p, int index);

    /**
     * Says that the logic leaves the variable's value open. It must still agree with each other such variable of its
     * operation whose operands have the same values.
     *
     * @param what names the value in a rejection
     */
    void leaveOpen(int variable, String what);

    /** Whether 0 ≤ p and p is less than the bound. */
    default boolean isWithin(Fraction p, Fraction bound) {
        return sign(p) >= 0 && sign(p.subtract(bound)) < 0;
    }

    default void requireEqual(Fraction a, Fraction b, String fault) {
        Violation.unless(sign(a.subtract(b)) == 0, RULE, fault);
    }
}
