package org.calcert.solver.search.block;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Constraints from which local variables are eliminated: by equations as they come, and last by Fourier and Motzkin. */
final class CaseProjection {
    /** A variable that is gone, with the constraints that it was in: one equation, or any number of inequalities. */
    private record Gone(int variable, List<WeightedSum> constraints) {}

    /** A variable stays if its elimination would add more constraints than this. */
    private static final int MAX_GROWTH = 12;

    private final IntPredicate isLocal;
    private final IntPredicate isFactor;
    private final List<Gone> gone;
    private List<WeightedSum> constraints;
    private @Nullable WeightedSum contradiction;

    /** Takes the tests of whether a variable is to go, and of whether it stands in a product. */
    CaseProjection(IntPredicate isLocal, IntPredicate isFactor) {
        this.isLocal = isLocal;
        this.isFactor = isFactor;
        this.gone = new ArrayList<>();
        this.constraints = new ArrayList<>();
    }

    CaseProjection(CaseProjection other) {
        Work.spend(10L + other.gone.size() + other.constraints.size());
        this.isLocal = other.isLocal;
        this.isFactor = other.isFactor;
        this.gone = new ArrayList<>(other.gone);
        this.constraints = new ArrayList<>(other.constraints);
    }

    List<WeightedSum> constraints() {
        return constraints;
    }

    /** A false constant constraint that follows, if one has turned up. */
    @Nullable
    WeightedSum contradiction() {
        return contradiction;
    }

    /** The constraint without the variables that equations have been solved for. */
    WeightedSum reduce(Literal constraint) {
        return reduce(WeightedSum.assumed(constraint));
    }

    private WeightedSum reduce(WeightedSum constraint) {
        WeightedSum result = constraint;
        Work.spend(10 + 2L * gone.size());
        for (Gone solved : gone) {
            result = result.without(solved.variable(), solved.constraints().get(0));
        }
        return result;
    }

    void add(Literal constraint) {
        add(WeightedSum.assumed(constraint));
    }

    void add(WeightedSum constraint) {
        Deque<WeightedSum> open = new ArrayDeque<>(List.of(reduce(constraint)));
        while (!open.isEmpty() && contradiction == null) {
            WeightedSum next = open.poll();
            int variable = next.relation == WeightedSum.Relation.ZERO ? solvable(next.polynomial) : -1;
            if (variable < 0) {
                keep(next);
                continue;
            }
            gone.add(new Gone(variable, List.of(next)));
            open.addAll(take(variable));
            for (int i = open.size(); i > 0; i--) {
                open.add(open.remove().without(variable, next));
            }
        }
    }

    private void keep(WeightedSum constraint) {
        if (!constraint.polynomial.isConstant()) {
            constraints.add(constraint);
        } else if (!constraint.isTrue()) {
            contradiction = constraint;
        }
    }

    private List<WeightedSum> take(int variable) {
        Work.spend(3L * constraints.size());
        List<WeightedSum> taken = new ArrayList<>();
        List<WeightedSum> left = new ArrayList<>();
        for (WeightedSum constraint : constraints) {
            (constraint.polynomial.contains(variable) ? taken : left).add(constraint);
        }
        constraints = left;
        return taken;
    }

    /** A factor of a product is replaced only by a number: anything longer would multiply the products. */
    private int solvable(Polynomial e) {
        for (int variable : e.variables()) {
            if (isLocal.test(variable)
                    && (!isFactor.test(variable) || e.variables().length == 1)
                    && slope(e, variable).signum() != 0) {
                return variable;
            }
        }
        return -1;
    }

    /** The coefficient of the variable if it stands in no other term; else 0. */
    private static BigInteger slope(Polynomial p, int variable) {
        Work.spend(2L * p.termCount());
        BigInteger slope = BigInteger.ZERO;
        for (int term = 0; term < p.termCount(); term++) {
            if (p.monomial(term).degree(variable) > 0) {
                if (p.monomial(term).degree() > 1) {
                    return BigInteger.ZERO;
                }
                slope = p.coefficient(term);
            }
        }
        return slope;
    }

