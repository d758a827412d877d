package org.calcert.solver.derive.condition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/** What a formula is made of. The definitions of auxiliary variables are not entered. */
public final class Vocabulary {
    private final Set<Formula> nodes = new LinkedHashSet<>();
    private final Set<Formula> leaves = new LinkedHashSet<>();
    private final Set<Integer> variables = new TreeSet<>();

    public Vocabulary(Literal literal) {
        this(literal, new HashMap<>());
    }

    private Vocabulary(Literal literal, Map<Formula, Vocabulary> bodies) {
        Deque<Literal> open = new ArrayDeque<>(List.of(literal));
        while (!open.isEmpty()) {
            Work.spend(10);
            Formula formula = open.poll().formula();
            if (nodes.add(formula)) {
                Collections.addAll(open, formula.args());
                take(formula, bodies);
            }
        }
    }

    private void take(Formula formula, Map<Formula, Vocabulary> bodies) {
        if (formula.isAtom()) {
            leaves.add(formula);
            for (int variable : formula.polynomial().variables()) {
                variables.add(variable);
            }
        } else if (formula.kind() == Formula.Kind.BOOL) {
            leaves.add(formula);
        } else if (formula.kind() == Formula.Kind.EXISTS) {
            Vocabulary body = bodies.get(formula);
            if (body == null) {
                body = new Vocabulary(formula.body(), bodies);
                bodies.put(formula, body);
            }
            Work.spend(5L * body.leaves.size());
            leaves.add(formula);
            leaves.addAll(body.leaves);
            Set<Integer> free = new TreeSet<>(body.variables);
            Arrays.stream(formula.boundVariables()).forEach(free::remove);
            variables.addAll(free);
        }
    }

    /** Its connectives and leaves outside quantifiers. */
    public Set<Formula> nodes() {
        return nodes;
    }

    /** Its atoms, Bool constants and quantified formulas, also those under quantifiers. */
    public Set<Formula> leaves() {
        return leaves;
    }

    /** Its free real variables, ascending. */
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
                ? Arrays.stream(leaf.polynomial().variables()).allMatch(variables::contains)
                : leaf.kind() == Formula.Kind.BOOL && leaves.contains(leaf);
    }
}
