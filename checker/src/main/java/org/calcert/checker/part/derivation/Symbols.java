package org.calcert.checker.part.derivation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Worker;

/** Which parts of an interpolation each symbol occurs in. A constant is known by its number, a function by its operation. */
final class Symbols {
    private final Set<Object> everywhere;
    private final Map<Object, NavigableSet<Integer>> occurrences = new HashMap<>();

    Symbols(Formulas formulas, List<List<Integer>> parts, List<Integer> background) {
        this.everywhere = of(formulas, background);
        for (int part = 0; part < parts.size(); part++) {
            for (Object symbol : of(formulas, parts.get(part))) {
                occurrences.computeIfAbsent(symbol, unused -> new TreeSet<>()).add(part);
            }
        }
    }

    /** Those of some literals. One that cancels out is not among them, which only makes the condition stricter. */
    static Set<Object> of(Formulas formulas, List<Integer> literals) {
        Set<Object> symbols = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(literals);
        while (!open.isEmpty()) {
            Worker.spend(30);
            int id = Math.abs(open.pop());
            if (seen.add(id)) {
                Node node = formulas.node(id);
                if (node.kind() == Kind.CONSTANT || node.kind() == Kind.BOOL) {
                    symbols.add(id);
                } else if (node.kind() == Kind.OPERATION) {
                    symbols.add(node.operation());
                }
                Arrays.stream(node.parts()).forEach(open::push);
            }
        }
        return symbols;
    }

    /** Those of the background, and those that occur both in the parts from first to last and in another. */
    Predicate<Object> shared(int first, int last) {
        return symbol -> {
            NavigableSet<Integer> parts = occurrences.getOrDefault(symbol, Collections.emptyNavigableSet());
            return everywhere.contains(symbol)
                    || (!parts.subSet(first, true, last, true).isEmpty()
                            && (parts.first() < first || parts.last() > last));
        };
    }
}
