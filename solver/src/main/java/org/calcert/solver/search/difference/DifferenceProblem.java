package org.calcert.solver.search.difference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.difference.Distances.Edge;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A problem read as a graph, with a node for each variable and one for zero. */
final class DifferenceProblem {
    static final int ZERO = 0;

    /** The distances of all pairs are kept. */
    private static final int MOST_VARIABLES = 1000;

    /** No path is longer than this. */
    private static final int MOST_BITS = 59;

    private final int[] variables;

    private final Rational scale;

    private DifferenceProblem(int[] variables, BigInteger scale) {
        this.variables = variables;

        this.scale = Rational.of(scale);
    }

    /** Null unless every constraint is a difference, and the variables are all Int or all Real. */
    static @Nullable DifferenceProblem of(Formulas formulas, Problem problem) {
        int[] variables = problem.variables();
        long integers = formulas.has(Feature.INTEGERS)
                ? Arrays.stream(variables)
                        .filter(variable -> formulas.sort(variable) == Sort.INT)
                        .count()
                : 0;
        if (variables.length > MOST_VARIABLES || integers != 0 && integers != variables.length) {
            return null;
        }
        BigInteger denominator = BigInteger.ONE;
        Rational largest = Rational.ZERO;
        for (Polynomial p : problem.polynomials()) {
            Work.spend(20);
            int count = p.variables().length;
            if (p.totalDegree() > 1
                    || count > 2
                    || count == 2 && !p.coefficient(0).equals(p.coefficient(1).negate())) {
                return null;
            }
            denominator = denominator.multiply(p.coefficient(0).divide(denominator.gcd(p.coefficient(0))));
            Rational size = Rational.of(p.constantTerm(), p.coefficient(0)).abs();
            largest = size.compareTo(largest) > 0 ? size : largest;
            // Over Int a fraction would have to be rounded, and an equation with one is false by no cycle.
            if (denominator.bitLength() > MOST_BITS || integers != 0 && !denominator.equals(BigInteger.ONE)) {
                return null;
            }
        }
        BigInteger scale =
                integers != 0 ? BigInteger.ONE : denominator.multiply(BigInteger.valueOf(variables.length + 2L));
        BigInteger longest = largest.ceil()
                .numerator()
                .add(BigInteger.ONE)
                .multiply(scale)
                .multiply(BigInteger.valueOf(variables.length + 2L));
        return longest.bitLength() > MOST_BITS ? null : new DifferenceProblem(variables, scale);
    }

    int nodes() {
        return variables.length + 1;
    }

    int node(int variable) {
        return Arrays.binarySearch(variables, variable) + 1;
    }

    /** None for a disequation, and two for an equation. */
    List<Edge> edges(Literal constraint, int code) {
        Polynomial p = constraint.polynomial();
        int plus = node(p.monomial(0).variable(0));
        int minus = p.variables().length == 1 ? ZERO : node(p.monomial(1).variable(0));
        long threshold = Rational.of(p.constantTerm().negate(), p.coefficient(0))
                .multiply(scale)
                .numerator()
                .longValueExact();
        long margin = constraint.isStrict() ? 1 : 0;
        List<Edge> edges = new ArrayList<>(1);
        if (!constraint.allows(1)) {
            edges.add(new Edge(minus, plus, threshold - margin, code));
        }
        if (!constraint.allows(-1)) {
            edges.add(new Edge(plus, minus, -threshold - margin, code));
        }
        return edges;
    }

    Polynomial difference(int first, int second) {
        return term(first).subtract(term(second));
    }

    private Polynomial term(int node) {
        return node == ZERO ? Polynomial.ZERO : Polynomial.variable(variables[node - 1]);
    }

    Rational unscaled(long value) {
        return Rational.of(value).divide(scale);
    }
}
