package org.calcert.solver.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;

/**
 * An immutable term of sort Int. It serves wherever a {@link RealTerm} does, so comparisons are inherited, and arithmetic is Int
 * just if both sides are. {@link #dividedBy} is the quotient of reals; the whole one is {@link #div}.
 */
public final class IntTerm extends RealTerm {
    IntTerm(Term term) {
        super(term);
    }

    /** The variable of this name, without declaring it in any solver. It equals what {@link Solver#integer} gives. */
    public static IntTerm variable(String name) {
        return new IntTerm(constant(name, Sort.INT));
    }

    /** A whole number. */
    public static IntTerm of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** A whole number. */
    public static IntTerm of(BigInteger value) {
        return new IntTerm(RealTerm.of(new BigDecimal(value)).term.as(Sort.INT));
    }

    /** The sum of any number of terms, as an Int. */
    public static IntTerm total(Collection<IntTerm> summands) {
        return summands.isEmpty() ? of(0) : new IntTerm(sum(List.copyOf(summands)).term);
    }

    @Override
    public IntTerm abs() {
        return new IntTerm(Abbreviations.call(Abbreviations.ABS, term));
    }

    @Override
    public IntTerm negate() {
        return new IntTerm(super.negate().term);
    }

    @Override
    public IntTerm pow(int exponent) {
        return exponent == 0 ? of(1) : new IntTerm(super.pow(exponent).term);
    }

    /** The sum. */
    public IntTerm plus(IntTerm other) {
        return new IntTerm(Term.apply(Operator.PLUS, term, other.term));
    }

    /** As {@link #plus(IntTerm)}, with a number. */
    @Override
    public IntTerm plus(long other) {
        return plus(of(other));
    }

    /** The difference. */
    public IntTerm minus(IntTerm other) {
        return new IntTerm(Term.apply(Operator.MINUS, term, other.term));
    }

    /** As {@link #minus(IntTerm)}, with a number. */
    @Override
    public IntTerm minus(long other) {
        return minus(of(other));
    }

    /** The product. */
    public IntTerm times(IntTerm other) {
        return new IntTerm(Term.apply(Operator.TIMES, term, other.term));
    }

    /** As {@link #times(IntTerm)}, with a number. */
    @Override
    public IntTerm times(long other) {
        return times(of(other));
    }

    /** The lesser of the two. */
    public IntTerm min(IntTerm other) {
        return new IntTerm(Abbreviations.call(Abbreviations.MIN, term, other.term));
    }

    /** As {@link #min(IntTerm)}, with a number. */
    @Override
    public IntTerm min(long other) {
        return min(of(other));
    }

    /** The greater of the two. */
    public IntTerm max(IntTerm other) {
        return new IntTerm(Abbreviations.call(Abbreviations.MAX, term, other.term));
    }

    /** As {@link #max(IntTerm)}, with a number. */
    @Override
    public IntTerm max(long other) {
        return max(of(other));
    }

    /** The quotient that leaves a remainder that is not negative, unlike Java's. That by zero is some function of this. */
    public IntTerm div(IntTerm other) {
        return new IntTerm(Term.apply(Operator.DIV, term, other.term));
    }

    /** As {@link #div(IntTerm)}, with a number. */
    public IntTerm div(long other) {
        return div(of(other));
    }

    /** The remainder of {@link #div}. That by zero is another function of this. */
    public IntTerm mod(IntTerm other) {
        return new IntTerm(Term.apply(Operator.MOD, term, other.term));
    }

    /** As {@link #mod(IntTerm)}, with a number. */
    public IntTerm mod(long other) {
        return mod(of(other));
    }

    /** The same number as a term of sort Real. */
    public RealTerm toReal() {
        return new RealTerm(term.as(Sort.REAL));
    }

    @Override
    RealTerm numeral(long value) {
        return of(value);
    }

    @Override
    public IntTerm substitute(Map<? extends Expression, ? extends Expression> replacements) {
        return new IntTerm(substituted(replacements));
    }
}
