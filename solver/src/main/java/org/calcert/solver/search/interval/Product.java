package org.calcert.solver.search.interval;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A bound on u·v from the ranges of u and v. On its range, an affine function of u is a combination of two functions
 * that are not negative there: 1 and u − a, say, or b − u and u − a. So side·(u·v − value) is a combination of their four
 * products, and the bound holds if no coefficient is negative.
 */
record Product(int side, Rational value, boolean strict, List<Basis> left, List<Basis> right) {
    /** A bound's distance (null: the constant 1), with its coefficients in the expansions of 1 and of u. */
    record Basis(@Nullable Bound bound, Rational inOne, Rational inFactor) {}

    /** The tightest bound on one side, or null if there is none. */
    static @Nullable Product best(Range u, Range v, int side) {
        Product best = null;
        for (List<Basis> left : bases(u)) {
            for (List<Basis> right : bases(v)) {
                Product product = of(left, right, side);
                if (product != null && (best == null || product.isTighterThan(best.value, best.strict))) {
                    best = product;
                }
            }
        }
        return best;
    }

    private boolean isTighterThan(Rational otherValue, boolean otherStrict) {
        int order = side * value.compareTo(otherValue);
        return order > 0 || order == 0 && strict && !otherStrict;
    }

    /** Whether it contradicts a bound on the product from the other side. */
    boolean contradicts(Bound opposite) {
        int order = side * value.compareTo(opposite.value);
        return order > 0 || order == 0 && (strict || opposite.strict);
    }

    private static List<List<Basis>> bases(Range range) {
        List<List<Basis>> bases = new ArrayList<>();
        for (int side = 1; side >= -1; side -= 2) {
            Bound bound = range.bound(side);
            if (bound != null) {
                bases.add(List.of(
                        new Basis(null, Rational.ONE, bound.value),
                        new Basis(bound, Rational.ZERO, Rational.of(side))));
            }
        }
        Bound lower = range.lower();
        Bound upper = range.upper();
        if (lower != null && upper != null && lower.value.compareTo(upper.value) < 0) {
            Rational share = upper.value.subtract(lower.value).inverse();
            bases.add(List.of(
                    new Basis(upper, share, share.multiply(lower.value)),
                    new Basis(lower, share, share.multiply(upper.value))));
        }
        return bases;
    }

    private static @Nullable Product of(List<Basis> left, List<Basis> right, int side) {
        Work.spend(60);
        Rational value = null;
        for (Basis e : left) {
            for (Basis f : right) {
                if (e.inOne().isZero() || f.inOne().isZero()) {
                    if (side * e.inFactor().signum() * f.inFactor().signum() < 0) {
                        return null;
                    }
                } else {
                    Rational corner =
                            e.inFactor().divide(e.inOne()).multiply(f.inFactor().divide(f.inOne()));
                    value = value == null || side * corner.compareTo(value) < 0 ? corner : value;
                }
            }
        }
        if (value == null) {
            return null;
        }
        boolean strict = false;
        for (Basis e : left) {
            for (Basis f : right) {
                strict |= isPositive(e)
                        && isPositive(f)
                        && !coefficient(e, f, side, value).isZero();
            }
        }
        return new Product(side, value, strict, left, right);
    }

    private static boolean isPositive(Basis basis) {
        Bound bound = basis.bound();
        return bound == null || bound.strict;
    }

    private static Rational coefficient(Basis e, Basis f, int side, Rational value) {
        Rational coefficient = e.inFactor()
                .multiply(f.inFactor())
                .subtract(value.multiply(e.inOne()).multiply(f.inOne()));
        return side > 0 ? coefficient : coefficient.negate();
    }

    /** The lemma that its bounds and one that it {@link #contradicts} cannot all hold. */
    Bound.Argument against(Bound opposite, Formulas formulas) {
        Contradiction sum = new Contradiction();
        List<Bound> premises = new ArrayList<>(List.of(opposite));
        for (Basis e : left) {
            for (Basis f : right) {
                Rational weight = coefficient(e, f, side, value);
                List<Literal> factors = new ArrayList<>();
                for (Basis basis : List.of(e, f)) {
                    Bound bound = basis.bound();
                    if (bound != null && !weight.isZero()) {
                        premises.add(bound);
                        factors.add(bound.literal(formulas));
                        weight = weight.multiply(bound.scale());
                    }
                }
                sum.product(weight, null, factors.toArray(new Literal[0]));
            }
        }
        sum.product(opposite.scale(), null, opposite.literal(formulas));
        sum.product(value.subtract(opposite.value).abs(), null);
        return new Bound.Argument(sum.step(), premises, null);
    }
}
