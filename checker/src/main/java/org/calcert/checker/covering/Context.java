package org.calcert.checker.covering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Violation;

/** What a reason may assume: the negation of the step's clause, and what the splits and opens above it add. */
final class Context {
    private final Formulas formulas;
    private final Clause clause;
    final Set<Integer> added = new HashSet<>();

    Context(Formulas formulas, Clause clause) {
        this.formulas = formulas;
        this.clause = clause;
    }

    boolean assumes(int literal) {
        return clause.assumes(literal) || added.contains(literal);
    }

    /** Giving these bound variables other values must change neither the context nor a variable on the path. */
    void requireUntouched(Set<Integer> variables, Trail trail, String rule) {
        List<Integer> assumed = new ArrayList<>(added);
        for (int literal : clause.literals()) {
            assumed.add(literal);
        }
        Worker.spend(50L * (assumed.size() + trail.variables().size()));
        for (int literal : assumed) {
            Violation.unless(!formulas.isAnyFree(variables, literal), rule, "a variable is free in the context");
        }
        for (int x : trail.variables()) {
            Violation.unless(
                    !formulas.isAnyFree(variables, x), rule, "a variable is on the path, or free in one there");
        }
    }
}
