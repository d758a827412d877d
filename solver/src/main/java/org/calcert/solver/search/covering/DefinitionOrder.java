package org.calcert.solver.search.covering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Orders variables so that each equation that a problem asserts is linear in its last, and alone defines that one. */
final class DefinitionOrder {
    private record Definition(int variable, Polynomial equation) {}

    private DefinitionOrder() {}

    /** Null if there is no such order, or if no nonlinear definition builds on another. */
    static int @Nullable [] of(Problem problem) {
        Deque<Definition> definitions = peel(problem);
        if (definitions == null) {
            return null;
        }
        Set<Integer> order = new LinkedHashSet<>();
        Set<Integer> nonlinear = new HashSet<>();
        boolean nested = false;
        for (Definition definition : definitions) {
            boolean builds = false;
            for (int variable : definition.equation().variables()) {
                if (variable != definition.variable()) {
                    order.add(variable);
                    builds |= nonlinear.contains(variable);
                }
            }
            order.add(definition.variable());
            boolean curved = definition.equation().totalDegree() > 1;
            nested |= builds && curved;
            if (builds || curved) {
                nonlinear.add(definition.variable());
            }
        }
        Arrays.stream(problem.variables()).forEach(order::add);
        return nested ? order.stream().mapToInt(Integer::intValue).toArray() : null;
    }

    /** Takes off one equation after another that has a variable of its own. The last one taken comes first. */
    private static @Nullable Deque<Definition> peel(Problem problem) {
        Set<Polynomial> left = new HashSet<>();
        Map<Integer, List<Polynomial>> users = new TreeMap<>();
        for (Step unit : problem.units()) {
            Polynomial e = unit.clause()[0].polynomial();
            if (unit.clause()[0].isEquation() && left.add(e)) {
                Work.spend(10L * e.variables().length);
                for (int variable : e.variables()) {
                    users.computeIfAbsent(variable, key -> new ArrayList<>()).add(e);
                }
            }
        }
        Deque<Definition> definitions = new ArrayDeque<>();
        Deque<Integer> open = new ArrayDeque<>(users.keySet());
        while (!open.isEmpty()) {
            int variable = open.removeLast();
            List<Polynomial> own = Objects.requireNonNull(users.get(variable));
            Work.spend(5L + own.size());
            own.retainAll(left);
            Polynomial e = own.size() == 1 ? own.get(0) : null;
            if (e != null && e.degree(variable) == 1) {
                left.remove(e);
                definitions.addFirst(new Definition(variable, e));
                Arrays.stream(e.variables()).forEach(open::addFirst);
            }
        }
        return left.isEmpty() ? definitions : null;
    }
}
