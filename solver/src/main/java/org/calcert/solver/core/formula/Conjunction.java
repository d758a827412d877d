package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of literals that shares its beginning with the list that it was made from. Two queries are thus
 * compared in time proportional to what lies behind their common part.
 */
public final class Conjunction {
    public static final Conjunction EMPTY = new Conjunction(null, null, 0, 0, 0, 0);

    private final @Nullable Conjunction rest;
    private final @Nullable Literal last;
    private final int size;
    private final int scope;
    private final int lasting;
    private final int permanent;

    private Conjunction(
            @Nullable Conjunction rest, @Nullable Literal last, int size, int scope, int lasting, int permanent) {
        this.permanent = permanent;
        this.rest = rest;
        this.last = last;
        this.size = size;
        this.scope = scope;
        this.lasting = lasting;
    }

    /**
     * This list and one more literal.
     *
     * @param scope 0 if the literal is likely to stay; else a number that it shares with those that are likely to be
     *     retracted with it. It is a hint, on which no answer depends.
     */
    public Conjunction and(Literal literal, int scope) {
        return new Conjunction(
                this,
                literal,
                size + 1,
                scope,
                scope == 0 ? size + 1 : scope == this.scope ? lasting : size,
                scope == 0 && permanent == size ? size + 1 : permanent);
    }

    /** This list and the last literal of another, with its scope. */
    public Conjunction andLastOf(Conjunction other) {
        return other.rest == this ? other : and(other.last(), other.scope);
    }

    public Literal last() {
        return Objects.requireNonNull(last);
    }

    public int size() {
        return size;
    }

    /** How many literals come before the innermost scope. */
    public int lasting() {
        return lasting;
    }

    /** How many literals come before the first that is likely to be retracted. */
    public int permanent() {
        return permanent;
    }

    /** The first so many literals. */
    public Conjunction prefix(int length) {
        Conjunction prefix = this;
        while (prefix.size > length) {
            prefix = Objects.requireNonNull(prefix.rest);
        }
        return prefix;
    }

    /** The number of leading literals that the two lists have in common. */
    public int commonLength(Conjunction other) {
        int common = Math.min(size, other.size);
        Conjunction mine = prefix(common);
        Conjunction theirs = other.prefix(common);
        while (mine != theirs) {
            common = mine.last == theirs.last ? common : mine.size - 1;
            mine = Objects.requireNonNull(mine.rest);
            theirs = Objects.requireNonNull(theirs.rest);
        }
        return common;
    }

    /** The literals from the given place on, in order. */
    public List<Literal> from(int start) {
        List<Literal> literals = new ArrayList<>(size - start);
        for (Conjunction prefix : prefixesLongerThan(start)) {
            literals.add(prefix.last());
        }
        return literals;
    }

    /** Its beginnings of more than the given length, the shortest first and itself last. */
    public List<Conjunction> prefixesLongerThan(int length) {
        Conjunction[] prefixes = new Conjunction[size - length];
        for (Conjunction at = this; at.size > length; at = Objects.requireNonNull(at.rest)) {
            prefixes[at.size - 1 - length] = at;
        }
        return Arrays.asList(prefixes);
    }

    public List<Literal> toList() {
        return from(0);
    }
}
