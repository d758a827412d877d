package org.calcert.checker.formula;

import java.util.Arrays;
import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a formula, which is what its first five components say and nothing else. The others follow from those.
 *
 * @param label what its kind says, or else the empty text
 * @param sort Bool exactly for a formula
 * @param args literals
 * @param operands polynomials in lowest terms
 * @param parts the formulas and variables that this node is directly made of
 * @param height how deep quantifiers nest in it, also through its variables
 * @param level the highest level of a variable in it. A canonical one has its quantifier's height, and a bound one more
 *     than any height. So the level exceeds the height exactly if a variable of either kind is free.
 */
public record Node(
        Kind kind, Object label, Sort sort, int[] args, List<Fraction> operands, int[] parts, int height, int level) {
    /** Which components a node has. */
    public enum Kind {
        /** A constant of the script that is not Bool. The label is its name. */
        CONSTANT,
        /** A variable that stands for a term. The label is its {@link Operation}. */
        OPERATION,
        /** The label is a name. Wherever it occurs it is free, since a quantifier renames what it binds. */
        BOUND,
        /** What a quantifier binds, named by the quantifier's height and the position in its list. */
        CANONICAL,
        /** The body in args. The label is the list of its variables' sorts. */
        EXISTS,
        /** The label is a name. */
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

    public String name() {
        return (String) label;
    }

    public Operation operation() {
        return (Operation) label;
    }

    public Fraction operand(int position) {
        return operands.get(position);
    }

    public boolean isAtom() {
        return kind == Kind.POSITIVE || kind == Kind.NEGATIVE || kind == Kind.ZERO;
    }

    /** An atom's polynomial. */
    public Polynomial polynomial() {
        return operand(0).numerator();
    }

    /** The sign of an atom's polynomial where the atom holds. */
    public int sign() {
        return kind == Kind.POSITIVE ? 1 : kind == Kind.NEGATIVE ? -1 : 0;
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
                && label.equals(that.label)
                && sort == that.sort
                && Arrays.equals(args, that.args)
                && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
        int hash = kind.name().hashCode() + 31 * label.hashCode() + 961 * sort.hashCode();
        for (int i = 0; i < operands.size(); i++) {
            hash = hash * 0x9E3779B1 + operands.get(i).hashCode();
        }
        for (int arg : args) {
            hash = hash * 0x9E3779B1 + arg;
        }
        return hash;
    }
}
