package org.calcert.checker.part.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.checker.algebra.Fraction;

/** The values of one function that the logic leaves open, so that a model fixes them, such as those of a/0. */
final class OpenFunction implements Comparator<List<Fraction>> {
    /** The value at some arguments, and the variables that were found to agree with it. */
    private static final class Entry {
        final Fraction value;
        final Set<Integer> variables = new HashSet<>(2);

        /** The last model that was seen to give this value. Within that model nothing may replace it. */
        int model;

        Entry(Fraction value) {
            this.value = value;
        }
    }

    private final Numbers numbers;
    private final Map<List<Fraction>, Entry> entries = new TreeMap<>(this);

    OpenFunction(Numbers numbers) {
        this.numbers = numbers;
    }

    /** Whether a model has given it a value other than 0 at these arguments. */
    boolean isNonzeroAt(List<Fraction> arguments) {
        Entry entry = entries.get(arguments);
        return entry != null && numbers.compare(entry.value, Fraction.ZERO) != 0;
    }

    @Override
    public int compare(List<Fraction> left, List<Fraction> right) {
        int order = 0;
        for (int i = 0; i < left.size() && order == 0; i++) {
            order = numbers.compare(left.get(i), right.get(i));
        }
        return order;
    }

    /**
     * Records a reached variable, unless it disagrees with one that this model has reached. Those of earlier models that
     * disagree may be out of reach by now, so they are only displaced: whatever still reaches one evaluates it again, and
     * fails then.
     */
    boolean put(List<Fraction> arguments, Fraction value, int variable, int model, Collection<Integer> displaced) {
        Entry entry = entries.get(arguments);
        if (entry == null || numbers.compare(entry.value, value) != 0) {
            if (entry != null && entry.model == model) {
                return false;
            }
            displaced.addAll(entry == null ? Set.of() : entry.variables);
            entry = new Entry(value);
            entries.put(arguments, entry);
        }
        entry.model = model;
        entry.variables.add(variable);
        return true;
    }
}
