package org.calcert.solver.api;

import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.smtlib.ValueFormat;
import org.jspecify.annotations.Nullable;

/** An exact real algebraic number. Immutable, and compared by value. {@link RealTerm#of(Value)} makes it a term. */
public final class Value implements Comparable<Value> {
    final ExactValue exact;

    Value(ExactValue exact) {
        this.exact = exact;
    }

    /** The number, if it is rational. */
    public Optional<Aprational> toRational() {
        return Optional.ofNullable(exact.rational())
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
        return exact.compareTo(other.exact);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && exact.equals(that.exact);
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }

    /** The exact value in SMT-LIB, as {@link Solver#parseReal} reads it; an irrational one as {@code root-of-with-interval}. */
    @Override
    public String toString() {
        return ValueFormat.ROOT_OF_WITH_INTERVAL.text(exact, 0);
    }
}
