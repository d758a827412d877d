package org.calcert.solver.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import org.apfloat.Aprational;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;

/** An immutable term of sort Real. It may be used in any solver and any thread. */
public sealed class RealTerm extends Expression permits IntTerm {
    /** A number of more bits than this has more digits than a script may write. */
    private static final int MOST_BITS = (int) ((Limits.DIGITS - 1) / Math.log10(2));

    RealTerm(Term term) {
        super(term);
    }

    /** The variable of this name, without declaring it in any solver. It equals what {@link Solver#real} gives. */
    public static RealTerm variable(String name) {
        return new RealTerm(constant(name, Sort.REAL));
    }

    /** An integer. */
    public static RealTerm of(long value) {
        return of(Rational.of(value));
    }

    /** A fraction, whose denominator must not be zero. */
    public static RealTerm of(long numerator, long denominator) {
        if (denominator == 0) {
            throw new IllegalArgumentException("the denominator is zero");
        }
        return of(Rational.of(numerator, denominator));
    }

    /** A decimal, exactly. */
    public static RealTerm of(BigDecimal value) {
        requireShort(Math.abs((long) value.scale()) > Limits.DIGITS);
        Rational power = Rational.of(BigInteger.TEN.pow(Math.abs(value.scale())));
        return of(Rational.of(value.unscaledValue()).multiply(value.scale() > 0 ? power.inverse() : power));
    }

    /** A rational, such as {@link Value#toRational} gives. */
    public static RealTerm of(Aprational value) {
        return of(Rational.of(
                value.numerator().toBigInteger(), value.denominator().toBigInteger()));
    }

    /**
     * A value, exactly, also if it is irrational.
     *
     * @throws IllegalArgumentException if it is not {@linkplain Value#isExact exact}, or its degree or its digits are more than a script may have
     */
    public static RealTerm of(Value value) {
        Rational rational = value.exact.rational();
        if (!value.isExact()) {
            throw new IllegalArgumentException("the value " + value + " is not known exactly");
        } else if (rational != null) {
            return of(rational);
        } else if (value.exact.coefficients().size() - 1 > Limits.ROOT_DEGREE) {
            throw new IllegalArgumentException("an irrational number may have degree at most " + Limits.ROOT_DEGREE);
        }
        requireShort(value.exact.coefficients().stream().anyMatch(each -> each.bitLength() > MOST_BITS));
        return new RealTerm(Term.algebraic(value.exact.asRoot()));
    }

    private static RealTerm of(Rational value) {
        requireShort(Math.max(value.numerator().bitLength(), value.denominator().bitLength()) > MOST_BITS);
        return new RealTerm(Term.number(value));
    }

    private static void requireShort(boolean tooLong) {
        if (tooLong) {
            throw new IllegalArgumentException("a number may have at most " + Limits.DIGITS + " digits");
        }
    }

    /** The sum of any number of terms. */
    public static RealTerm sum(Collection<RealTerm> summands) {
        Term[] args = summands.stream().map(summand -> summand.term).toArray(Term[]::new);
        return args.length == 0 ? of(0) : new RealTerm(Term.apply(Operator.PLUS, args));
    }

    /** No two of the terms are equal. */
    public static BoolTerm distinct(Collection<RealTerm> terms) {
        Term[] args = terms.stream().map(each -> each.term).toArray(Term[]::new);
        return args.length < 2 ? BoolTerm.TRUE : new BoolTerm(Term.apply(Operator.DISTINCT, args));
    }

    /** The absolute value. */
    public RealTerm abs() {
        return new RealTerm(Term.call(Abbreviations.ABS, term));
    }

    /** The lesser of the two. */
    public RealTerm min(RealTerm other) {
        return new RealTerm(Term.call(Abbreviations.MIN, term, other.term));
    }

    /** As {@link #min(RealTerm)}, with an integer. */
    public RealTerm min(long other) {
        return min(of(other));
    }

    /** The greater of the two. */
    public RealTerm max(RealTerm other) {
        return new RealTerm(Term.call(Abbreviations.MAX, term, other.term));
    }

    /** As {@link #max(RealTerm)}, with an integer. */
    public RealTerm max(long other) {
        return max(of(other));
    }

    /** The nonnegative square root. That of a negative number may have any value, but is a function of the number. */
    public RealTerm sqrt() {
        return new RealTerm(Term.apply(Operator.SQUARE_ROOT, term));
    }

    /** The greatest whole number that is at most this. */
    public IntTerm floor() {
        return new IntTerm(Term.apply(Operator.TO_INT, term));
    }

    /** That this is a whole number. */
    public BoolTerm isWhole() {
        return new BoolTerm(Term.apply(Operator.IS_INT, term));
    }

    /** A number of this term's sort. */
    RealTerm numeral(long value) {
        return of(value);
    }

    /** The number π. */
    public static RealTerm pi() {
        return new RealTerm(Term.apply(Operator.PI));
    }

    /** The exponential. */
    public RealTerm exp() {
        return new RealTerm(Term.apply(Operator.EXP, term));
    }

    /** The natural logarithm. That of a number that is not positive may have any value, but is a function of the number. */
    public RealTerm log() {
        return new RealTerm(Term.apply(Operator.LOG, term));
    }

