package org.calcert.solver.core.formula;

import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/** A node of the formula graph. Within one {@link Formulas} table, equal nodes are identical. */
public final class Formula {
    /** What a node is. The last three are the atoms p &lt; 0, p = 0 and p &gt; 0. */
    public enum Kind {
        TRUE,
        BOOL,
        AND,
        XOR,
        ITE,
        /** Has no {@link #args}, so that it is a Bool constant to whatever does not look for its body. */
        EXISTS,
        NEGATIVE,
        ZERO,
        POSITIVE
    }

    private final int id;
    private final Kind kind;
    private final Literal[] args;
    private final String name;
    private final @Nullable Polynomial polynomial;
    private final Literal literal;
    private final @Nullable Scope scope;

    private record Scope(int[] variables, Literal body) {}

    Formula(int id, Kind kind, Literal[] args, String name, @Nullable Polynomial polynomial) {
        this(id, kind, args, name, polynomial, null);
    }

    Formula(int id, int[] variables, Literal body) {
        this(id, Kind.EXISTS, new Literal[0], "", null, new Scope(variables, body));
    }

    private Formula(
            int id, Kind kind, Literal[] args, String name, @Nullable Polynomial polynomial, @Nullable Scope scope) {
        this.scope = scope;
        this.id = id;
        this.kind = kind;
        this.args = args;
        this.name = name;
        this.polynomial = polynomial;
        this.literal = new Literal(this, id);
    }

    /** Greater than the ids of all its arguments. */
    public int id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** The arguments of a connective, not copied; empty for the other kinds. */
    public Literal[] args() {
        return args;
    }

    /** The name of a Bool constant. */
    public String name() {
        return name;
    }

    /** The variables that an existential formula binds, not copied. */
    public int[] boundVariables() {
        return Objects.requireNonNull(scope).variables;
    }

    /** What an existential formula says of its variables. */
    public Literal body() {
        return Objects.requireNonNull(scope).body;
    }

    public boolean isConnective() {
        return kind == Kind.AND || kind == Kind.XOR || kind == Kind.ITE;
    }

    public boolean isAtom() {
        return polynomial != null;
    }

    /** An atom's polynomial: primitive and not constant. */
    public Polynomial polynomial() {
        if (polynomial == null) {
            throw new IllegalStateException(kind + " is no atom");
        }
        return polynomial;
    }

    /** The sign of its polynomial that makes an atom true. */
    public int sign() {
        return kind == Kind.NEGATIVE ? -1 : kind == Kind.POSITIVE ? 1 : 0;
    }

    public Literal literal() {
        return literal;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return polynomial != null ? polynomial + " " + "<=>".charAt(sign() + 1) + " 0" : kind + "#" + id + name;
    }
}
