package org.calcert.checker.part.covering;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;

/** What a reason may assume: the negation of the step's clause, and what the splits and opens above it add. */
record Context(Formulas formulas, Clause clause, Set<Integer> added) {
    boolean assumes(int literal) {
        return clause.assumes(literal) || added.contains(literal);
    }

    /** Giving these bound variables other values must change neither the context nor a variable on the path. */
    void requireUntouched(Set<Integer> variables, Trail trail, String rule) {
        Set<Integer> assumed = new HashSet<>(added);
        Arrays.stream(clause.literals()).forEach(assumed::add);
        Violation.unless(!formulas.isAnyFree(variables, assumed), rule, "a variable is free in the context");
        boolean touched = formulas.isAnyFree(variables, trail.variables());
        Violation.unless(!touched, rule, "a variable is on the path, or free in one there");
    }
}
