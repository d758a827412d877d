package org.calcert.solver.optimize;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;

/** The variables and Bool constants that some literals and polynomials have, at any depth. */
final class Symbols {
    final Set<Integer> variables = new TreeSet<>();
    final Set<Formula> bools = new LinkedHashSet<>();
    boolean quantified;
    boolean nonlinear;

    private final Formulas formulas;
    private final boolean underQuantifiers;
    private final Set<Formula> seen = new HashSet<>();
    private final Deque<Literal> literals = new ArrayDeque<>();
    private final Deque<Polynomial> polynomials = new ArrayDeque<>();

    Symbols(Formulas formulas, boolean underQuantifiers) {
        this.formulas = formulas;
        this.underQuantifiers = underQuantifiers;
    }

    Symbols add(Polynomial p) {
        polynomials.add(p);
        return add(List.of());
    }

    Symbols add(List<Literal> more) {
        literals.addAll(more);
        while (!literals.isEmpty() || !polynomials.isEmpty()) {
            if (literals.isEmpty()) {
                take(polynomials.poll());
            } else {
                take(literals.poll().formula());
            }
        }
        return this;
    }

    private void take(Formula formula) {
        Work.spend(5);
        if (!seen.add(formula)) {
            return;
        }
        Collections.addAll(literals, formula.args());
        if (formula.isAtom()) {
            polynomials.add(formula.polynomial());
        } else if (formula.kind() == Formula.Kind.BOOL) {
            bools.add(formula);
        } else if (formula.kind() == Formula.Kind.EXISTS) {
            quantified = true;
            literals.addAll(underQuantifiers ? List.of(formula.body()) : List.of());
        }
    }

    private void take(Polynomial p) {
        Work.spend(5L * p.variables().length);
        nonlinear |= p.totalDegree() > 1;
        for (int variable : p.variables()) {
            if (variables.add(variable)) {
                Variable meaning = formulas.variable(variable);
                nonlinear |= !meaning.isLinear();
                literals.addAll(meaning.conditions());
                meaning.parts().forEach(part -> polynomials.add(part.numerator()));
            }
        }
    }

    /** The script's constants among the variables. */
    List<Integer> constants() {
        return variables.stream()
                .filter(variable -> formulas.variable(variable) instanceof Variable.Declared)
                .toList();
    }

    boolean has(Feature feature) {
        return variables.stream()
                .anyMatch(variable -> formulas.variable(variable).feature() == feature);
    }
}
