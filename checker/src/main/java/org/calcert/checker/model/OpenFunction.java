package org.calcert.checker.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.proof.Violation;

/** A function that the logic leaves open, so that a model fixes it: division by zero, or the root of a negative. */
final class OpenFunction {
    /** The value at one argument, and the variables that were found to agree with it. */
    private record Entry(Fraction value, Set<Integer> variables) {}

    private final String name;
    private final Reals reals;
    private final Map<Fraction, Entry> entries;

    /** The values that the present model has been seen to give, which nothing may replace. */
    final Map<Fraction, Fraction> fixed;

    OpenFunction(String name, Reals reals) {
        this.name = name;
        this.reals = reals;
        this.entries = new TreeMap<>(reals);
        this.fixed = new TreeMap<>(reals);
    }

    /**
     * Records a reached variable. Those of earlier models that disagree may be out of reach by now, so they are only
     * displaced: whatever still reaches one evaluates it again, and fails then.
     */
    void put(Fraction argument, Fraction value, int variable, Collection<Integer> displaced) {
        Fraction earlier = fixed.putIfAbsent(argument, value);
        Violation.unless(earlier == null || reals.compare(earlier, value) == 0, "model", name + " has two values");
        Entry entry = entries.get(argument);
        if (entry == null || reals.compare(entry.value, value) != 0) {
            displaced.addAll(entry == null ? Set.of() : entry.variables);
            entry = new Entry(value, new HashSet<>());
            entries.put(argument, entry);
        }
        entry.variables.add(variable);
    }
}
