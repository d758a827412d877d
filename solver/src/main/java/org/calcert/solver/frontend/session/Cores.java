package org.calcert.solver.frontend.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Outcome;

/** Finds the parts of a query that make it unsatisfiable. */
final class Cores {
    private Cores() {}

    /** For each input of the refutation, the first of the assertions that has it. */
    private static List<Assertion> support(List<Assertion> query, Step refutation) {
        Set<Literal> needed = new HashSet<>(refutation.inputs());
        List<Assertion> support = new ArrayList<>();
        for (Assertion assertion : query) {
            if (needed.remove(assertion.literal())) {
                support.add(assertion);
            }
        }
        return support;
    }

    /** Leaves out one candidate at a time; each new refutation may drop several more. Stops at an unknown. */
    static List<Assertion> minimal(Answer answer, Candidates candidates, Function<Conjunction, Outcome> solve) {
        Conjunction background = answer.without(candidates);
        List<Assertion> open = answer.core();
        open.removeIf(assertion -> !candidates.includes(assertion));
        List<Assertion> needed = new ArrayList<>();
        while (!open.isEmpty()) {
            Assertion last = open.remove(open.size() - 1);
            Conjunction query = background;
            for (List<Assertion> part : List.of(open, needed)) {
                for (Assertion assertion : part) {
                    query = query.and(assertion.literal(), Integer.MAX_VALUE);
                }
            }
            Outcome outcome = solve.apply(query);
            if (outcome instanceof Outcome.Unsat unsat) {
                open = support(open, unsat.refutation());
            } else {
                needed.add(0, last);
                if (outcome instanceof Outcome.Unknown) {
                    break;
                }
            }
        }
        open.addAll(needed);
        return open;
    }
}
