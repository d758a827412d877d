package org.calcert.solver.core.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** What a problem's own clauses say about the values of single variables. */
public final class Domains {
    private final Map<Integer, List<Rational>> finite = new HashMap<>();
    private final Map<Integer, List<Literal>> bounds = new HashMap<>();

    /** An Int variable with no more values between its bounds has a finite domain. */
    private static final int FEW_VALUES = 8;

    /** An Int variable gets no more candidates. */
    private static final int MOST_VALUES = 129;

    private final Formulas formulas;

    public Domains(Formulas formulas, Problem problem) {
        this.formulas = formulas;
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

    /** Whether a clause lists its values. */
    public boolean isListed(int variable) {
        return finite.containsKey(variable);
    }

    public boolean isFinite(int variable) {
        return isListed(variable) || hasAtMost(variable, FEW_VALUES);
    }

    /** Whether its candidates are all the whole values between its bounds. */
    public boolean isExhaustive(int variable) {
        return hasAtMost(variable, MOST_VALUES);
    }

    private boolean hasAtMost(int variable, int count) {
        Rational lower = isWhole(variable) ? limit(variable, -1) : null;
        Rational upper = limit(variable, 1);
        return lower != null && upper != null && upper.subtract(lower).compareTo(Rational.of(count)) < 0;
    }

    private boolean isWhole(int variable) {
        return formulas.has(Feature.INTEGERS) && formulas.sort(variable) == Sort.INT;
    }

    /** The greatest whole value that the bounds allow for direction 1, and the least for −1. */
    public @Nullable Rational limit(int variable, int direction) {
        Rational limit = null;
        for (Literal bound : bounds.getOrDefault(variable, List.of())) {
            if (bound.direction() == -direction) {
                Rational own = direction > 0
                        ? threshold(bound).floor()
                        : threshold(bound).ceil();
                own = bound.isStrict() && own.equals(threshold(bound)) ? own.subtract(Rational.of(direction)) : own;
                limit = limit == null || Integer.signum(limit.compareTo(own)) == direction ? own : limit;
            }
        }
        return limit;
    }

    /** The whole values within the bounds, from the one nearest to zero outwards. */
    private List<Rational> wholeCandidates(int variable) {
        Rational lower = limit(variable, -1);
        Rational upper = limit(variable, 1);
        Rational start = lower != null && lower.signum() > 0
                ? lower
                : upper != null && upper.signum() < 0 ? upper : Rational.ZERO;
        List<Rational> candidates = new ArrayList<>();
        Work.spend(4 * MOST_VALUES);
        for (int i = 1; i <= 2 * MOST_VALUES && candidates.size() < MOST_VALUES; i++) {
            Rational value = start.add(Rational.of(i % 2 == 0 ? i / 2 : -(i / 2)));
            if ((lower == null || value.compareTo(lower) >= 0) && (upper == null || value.compareTo(upper) <= 0)) {
                candidates.add(value);
            }
        }
        return candidates;
    }

    public boolean isBounded(int variable) {
        return bounds.containsKey(variable);
    }

    /** All of a finite domain; else values within the variable's bounds, the simplest first. */
    public List<Rational> candidates(int variable) {
        List<Rational> values = finite.get(variable);
        if (values != null) {
            return values;
        } else if (isWhole(variable)) {
            return wholeCandidates(variable);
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
