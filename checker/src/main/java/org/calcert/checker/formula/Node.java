package org.calcert.checker.formula;

import java.util.Arrays;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/** A variable or a formula, which is what its kind and its parts say and nothing else. */
public final class Node {
    /** Which parts a node has. */
    public enum Kind {
        /** A name. */
        REAL,
        /** A condition in args, and the two branches. */
        CHOICE,
        /** Numerator and denominator. */
        QUOTIENT,
        /** A name. */
        BOOL,
        TRUE,
        AND,
        XOR,
        ITE,
        /** Like the other atoms, a primitive polynomial that is not constant. */
        POSITIVE,
        NEGATIVE,
        ZERO
    }

    private final Kind kind;
    private final String name;
    private final int[] args;
    private final Fraction first;
    private final Fraction second;
    int id;

    Node(Kind kind, String name, int[] args, Fraction first, Fraction second) {
        this.kind = kind;
        this.name = name;
        this.args = args;
        this.first = first;
        this.second = second;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    /** Literals; not to be changed. */
    public int[] args() {
        return args;
    }

    public Fraction first() {
        return first;
    }

    public Fraction second() {
        return second;
    }

    public boolean isAtom() {
        return kind == Kind.POSITIVE || kind == Kind.NEGATIVE || kind == Kind.ZERO;
    }

    /** An atom's polynomial. */
    public Polynomial polynomial() {
        return first.numerator();
    }

    /** Whether an atom holds where its polynomial has this sign. */
    public boolean holds(int sign) {
        return sign == (kind == Kind.POSITIVE ? 1 : kind == Kind.NEGATIVE ? -1 : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        Worker.spend(30);
        return other instanceof Node that
                && kind == that.kind
                && name.equals(that.name)
                && Arrays.equals(args, that.args)
                && first.equals(that.first)
                && second.equals(that.second);
    }

    @Override
    public int hashCode() {
        int hash =
                kind.name().hashCode() + 31 * name.hashCode() + 961 * first.hashCode() + 0x9E3779B1 * second.hashCode();
        for (int arg : args) {
            hash = hash * 0x9E3779B1 + arg;
        }
        return hash;
    }
}
