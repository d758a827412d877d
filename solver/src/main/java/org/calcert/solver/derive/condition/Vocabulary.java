package org.calcert.solver.derive.condition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;

/** What a formula is made of. The conditions of choices are not entered. */
public final class Vocabulary {
    private final Occurrences occurrences;
    private final Set<Formula> leaves = new LinkedHashSet<>();
    private final Set<Integer> variables = new TreeSet<>();

    Vocabulary(Occurrences occurrences, Literal literal) {
        this.occurrences = occurrences;
        Set<Formula> seen = new HashSet<>();
        Deque<Literal> open = new ArrayDeque<>(List.of(literal));
        while (!open.isEmpty()) {
            Work.spend(10);
            Formula formula = open.poll().formula();
            if (seen.add(formula)) {
                Collections.addAll(open, formula.args());
                if (formula.kind() == Formula.Kind.EXISTS) {
                    open.add(formula.body());
                }
                if (!formula.isConnective() && formula.kind() != Formula.Kind.TRUE) {
                    leaves.add(formula);
                }
            }
        }
        Arrays.stream(occurrences.free(literal)).forEach(variables::add);
    }

    /** Its atoms, Bool constants and quantified formulas, also those under quantifiers. */
    public Set<Formula> leaves() {
        return leaves;
    }

    /** Its free numeric variables, also those in auxiliary ones, ascending. */
    public Set<Integer> variables() {
        return variables;
    }

    public boolean isLinear() {
        return leaves.stream()
                .noneMatch(leaf -> leaf.isAtom() && leaf.polynomial().totalDegree() > 1);
    }

    /** Whether a leaf is one of its Bool constants, or an atom in its free variables alone. */
    public boolean expresses(Formula leaf) {
        return leaf.isAtom()
                ? Arrays.stream(occurrences.free(leaf.literal())).allMatch(variables::contains)
                : leaf.kind() == Formula.Kind.BOOL && leaves.contains(leaf);
    }
}
