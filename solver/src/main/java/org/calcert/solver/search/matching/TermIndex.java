package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.work.Work;

/**
 * The calls of a scene, by the values that a solution gives their arguments and results. Terms of one value count as
 * equal, which takes in all that the e-graph and arithmetic have found, and now and then a coincidence.
 */
public final class TermIndex {
    /** A variable of the scene, with its arguments if it is a call. */
    record Entry(int variable, List<RationalPolynomial> arguments, int generation) {}

    /** The place −1 is that of the result. */
    private record Key(Object function, int place, Rational value) {}

    private final IntFunction<Rational> values;
    private final Map<RationalPolynomial, Rational> known = new HashMap<>();
    private final Map<Object, List<Entry>> byFunction = new HashMap<>();
    private final Map<Key, List<Entry>> byValue = new HashMap<>();
    private final Map<Sort, Map<Rational, Entry>> elements = new HashMap<>();

    /** All its lists ascend by generation. */
    public TermIndex(Formulas formulas, Scene scene, IntFunction<Rational> values) {
        this.values = values;
        Set<List<Object>> sites = new HashSet<>();
        scene.variables().forEach((variable, generation) -> {
            Work.spend(20);
            Auxiliary call = Subterms.call(formulas, variable);
            Entry entry = new Entry(variable, call == null ? List.of() : call.arguments(), generation);
            if (formulas.sort(variable).isDeclared()) {
                elements.computeIfAbsent(formulas.sort(variable), key -> new LinkedHashMap<>())
                        .putIfAbsent(values.apply(variable), entry);
            }
            // Numbers are often equal by chance, so all of the script's own calls take part.
            if (call != null
                    && sites.add(List.of(
                            call.function(),
                            call.arguments().stream()
                                    .map(argument -> generation == 0
                                                    && !formulas.sortOf(argument)
                                                            .isDeclared()
                                            ? argument
                                            : value(argument))
                                    .toList()))) {
                add(call.function(), entry);
            }
        });
    }

    private void add(Object function, Entry entry) {
        byFunction.computeIfAbsent(function, key -> new ArrayList<>()).add(entry);
        for (int place = -1; place < entry.arguments.size(); place++) {
            Work.spend(20);
            Rational value = place < 0 ? value(entry.variable) : value(entry.arguments.get(place));
            byValue.computeIfAbsent(new Key(function, place, value), key -> new ArrayList<>(2))
                    .add(entry);
        }
    }

    Rational value(int variable) {
        return values.apply(variable);
    }

    Rational value(RationalPolynomial term) {
        Work.spend(5);
        return known.computeIfAbsent(term, key -> key.evaluate(values));
    }

    List<Entry> calls(Object function) {
        return byFunction.getOrDefault(function, List.of());
    }

    /** Those that have this value at this place, or as their result if the place is −1. */
    List<Entry> calls(Object function, int place, Rational value) {
        return byValue.getOrDefault(new Key(function, place, value), List.of());
    }

    /** One variable for each value that a declared sort has. */
    Collection<Entry> elements(Sort sort) {
        return elements.getOrDefault(sort, Map.of()).values();
    }
}
