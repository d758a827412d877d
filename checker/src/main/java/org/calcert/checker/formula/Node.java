package org.calcert.checker.formula;

import java.util.Arrays;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a formula, which is what its first five components say and nothing else. The others follow from those.
 *
 * @param args literals
 * @param parts the formulas and variables that this node is directly made of
 * @param height how deep quantifiers nest in it, also through its variables
 * @param level the highest level of a variable in it. A canonical one has its quantifier's height, and a bound one more
 *     than any height. So the level exceeds the height exactly if a variable of either kind is free.
 */
public record Node(
        Kind kind, String name, int[] args, Fraction first, Fraction second, int[] parts, int height, int level) {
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
        ZERO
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
