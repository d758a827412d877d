package org.calcert.solver.search.linear;

import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/** An atom whose polynomial is a positive multiple of column − threshold, or on an integral column, that means the same as such a one. */
final class Atom {
    /** The code of the atom; that of its negation is one more. */
    final int code;

    /** The sign of the polynomial that makes the atom true. */
    final int sign;

    final Column column;
    final Delta threshold;

    /** The bound that the strict one of its two literals sets, unless it is an equation. */
    final Delta beyond;

    /** Bit 0: the values must satisfy the atom when it is true; bit 1: its negation when that is. */
    int enforced;

    /** If the theory has implied one of its literals: by which definition (null: by a bound of its own column). */
    @Nullable
    Row impliedBy;

    /** Likewise, the number of bounds that were in force. */
    int impliedAt;

    /** Likewise, the direction in which its column was bounded. */
    int impliedTowards;

    Atom(int code, int sign, Column column, Rational threshold) {
        this.code = code;
        this.sign = sign;
        this.column = column;
        Delta exact = Delta.of(threshold, Rational.ZERO);
        Delta past = Delta.of(threshold, Rational.of(sign));
        boolean rounds = column.integral && sign != 0;
        this.threshold = rounds ? exact.rounded(-sign) : exact;
        this.beyond = rounds ? past.rounded(sign) : past;
    }

    /** Whether it is an equation that no whole value satisfies. */
    boolean isIndivisible() {
        return column.integral && !threshold.isWhole();
    }

    boolean enforces(int literal) {
        return (enforced >> (literal & 1) & 1) != 0;
    }

    /** Whether the literal is true where the polynomial has this sign. */
    boolean allows(int literal, int polynomialSign) {
        return (polynomialSign == sign) == (literal == code);
    }
}