    /** Eliminates what it can of the other local variables. Nothing may be added afterwards. */
    void project() {
        dropWeaker();
        for (int variable = cheapest(); variable >= 0 && contradiction == null; variable = cheapest()) {
            List<WeightedSum> bounds = take(variable);
            gone.add(new Gone(variable, bounds));
            for (WeightedSum lower : bounds) {
                BigInteger up = slope(lower.polynomial, variable);
                for (WeightedSum upper : up.signum() > 0 ? bounds : List.<WeightedSum>of()) {
                    BigInteger down = slope(upper.polynomial, variable);
                    if (down.signum() < 0) {
                        keep(lower.plus(down.negate(), Polynomial.constant(up), upper));
                    }
                }
            }
            dropWeaker();
        }
    }

    private int cheapest() {
        // The numbers of a variable's upper bounds, of the constraints that forbid to eliminate it, and of lower
        // bounds.
        Map<Integer, int[]> counts = new TreeMap<>();
        for (WeightedSum constraint : constraints) {
            for (int variable : constraint.polynomial.variables()) {
                if (isLocal.test(variable)) {
                    int side = constraint.relation == WeightedSum.Relation.ZERO
                            ? 0
                            : slope(constraint.polynomial, variable).signum();
                    counts.computeIfAbsent(variable, key -> new int[3])[side + 1]++;
                }
            }
        }
        int best = -1;
        long least = MAX_GROWTH + 1;
        for (Map.Entry<Integer, int[]> entry : counts.entrySet()) {
            int[] count = entry.getValue();
            long growth = (long) count[0] * count[2] - count[0] - count[2];
            if (count[1] == 0 && growth < least) {
                best = entry.getKey();
                least = growth;
            }
        }
        return best;
    }

    /** Of the inequalities that differ only in their constant, keeps the strongest. */
    private void dropWeaker() {
        Map<Polynomial, WeightedSum> strongest = new LinkedHashMap<>();
        List<WeightedSum> kept = new ArrayList<>();
        for (WeightedSum constraint : constraints) {
            Polynomial p = constraint.polynomial;
            Work.spend(15 + 2L * p.termCount());
            if (constraint.relation == WeightedSum.Relation.ZERO) {
                kept.add(constraint);
            } else {
                strongest.merge(p.withoutConstant(), constraint, CaseProjection::stronger);
            }
        }
        kept.addAll(strongest.values());
        constraints = kept;
    }

    private static WeightedSum stronger(WeightedSum a, WeightedSum b) {
        int order = a.polynomial.constantTerm().compareTo(b.polynomial.constantTerm());
        return order < 0 || order == 0 && a.relation.compareTo(b.relation) >= 0 ? a : b;
    }

    /** Gives the eliminated variables values, where the remaining constraints hold. A variable without one is 0. */
    void extend(Map<Integer, Rational> values) {
        for (int i = gone.size() - 1; i >= 0; i--) {
            int variable = gone.get(i).variable();
            values.remove(variable);
            Rational lower = null;
            Rational upper = null;
            for (WeightedSum constraint : gone.get(i).constraints()) {
                Rational slope = Rational.of(slope(constraint.polynomial, variable));
                Rational root = constraint
                        .polynomial
                        .evaluate(other -> values.getOrDefault(other, Rational.ZERO))
                        .divide(slope.negate());
                boolean equation = constraint.relation == WeightedSum.Relation.ZERO;
                if ((equation || slope.signum() > 0) && (lower == null || root.compareTo(lower) > 0)) {
                    lower = root;
                }
                if ((equation || slope.signum() < 0) && (upper == null || root.compareTo(upper) < 0)) {
                    upper = root;
                }
            }
            values.put(variable, between(lower, upper));
        }
    }

    private static Rational between(@Nullable Rational lower, @Nullable Rational upper) {
        if (lower != null && lower.equals(upper)) {
            return lower;
        }
        return Real.simplestBetween(lower == null ? null : Real.of(lower), upper == null ? null : Real.of(upper));
    }
}
