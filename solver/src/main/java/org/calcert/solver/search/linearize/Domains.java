package org.calcert.solver.search.linearize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;

/** What a problem's own clauses say about the values of single variables. */
final class Domains {
    private final Map<Integer, List<Rational>> finite = new HashMap<>();
    private final Map<Integer, List<Literal>> bounds = new HashMap<>();

    Domains(Problem problem) {
        for (Problem.Clause clause : problem.clauses()) {
            Literal[] literals = clause.literals();
            int variable = literals.length == 0 ? -1 : variable(literals[0]);
            if (variable < 0) {
                continue;
            }
            List<Rational> values = new ArrayList<>();
            for (Literal literal : literals) {
                if (variable(literal) == variable && literal.isEquation()) {
                    values.add(threshold(literal));
                }
            }
            if (values.size() == literals.length) {
                finite.put(variable, values);
            } else if (literals.length == 1) {
                bounds.computeIfAbsent(variable, key -> new ArrayList<>()).add(literals[0]);
            }
        }
    }

    /** The variable that a literal compares with a constant, or −1. */
    private static int variable(Literal literal) {
        boolean simple = literal.isConstraint()
                && literal.polynomial().totalDegree() == 1
                && literal.polynomial().variables().length == 1;
        return simple ? literal.polynomial().variables()[0] : -1;
    }

    private static Rational threshold(Literal literal) {
        Polynomial p = literal.polynomial();
        return Rational.of(p.constantTerm().negate(), p.coefficient(0));
    }

    boolean isFinite(int variable) {
        return finite.containsKey(variable);
    }

    boolean isBounded(int variable) {
        return bounds.containsKey(variable);
    }

    /** All of a finite domain; else values within the variable's bounds, the simplest first. */
    List<Rational> candidates(int variable) {
        List<Rational> values = finite.get(variable);
        if (values != null) {
            return values;
        }
        List<Rational> candidates = new ArrayList<>(List.of(Rational.ZERO));
        for (Rational size : List.of(Rational.ONE, Rational.of(2), Rational.of(1, 2), Rational.of(3), Rational.of(4))) {
            candidates.add(size);
            candidates.add(size.negate());
        }
        List<Literal> own = bounds.getOrDefault(variable, List.of());
        for (Literal bound : own) {
            for (int offset = -1; offset <= 1; offset++) {
                Rational near = threshold(bound).add(Rational.of(offset));
                if (!candidates.contains(near)) {
                    candidates.add(near);
                }
            }
        }
        for (Literal bound : own) {
            candidates.removeIf(value -> !bound.allows(Integer.signum(value.compareTo(threshold(bound)))));
        }
        return candidates;
    }
}
