package org.calcert.solver.api;

import java.math.BigInteger;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.frontend.session.Approximation;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.smtlib.ValueFormat;
import org.calcert.solver.frontend.term.Infix;
import org.jspecify.annotations.Nullable;

/**
 * An exact real algebraic number, or an approximation of a number that depends on a transcendental function. Immutable, and
 * compared by value. {@link RealTerm#of(Value)} makes an exact one a term.
 */
public final class Value implements Comparable<Value> {
    /** For an approximation, its decimal. */
    final ExactValue exact;

    private final @Nullable Approximation near;
    private final int places;

    Value(ExactValue exact) {
        this.exact = exact;
        this.near = null;
        this.places = 0;
    }

    Value(Approximation near, int places) {
        this.exact = ExactValue.of(Rational.of(near.decimal(places).unscaledValue(), BigInteger.TEN.pow(places)));
        this.near = near;
        this.places = places;
    }

    /**
     * False for an approximation. That is a decimal which is off by less than one in its last place, and its sign, its order
     * and its conversions are those of the decimal.
     */
    public boolean isExact() {
        return near == null;
    }

    /** The number, if it is exact and rational. */
    public Optional<Aprational> toRational() {
        return Optional.ofNullable(isExact() ? exact.rational() : null)
                .map(rational -> new Aprational(new Apint(rational.numerator()), new Apint(rational.denominator())));
    }

    /** The nearest double. */
    public double toDouble() {
        return exact.toDouble();
    }

    /**
     * The number to this many significant decimal digits.
     *
     * @throws IllegalArgumentException unless that is from 1 to 100,000,000
     */
    public Apfloat toApfloat(long digits) {
        return exact.toApfloat(digits);
    }

    /** −1, 0 or 1. */
    public int signum() {
        return exact.signum();
    }

    /** The exact order of the real numbers. */
    @Override
    public int compareTo(Value other) {
        int order = exact.compareTo(other.exact);
        return order != 0 ? order : Boolean.compare(isExact(), other.isExact());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && exact.equals(that.exact) && isExact() == that.isExact();
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }

    /** The value as Python and SymPy write it, such as {@code 3/2} or {@code (1 + sqrt(5))/2}. An approximation is its decimal and a question mark. */
    public String toInfix() {
        return near != null
                ? near.decimal(places).toPlainString() + "?"
                : Infix.number(exact.coefficients(), exact.index());
    }

    /** The exact value in SMT-LIB, as {@link Solver#parseReal} reads it; an irrational one as {@code root-of-with-interval}. An approximation is its decimal and a question mark. */
    @Override
    public String toString() {
        return near != null ? ValueFormat.text(near, places) : ValueFormat.ROOT_OF_WITH_INTERVAL.text(exact, 0);
    }
}
