package org.calcert.solver.search.interval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.proof.Contradiction;

/** Passes bounds between a monomial and its two factors. */
record ProductBounds(Formulas formulas, Monomial whole, Monomial left, Monomial right) {
    /** Splits a monomial of degree 2 or more: off its first variable, and a power into halves. */
    static ProductBounds of(Formulas formulas, Monomial whole) {
        int exponent = whole.exponent(0);
        if (whole.size() > 1) {
            return new ProductBounds(
                    formulas, whole, Monomial.of(whole.variable(0), exponent), whole.without(whole.variable(0)));
        }
        int half = exponent % 2 == 0 ? exponent / 2 : 1;
        return new ProductBounds(
                formulas, whole, Monomial.of(whole.variable(0), half), Monomial.of(whole.variable(0), exponent - half));
    }

    void forward(Ranges ranges) {
        if (left.equals(right)) {
            ranges.offer(new Bound(whole, 1, Rational.ZERO, false, this::squareIsNotNegative));
        }
        for (int side = 1; side >= -1; side -= 2) {
            Product product = Product.best(ranges.of(left), ranges.of(right), side);
            if (product != null) {
                ranges.offer(new Bound(
                        whole,
                        side,
                        Ranges.shorten(product.value(), side),
                        product.strict(),
                        claim -> product.against(claim.negation(), formulas)));
            }
        }
    }

    private Bound.Argument squareIsNotNegative(Bound claim) {
        Contradiction sum = new Contradiction()
                .product(Rational.ONE, Polynomial.of(left))
                .product(Rational.ONE, null, claim.negation().literal(formulas));
        return new Bound.Argument(sum.step(), List.of(), null);
    }

    /** Proposes bounds for the factors, and keeps those whose negation contradicts the monomial's range. */
    void backward(Ranges ranges) {
        for (int side = 1; side >= -1; side -= 2) {
            Bound limit = ranges.of(whole).bound(side);
            if (limit != null) {
                narrow(ranges, limit, left, right);
                if (!left.equals(right)) {
                    narrow(ranges, limit, right, left);
                }
            }
        }
    }

    private void narrow(Ranges ranges, Bound limit, Monomial factor, Monomial other) {
        for (int side = 1; side >= -1; side -= 2) {
            for (Rational value : candidates(limit, ranges.of(other), side)) {
                if (!attempt(ranges, limit, new Bound(factor, side, value, true, null), other)) {
                    attempt(ranges, limit, new Bound(factor, side, value, false, null), other);
                }
            }
        }
    }

    private List<Rational> candidates(Bound limit, Range other, int side) {
        List<Rational> candidates = new ArrayList<>(List.of(Rational.ZERO));
        if (!left.equals(right)) {
            for (int end = 1; end >= -1; end -= 2) {
                Bound divisor = other.bound(end);
                if (divisor != null && !divisor.value.isZero() && !limit.value.isZero()) {
                    candidates.add(Ranges.shorten(limit.value.divide(divisor.value), side));
                }
            }
        } else if (limit.value.signum() > 0) {
            Rational root = squareRoot(limit.value, limit.side < 0);
            candidates.add(Ranges.shorten(side == limit.side ? root : root.negate(), side));
        }
        return candidates;
    }

    /** Exact if it is rational, else rounded up or down. */
    private static Rational squareRoot(Rational value, boolean up) {
        BigInteger scaled = value.numerator().multiply(value.denominator()).shiftLeft(24);
        BigInteger root = scaled.sqrt();
        boolean raise = up && !root.multiply(root).equals(scaled);
        return Rational.of(
                raise ? root.add(BigInteger.ONE) : root, value.denominator().shiftLeft(12));
    }

    private boolean attempt(Ranges ranges, Bound limit, Bound claim, Monomial other) {
        if (!ranges.isWorthwhile(claim)) {
            return false;
        }
        Range denied = ranges.of(claim.monomial).with(claim.negation());
        Product product = Product.best(denied, left.equals(right) ? denied : ranges.of(other), -limit.side);
        if (product == null || !product.contradicts(limit)) {
            return false;
        }
        ranges.offer(new Bound(
                claim.monomial, claim.side, claim.value, claim.strict, proved -> product.against(limit, formulas)));
        return true;
    }
}
