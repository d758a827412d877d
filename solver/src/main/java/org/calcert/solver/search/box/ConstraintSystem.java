package org.calcert.solver.search.box;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A conjunction of constraints, sorted into solved equations, bounds of the other variables, and the rest. */
public final class ConstraintSystem {
    private final Formulas formulas;
    private final Map<Integer, RationalPolynomial> solved;
    private final Map<Integer, Literal> lowers = new HashMap<>();
    private final Map<Integer, Literal> uppers = new HashMap<>();
    private final List<Literal> rest = new ArrayList<>();

    /** The solved variables come in the order of a {@link Triangulation}. */
    public ConstraintSystem(Formulas formulas, List<Literal> constraints, Map<Integer, RationalPolynomial> solved) {
        this.formulas = formulas;
        this.solved = solved;
        Set<Literal> spent = new HashSet<>();
        solved.forEach((variable, value) -> spent.add(formulas.equal(variable, value)));
        for (Literal constraint : constraints) {
            Work.spend(30);
            if (spent.add(constraint) && !takeAsBound(constraint)) {
                rest.add(constraint);
            }
        }
    }

    /** Whether it compares a variable with a number, other than by ≠. */
    static boolean isBound(Literal constraint) {
        Polynomial p = constraint.polynomial();
        return !constraint.isDisequation() && p.variables().length == 1 && p.totalDegree() == 1;
    }

    /** The number of a bound. */
    public static Rational level(Literal bound) {
        return Rational.of(bound.polynomial().constantTerm().negate()).divide(slope(bound));
    }

    private static Rational slope(Literal bound) {
        Polynomial p = bound.polynomial();
        return Rational.of(p.coefficients(p.variables()[0])[1].constantTerm());
    }

    private boolean takeAsBound(Literal constraint) {
        int variable = constraint.polynomial().variables()[0];
        if (!isBound(constraint)
                || solved.containsKey(variable)
                || Enclosures.isFunction(formulas.variable(variable))) {
            return false;
        }
        for (int direction = -1; direction <= 1; direction += 2) {
            Map<Integer, Literal> bounds = direction > 0 ? lowers : uppers;
            Literal known = bounds.get(variable);
            int gain = known == null ? 1 : direction * level(constraint).compareTo(level(known));
            if (constraint.direction() != -direction && (gain > 0 || gain == 0 && constraint.isStrict())) {
                bounds.put(variable, constraint);
            }
        }
        return true;
    }

    public Formulas formulas() {
        return formulas;
    }

    public Map<Integer, RationalPolynomial> solved() {
        return solved;
    }

    /** The tightest bound of a variable from below, for the direction 1, or from above, for −1. */
    public @Nullable Literal bound(int variable, int direction) {
        return (direction > 0 ? lowers : uppers).get(variable);
    }

    /** Its number; null if there is none. */
    public @Nullable Rational end(int variable, int direction) {
        Literal bound = bound(variable, direction);
        return bound == null ? null : level(bound);
    }

    /** The variables that have a bound, ascending. */
    public Set<Integer> bounded() {
        Set<Integer> all = new TreeSet<>(lowers.keySet());
        all.addAll(uppers.keySet());
        return all;
    }

    /** If the bounds of some variable leave it no value, the clause that denies them. */
    public @Nullable Step conflict() {
        for (Map.Entry<Integer, Literal> lower : lowers.entrySet()) {
            Literal upper = uppers.get(lower.getKey());
            if (upper != null && level(lower.getValue()).compareTo(level(upper)) > 0) {
                return new Contradiction()
                        .add(lower.getValue(), slope(lower.getValue()).inverse())
                        .add(upper, slope(upper).inverse().negate())
                        .linear();
            }
        }
        return null;
    }

    /** The constraints that are neither solved nor bounds. */
    public List<Literal> rest() {
        return rest;
    }
}
