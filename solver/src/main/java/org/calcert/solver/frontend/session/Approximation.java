package org.calcert.solver.frontend.session;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.search.inexact.InexactModel;

/** A number that is known only to lie between two rationals. */
public record Approximation(Rational lower, Rational upper) {
    /** The precision goes up to this many bits, or to four times what the digits need, before a term is given up. */
    private static final int PATIENT_BITS = 2000;

    private static final int SPARE_BITS = 12;

    /** Within a fraction of the last of so many decimal places. Throws {@link Limits.Exceeded} if it stays wider. */
    static Approximation of(InexactModel model, RationalPolynomial p, int places) {
        int bits = (int) (places / Math.log10(2)) + SPARE_BITS;
        Rational tolerance = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(places + 1));
        for (int precision = Arithmetic.DOUBLE;
                precision <= Math.max(PATIENT_BITS, 4 * bits);
                precision = 2 * precision + bits) {
            Enclosure range = model.telling(precision).range(p);
            Rational lower = range.lowest();
            Rational upper = range.highest();
            if (lower != null && upper != null && upper.subtract(lower).compareTo(tolerance) < 0) {
                return new Approximation(lower, upper);
            }
        }
        throw undetermined();
    }

    /** The truth of an inexact literal. Throws likewise. */
    static boolean holds(InexactModel model, Literal literal) {
        for (int precision = Arithmetic.DOUBLE; precision <= PATIENT_BITS; precision *= 4) {
            int truth = model.telling(precision).truth(literal);
            if (truth != 0) {
                return truth > 0;
            }
        }
        throw undetermined();
    }

    private static Limits.Exceeded undetermined() {
        return new Limits.Exceeded(
                "the value of a transcendental term is open, too large, or not decided by any precision tried");
    }

    /** For a whole number, which is the only one in its enclosure. */
    public ExactValue whole() {
        return ExactValue.of(upper.floor());
    }

    /** The midpoint, rounded to so many places. */
    public BigDecimal decimal(int places) {
        Rational middle = lower.add(upper).divide(Rational.of(2));
        return new BigDecimal(middle.numerator())
                .divide(new BigDecimal(middle.denominator()), places, RoundingMode.HALF_EVEN);
    }
}
