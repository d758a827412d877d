package org.calcert.solver.algebra.enclosure;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/**
 * Interval arithmetic at one precision, for the enclosures that it has made itself. Each result is widened by more than
 * the rules for transcendental functions allow a checker to be off, so what is decided here, a checker decides too.
 */
public abstract sealed class Arithmetic permits FloatArithmetic, DecimalArithmetic {
    /** The least precision, which is that of doubles. */
    public static final int DOUBLE = 53;

    /** How far a rational, a product, a quotient or a root is widened, in units of the last place. */
    static final int PLAIN_SLACK = 16;

    /** Likewise the value of a function. */
    static final int FUNCTION_SLACK = 2048;

    /** The arithmetic with this many bits, at least {@link #DOUBLE}. */
    public static Arithmetic of(int precision) {
        return precision == DOUBLE ? new FloatArithmetic() : new DecimalArithmetic(precision);
    }

    public abstract int precision();

    /** Null stands for an infinite end. */
    public abstract Enclosure between(@Nullable Rational lower, @Nullable Rational upper);

    public Enclosure whole() {
        return between(null, null);
    }

    public Enclosure number(Rational value) {
        return between(value, value);
    }

    public Enclosure number(double value) {
        return number(Rational.exactly(value));
    }

    /** Refines the number as far as the precision asks. */
    public Enclosure number(Real value) {
        while (!value.isRational() && !isNarrow(value.lower(), value.upper())) {
            value.refine();
        }
        return value.isRational() ? number(value.rational()) : between(value.lower(), value.upper());
    }

    private boolean isNarrow(Rational lower, Rational upper) {
        Rational tolerance = Rational.dyadic(BigInteger.ONE, -precision());
        return upper.subtract(lower).compareTo(lower.abs().multiply(tolerance)) <= 0;
    }

    public abstract Enclosure negate(Enclosure a);

    public abstract Enclosure times(Enclosure a, Enclosure b);

    /** For a positive exponent. */
    public abstract Enclosure power(Enclosure a, int exponent);

    /** The whole line if it holds 0. */
    public abstract Enclosure inverse(Enclosure a);

    /** The sum of the first few products a[i]·b[i], each of which stands for so many factors at most. */
    public abstract Enclosure sum(Enclosure[] a, Enclosure[] b, int count, int factors);

    /** a + b·c. */
    public Enclosure plusTimes(Enclosure a, Enclosure b, Enclosure c) {
        return sum(new Enclosure[] {a, b}, new Enclosure[] {one(), c}, 2, 2);
    }

    public abstract Enclosure one();

    /** The intersection of two that hold one number. */
    public abstract Enclosure meet(Enclosure a, Enclosure b);

    public abstract Enclosure hull(Enclosure a, Enclosure b);

    /** Of one without negative numbers. */
    public abstract Enclosure squareRoot(Enclosure a);

    public abstract Enclosure pi();

    /** Of exp, log or an inverse of one argument, inside its domain. */
    public abstract Enclosure monotone(Elementary function, Enclosure a);

    /** Of sin or cos. */
    public abstract Enclosure wave(Elementary function, Enclosure a);

    /** The hull of the angles of the four corners of a bounded rectangle that does not meet the negative x-axis. */
    public abstract Enclosure angle(Enclosure y, Enclosure x);
}
