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
    public static final Snapshot EMPTY = new Snapshot(
            new PersistentIntMap<>(), new PersistentIntMap<>(), OpenValues.EMPTY, new PersistentIntMap<>());

    /**
     * One variable's value.
     *
     * @param over if the value is given as a root, the numbers that its polynomial's variables had then
     * @param site if the value is open, where its function has it
     */
    record Entry(Value value, List<Real> over, @Nullable Site site) {}

    private final PersistentIntMap<Entry> reals;
    private final PersistentIntMap<Entry> undefined;
    final OpenValues open;
    /** By the id of a Bool constant, its true literal. */
    private final PersistentIntMap<Literal> bools;

    private Snapshot(
            PersistentIntMap<Entry> reals,
            PersistentIntMap<Entry> undefined,
            OpenValues open,
            PersistentIntMap<Literal> bools) {
        this.open = open;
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

    /** Whether a function has two open values at one site. */
    public boolean hasClash() {
        return open.hasClash();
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
        if (old != null && isSame(old.value.number(), entry.value.number()) && Objects.equals(old.site, entry.site)) {
            return this;
        }
        return replacing(variable, old, entry);
    }

    private Snapshot replacing(int variable, @Nullable Entry old, @Nullable Entry entry) {
        PersistentIntMap<Entry> entries = undefined;
        OpenValues results = open;
        if (old != null && old.site != null) {
            entries = entries.with(variable, null);
            results = results.with(old.site, old.value.number(), -1);
        }
        if (entry != null && entry.site != null) {
            entries = entries.with(variable, entry);
            results = results.with(entry.site, entry.value.number(), 1);
        }
        return new Snapshot(reals.with(variable, entry), entries, results, bools);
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
                : new Snapshot(reals, undefined, open, bools.with(bool.formula().id(), bool));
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
        Entry old = reals.get(variable);
        return old == null ? this : replacing(variable, old, null);
    }

    public Snapshot without(Formula bool) {
        return truth(bool) == null ? this : new Snapshot(reals, undefined, open, bools.with(bool.id(), null));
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