    /** The sine, in radians. */
    public RealTerm sin() {
        return new RealTerm(Term.apply(Operator.SIN, term));
    }

    /** The cosine. */
    public RealTerm cos() {
        return new RealTerm(Term.apply(Operator.COS, term));
    }

    /** The sine divided by the cosine. */
    public RealTerm tan() {
        return new RealTerm(Term.apply(Operator.TAN, term));
    }

    /** The inverse sine, from −π/2 to π/2. Outside −1 to 1 it is open, as {@link #log} is. */
    public RealTerm asin() {
        return new RealTerm(Term.apply(Operator.ARCSIN, term));
    }

    /** The inverse cosine, from 0 to π; open likewise. */
    public RealTerm acos() {
        return new RealTerm(Term.apply(Operator.ARCCOS, term));
    }

    /** The inverse tangent, between −π/2 and π/2. */
    public RealTerm atan() {
        return new RealTerm(Term.apply(Operator.ARCTAN, term));
    }

    /** The hyperbolic sine. */
    public RealTerm sinh() {
        return new RealTerm(Term.apply(Operator.SINH, term));
    }

    /** The hyperbolic cosine. */
    public RealTerm cosh() {
        return new RealTerm(Term.apply(Operator.COSH, term));
    }

    /** The hyperbolic tangent. {@link Operation} has the rarer functions. */
    public RealTerm tanh() {
        return new RealTerm(Term.apply(Operator.TANH, term));
    }

    /** The angle of the point whose second coordinate this is, above −π and at most π. That of the origin is open. */
    public RealTerm atan2(RealTerm x) {
        return new RealTerm(Term.apply(Operator.ARCTAN2, term, x.term));
    }

    /** The power for any exponent. Where it is no real number it is open, as {@link #log} is. */
    public RealTerm pow(RealTerm exponent) {
        return new RealTerm(Term.apply(Operator.POWER, term, exponent.term));
    }

    /** The negative. */
    public RealTerm negate() {
        return new RealTerm(Term.apply(Operator.MINUS, term));
    }

    /** The power, for an exponent that is not negative. */
    public RealTerm pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent " + exponent + " is negative");
        } else if (exponent <= 1) {
            return exponent == 0 ? of(1) : this;
        }
        RealTerm half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** The sum. */
    public RealTerm plus(RealTerm other) {
        return new RealTerm(Term.apply(Operator.PLUS, term, other.term));
    }

    /** As {@link #plus(RealTerm)}, with an integer. */
    public RealTerm plus(long other) {
        return plus(of(other));
    }

    /** The difference. */
    public RealTerm minus(RealTerm other) {
        return new RealTerm(Term.apply(Operator.MINUS, term, other.term));
    }

    /** As {@link #minus(RealTerm)}, with an integer. */
    public RealTerm minus(long other) {
        return minus(of(other));
    }

    /** The product. */
    public RealTerm times(RealTerm other) {
        return new RealTerm(Term.apply(Operator.TIMES, term, other.term));
    }

    /** As {@link #times(RealTerm)}, with an integer. */
    public RealTerm times(long other) {
        return times(of(other));
    }

    /** The quotient. As in SMT-LIB, a division by zero may have any value, but is a function of its numerator. */
    public RealTerm dividedBy(RealTerm other) {
        return new RealTerm(Term.apply(Operator.DIVIDE, term, other.term));
    }

    /** As {@link #dividedBy(RealTerm)}, with an integer. */
    public RealTerm dividedBy(long other) {
        return dividedBy(of(other));
    }

    /** this &lt; other. */
    public BoolTerm lt(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.LESS, term, other.term));
    }

    /** As {@link #lt(RealTerm)}, with an integer. */
    public BoolTerm lt(long other) {
        return lt(numeral(other));
    }

    /** this ≤ other. */
    public BoolTerm le(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.AT_MOST, term, other.term));
    }

    /** As {@link #le(RealTerm)}, with an integer. */
    public BoolTerm le(long other) {
        return le(numeral(other));
    }

    /** this &gt; other. */
    public BoolTerm gt(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.GREATER, term, other.term));
    }

    /** As {@link #gt(RealTerm)}, with an integer. */
    public BoolTerm gt(long other) {
        return gt(numeral(other));
    }

    /** this ≥ other. */
    public BoolTerm ge(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.AT_LEAST, term, other.term));
    }

    /** As {@link #ge(RealTerm)}, with an integer. */
    public BoolTerm ge(long other) {
        return ge(numeral(other));
    }

    /** this = other. */
    public BoolTerm eq(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.EQUAL, term, other.term));
    }

    /** As {@link #eq(RealTerm)}, with an integer. */
    public BoolTerm eq(long other) {
        return eq(numeral(other));
    }

    /** this ≠ other. */
    public BoolTerm ne(RealTerm other) {
        return new BoolTerm(Term.apply(Operator.DISTINCT, term, other.term));
    }

    /** As {@link #ne(RealTerm)}, with an integer. */
    public BoolTerm ne(long other) {
        return ne(numeral(other));
    }

    @Override
    public RealTerm substitute(Map<? extends Expression, ? extends Expression> replacements) {
        return new RealTerm(substituted(replacements));
    }
}
