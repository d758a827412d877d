package org.calcert.solver.search.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;

/**
 * Solves equations for constants that occur in them linearly and alone, without substituting, as long as no circle
 * arises. Each such constant costs branch and prune, and a box model, one dimension less.
 */
public final class Triangulation {
    private final Formulas formulas;
    private final Occurrences occurrences;
    private final Set<Integer> bounded;
    private final Map<Integer, RationalPolynomial> solved;

    /** The solved variables that depend on no constant that is not solved. */
    private final Set<Integer> ground = new HashSet<>();

    private Triangulation(Occurrences occurrences, Map<Integer, RationalPolynomial> given, Set<Integer> bounded) {
        this.formulas = occurrences.formulas();
        this.occurrences = occurrences;
        this.bounded = bounded;
        this.solved = new LinkedHashMap<>(given);
    }

    /**
     * The solved variables with their polynomials, each after all those that it depends on.
     *
     * @param branches choices, each with the branch that it equals
     */
    public static Map<Integer, RationalPolynomial> of(
            Occurrences occurrences, List<Literal> constraints, Map<Integer, RationalPolynomial> branches) {
        List<Polynomial> equations = new ArrayList<>();
        Set<Integer> bounded = new HashSet<>();
        for (Literal constraint : constraints) {
            if (constraint.isEquation()) {
                equations.add(constraint.polynomial());
            } else if (ConstraintSystem.isBound(constraint)) {
                bounded.add(constraint.polynomial().variables()[0]);
            }
        }
        Triangulation triangulation = new Triangulation(occurrences, branches, bounded);
        equations.sort(Comparator.comparingInt(Polynomial::termCount));
        // Those that fix a constant come first, lest it be spent on an equation that has others to offer.
        boolean progress = true;
        while (progress) {
            progress = equations.removeIf(triangulation::fixes);
        }
        equations.forEach(triangulation::solve);
        Map<Integer, RationalPolynomial> ordered = new LinkedHashMap<>();
        Set<Integer> seen = new HashSet<>();
        triangulation.solved.keySet().forEach(variable -> triangulation.visit(variable, seen, ordered));
        return ordered;
    }

    private boolean fixes(Polynomial equation) {
        Work.spend(5L * equation.termCount());
        int[] open = Arrays.stream(equation.variables())
                .flatMap(variable -> Arrays.stream(occurrences.free(variable)))
                .filter(variable -> !ground.contains(variable))
                .toArray();
        return open.length == 1 && solveFor(equation, open[0]) && ground.add(open[0]);
    }

    /** A variable without bounds is best solved for, and else the last that was declared, which is likely a result. */
    private void solve(Polynomial equation) {
        List<Integer> candidates = Arrays.stream(equation.variables())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(bounded::contains)
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        for (int variable : candidates) {
            if (solveFor(equation, variable)) {
                return;
            }
        }
    }

    private boolean solveFor(Polynomial equation, int variable) {
        Work.spend(5L * equation.termCount());
        Variable meaning = formulas.variable(variable);
        if (meaning.isAuxiliary()
                || meaning.sort() != Sort.REAL
                || solved.containsKey(variable)
                || equation.degree(variable) != 1) {
            return false;
        }
        Polynomial[] coefficients = equation.coefficients(variable);
        if (!coefficients[1].isConstant()) {
            return false;
        }
        Set<Integer> reached = new HashSet<>();
        for (int other : coefficients[0].variables()) {
            visit(other, reached, new HashMap<>());
        }
        if (!reached.contains(variable)) {
            Rational factor = Rational.of(BigInteger.ONE.negate(), coefficients[1].constantTerm());
            solved.put(variable, RationalPolynomial.of(coefficients[0]).scale(factor));
        }
        return !reached.contains(variable);
    }

    /** Walks all that a variable depends on, and lists the solved ones from the bottom up. */
    private void visit(int variable, Set<Integer> seen, Map<Integer, RationalPolynomial> ordered) {
        if (!seen.add(variable)) {
            return;
        }
        Work.spend(15);
        Variable meaning = formulas.variable(variable);
        RationalPolynomial value = solved.get(variable);
        for (RationalPolynomial part : meaning.isAuxiliary() || value == null ? meaning.parts() : List.of(value)) {
            for (int other : part.numerator().variables()) {
                visit(other, seen, ordered);
            }
        }
        for (Literal condition : meaning.conditions()) {
            for (int other : occurrences.free(condition)) {
                visit(other, seen, ordered);
            }
        }
        if (value != null) {
            ordered.put(variable, value);
        }
    }
}
