package org.calcert.solver.search.sat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.work.Work;

/** Picks from a total Boolean assignment the few constraints that are enough to make the problem true. */
public final class Implicant {
    private final List<Clause> roots = new ArrayList<>();
    private final Map<Literal, List<Clause>> definitions = new HashMap<>();

    public void add(Clause clause) {
        Literal guard = clause.guard();
        if (guard == null) {
            roots.add(clause);
        } else {
            definitions.computeIfAbsent(guard.not(), key -> new ArrayList<>()).add(clause);
        }
    }

    /** Where a clause leaves a choice: a literal that is chosen already, then a preferred constraint. */
    public List<Literal> of(Sat sat, Predicate<Literal> preferred) {
        Set<Literal> chosen = new LinkedHashSet<>();
        Deque<Clause> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Clause clause = open.poll();
            Work.spend(5 + 5L * clause.literals().length);
            Literal best = clause.literals()[0];
            int bestRank = -1;
            for (Literal literal : clause.literals()) {
                if (sat.value(literal) > 0) {
                    int rank = chosen.contains(literal) ? 3 : rank(literal, preferred);
                    best = rank > bestRank ? literal : best;
                    bestRank = Math.max(rank, bestRank);
                }
            }
            if (chosen.add(best)) {
                open.addAll(definitions.getOrDefault(best, List.of()));
            }
        }
        List<Literal> constraints = new ArrayList<>(chosen);
        constraints.removeIf(literal -> !literal.isConstraint());
        return constraints;
    }

    private int rank(Literal literal, Predicate<Literal> preferred) {
        if (literal.isConstraint()) {
            return preferred.test(literal) ? 2 : 0;
        }
        return definitions.containsKey(literal) ? 1 : 3;
    }
}
