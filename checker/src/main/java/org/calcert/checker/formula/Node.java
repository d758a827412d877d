package org.calcert.checker.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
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
        /** The radicand. */
        SQRT,
        /** A primitive polynomial in the top variable, and the index of its root as the name. */
        ALGEBRAIC,
        /** A name. Wherever it occurs it is free, since a quantifier renames what it binds. */
        BOUND,
        /** What a quantifier binds, named by the quantifier's height and the position in its list. */
        CANONICAL,
        /** The body in args, and the number of variables as the name. */
        EXISTS,
        /** A name. */
        BOOL,
        TRUE,
        AND,
        XOR,
        ITE,
        /** Like the other atoms, a primitive polynomial that is not constant. */
        POSITIVE,
        NEGATIVE,
        ZERO;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;
    private final String name;
    private final int[] args;
    private final Fraction first;
    private final Fraction second;
    int id;

    /** How deep quantifiers nest in this node. */
    int height;

    /**
     * The highest level of a variable in this node. A canonical one has its quantifier's height, and a bound one more
     * than any height. So the level exceeds the height exactly if a variable of either kind is free.
     */
    int level;

    @Nullable
    Set<Integer> free;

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

    /** The sign of an atom's polynomial where the atom holds. */
    public int sign() {
        return kind == Kind.POSITIVE ? 1 : kind == Kind.NEGATIVE ? -1 : 0;
    }

    /** The value of an algebraic number. */
    public Fraction root(Reals reals) {
        return reals.roots(polynomial()).get(Integer.parseInt(name) - 1);
    }

    /** The formulas and variables that this node is directly made of. */
    public List<Integer> parts() {
        Worker.spend(50 + 10L * args.length);
        List<Integer> parts = new ArrayList<>(first.numerator().variables().headSet(Polynomial.TOP));
        parts.addAll(second.numerator().variables());
        for (int arg : args) {
            parts.add(Math.abs(arg));
        }
        return parts;
    }

    /** How deep quantifiers nest in this node, also through its variables. */
    public int height() {
        return height;
    }

    /** Whether no bound variable is free in this node. */
    public boolean isClosed() {
        return level < Integer.MAX_VALUE;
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
