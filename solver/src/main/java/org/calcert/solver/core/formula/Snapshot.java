package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment.Value;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The values of a model, immutable. Snapshots that were made from each other share all that they have in common, so to
 * make one, and to list how it differs from another, costs only what has changed.
 */
public final class Snapshot {
    public static final Snapshot EMPTY =
            new Snapshot(new PersistentIntMap<>(), new PersistentIntMap<>(), new PersistentIntMap<>());

    /**
     * One variable's value.
     *
     * @param over if the value is given as a root, the numbers that its polynomial's variables had then
     * @param undefined whether the value is open, as that of a quotient by zero is
     */
    record Entry(Value value, List<Real> over, boolean undefined) {}

    private final PersistentIntMap<Entry> reals;
    private final PersistentIntMap<Entry> undefined;
    /** By the id of a Bool constant, its true literal. */
    private final PersistentIntMap<Literal> bools;

    private Snapshot(
            PersistentIntMap<Entry> reals, PersistentIntMap<Entry> undefined, PersistentIntMap<Literal> bools) {
        this.reals = reals;
        this.undefined = undefined;
        this.bools = bools;
    }

    @Nullable
    Entry entry(int variable) {
        return reals.get(variable);
    }

    public @Nullable Real number(int variable) {
        Entry entry = reals.get(variable);
        return entry == null ? null : entry.value.number();
    }

    public boolean isUndefined(int variable) {
        return undefined.get(variable) != null;
    }

    List<Integer> undefinedVariables() {
        List<Integer> variables = new ArrayList<>();
        for (Entry entry : undefined.values()) {
            variables.add(entry.value.variable());
        }
        return variables;
    }

    /** The true literal of a Bool constant; null if that has no value. */
    public @Nullable Literal truth(Formula bool) {
        return bools.get(bool.id());
    }

    Snapshot with(Entry entry) {
        int variable = entry.value.variable();
        Entry old = reals.get(variable);
        if (old != null && isSame(old.value.number(), entry.value.number()) && old.undefined == entry.undefined) {
            return this;
        }
        boolean wasUndefined = old != null && old.undefined;
        return new Snapshot(
                reals.with(variable, entry),
                wasUndefined || entry.undefined ? undefined.with(variable, entry.undefined ? entry : null) : undefined,
                bools);
    }

    /** Equality as far as it shows without arithmetic. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Real a, @Nullable Real b) {
        return a == b
                || b != null && a.isRational() && b.isRational() && a.rational().equals(b.rational());
    }

    /** With a literal of a Bool constant made true. */
    public Snapshot with(Literal bool) {
        return truth(bool.formula()) == bool
                ? this
                : new Snapshot(reals, undefined, bools.with(bool.formula().id(), bool));
    }

    /** With the other's values in the place of its own, at the cost of the other's. */
    public Snapshot withAll(Snapshot other) {
        Snapshot all = this;
        for (Entry entry : other.reals.values()) {
            Work.spend(10);
            all = all.with(entry);
        }
        for (Literal bool : other.bools.values()) {
            Work.spend(10);
            all = all.with(bool);
        }
        return all;
    }

    public Snapshot without(int variable) {
        return reals.get(variable) == null
                ? this
                : new Snapshot(reals.with(variable, null), undefined.with(variable, null), bools);
    }

    public Snapshot without(Formula bool) {
        return truth(bool) == null ? this : new Snapshot(reals, undefined, bools.with(bool.id(), null));
    }

    /** The true literals of Bool constants that the earlier snapshot lacks. */
    public List<Literal> truthsSince(Snapshot earlier) {
        return bools.valuesNotIn(earlier.bools);
    }

    /**
     * The values that the earlier snapshot lacks, each root after the values that it stands over. If one of those has
     * changed since the root was found, the root comes without its polynomial.
     */
    public List<Value> valuesSince(Snapshot earlier) {
        List<Value> values = new ArrayList<>();
        Set<Integer> roots = new HashSet<>();
        List<Entry> entries = reals.valuesNotIn(earlier.reals);
        for (Entry entry : entries) {
            if (entry.over.isEmpty()) {
                values.add(entry.value);
            } else {
                roots.add(entry.value.variable());
            }
        }
        for (int i = 0; !roots.isEmpty(); i++) {
            addRoot(entries.get(i).value.variable(), roots, values);
        }
        return values;
    }

    private void addRoot(int variable, Set<Integer> unlisted, List<Value> values) {
        if (!unlisted.remove(variable)) {
            return;
        }
        Entry entry = Objects.requireNonNull(reals.get(variable));
        int[] variables = Objects.requireNonNull(entry.value.polynomial()).variables();
        for (int i = 0; i < variables.length; i++) {
            if (!isSame(entry.over.get(i), number(variables[i]))) {
                values.add(new Value(variable, entry.value.number(), null, 0));
                return;
            }
        }
        for (int other : variables) {
            addRoot(other, unlisted, values);
        }
        values.add(entry.value);
    }
}
