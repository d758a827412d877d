package org.calcert.solver.frontend.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.optimize.Objective;

/** The active preferences, each with its level and its polynomial. */
final class Preferences {
    private record Entry(Preference preference, int level, RationalPolynomial polynomial) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(Preference preference, int level, Lowering lowering) {
        entries.add(new Entry(preference, level, preference.lower(lowering)));
    }

    void dropAbove(int level) {
        while (!entries.isEmpty() && entries.get(entries.size() - 1).level > level) {
            entries.remove(entries.size() - 1);
        }
    }

    /** The same over another table. */
    Preferences loweredBy(Lowering lowering) {
        Preferences again = new Preferences();
        entries.forEach(entry -> again.add(entry.preference, entry.level, lowering));
        return again;
    }

    /** The objectives, in order. A group of soft constraints stands where its first member does. */
    List<Criterion> criteria(Formulas formulas) {
        if (entries.isEmpty()) {
            return List.of();
        }
        Map<Object, List<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Object key = entry.preference.kind() == Preference.Kind.SOFT ? entry.preference.label() : groups.size();
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
        }
        List<Criterion> criteria = new ArrayList<>();
        for (List<Entry> group : groups.values()) {
            RationalPolynomial sum =
                    RationalPolynomial.sum(group.stream().map(Entry::polynomial).toList());
            boolean maximize = group.get(0).preference.kind() == Preference.Kind.MAXIMIZE;
            criteria.add(new Criterion(
                    group.stream().map(Entry::preference).toList(), new Objective(formulas, sum, maximize)));
        }
        return criteria;
    }
}
