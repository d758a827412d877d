package org.calcert.solver.frontend.session;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.apfloat.Apfloat;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.IndexedRoot;
import org.jspecify.annotations.Nullable;

/**
 * A real algebraic number in canonical form. Unlike a {@link Real} it never changes and shares nothing with a search,
 * so any thread may use it, and what it prints depends on its value alone.
 *
 * @param coefficients the minimal polynomial by ascending power, coprime, the last positive
 * @param index the number's place among that polynomial's real roots, from 1
 */
public record ExactValue(List<BigInteger> coefficients, int index) implements Comparable<ExactValue> {
    /** An open interval. */
    public record Bounds(Rational lower, Rational upper) {}

    static ExactValue of(Real number) {
        return new ExactValue(List.of(number.minimalPolynomial()), number.rootIndex());
    }

    public static ExactValue of(Rational number) {
        return new ExactValue(List.of(number.numerator().negate(), number.denominator()), 1);
    }

    public static ExactValue of(IndexedRoot root) {
        return of(roots(root.polynomial()).get(root.index() - 1));
    }

    public IndexedRoot asRoot() {
        return Objects.requireNonNull(IndexedRoot.of(minimalPolynomial(), index));
    }

    @Override
    public int compareTo(ExactValue other) {
        return coefficients.equals(other.coefficients)
                ? Integer.compare(index, other.index)
                : number().compareTo(other.number());
    }

    public @Nullable Rational rational() {
        return coefficients.size() == 2 ? Rational.of(coefficients.get(0).negate(), coefficients.get(1)) : null;
    }

    /** The simplest rationals that separate this root from its neighbours. */
    public Bounds bounds() {
        List<Real> roots = roots();
        Real number = roots.get(index - 1);
        return new Bounds(
                Real.simplestBetween(index == 1 ? null : roots.get(index - 2), number),
                Real.simplestBetween(number, index == roots.size() ? null : roots.get(index)));
    }

    public int signum() {
        return number().signum();
    }

    /** The size of the number times 10^places, rounded down. */
    public BigInteger digits(int places) {
        Rational scale = Rational.of(BigInteger.TEN.pow(places));
        for (Real number = number(); ; number.refine()) {
            Rational low = number.lower().abs().multiply(scale).floor();
            if (number.lower().signum() == number.upper().signum()
                    && low.equals(number.upper().abs().multiply(scale).floor())) {
                return low.numerator();
            }
        }
    }

    /** The nearest double. */
    public double toDouble() {
        for (Real number = number(); ; number.refine()) {
            double low = nearest(number.lower());
            if (Double.compare(low, nearest(number.upper())) == 0) {
                return low;
            }
        }
    }

    /** A point halfway between two doubles has fewer digits than are kept here, so it is met exactly. */
    private static double nearest(Rational value) {
        BigDecimal numerator = new BigDecimal(value.numerator());
        return numerator
                .divide(new BigDecimal(value.denominator()), new MathContext(800))
                .doubleValue();
    }

    public Apfloat toApfloat(long digits) {
        return number().toApfloat(digits);
    }

    private Real number() {
        Rational rational = rational();
        return rational != null ? Real.of(rational) : roots().get(index - 1);
    }

    private List<Real> roots() {
        return roots(minimalPolynomial());
    }

    private static List<Real> roots(Polynomial p) {
        return Objects.requireNonNull(new Algebra().roots(p, 0, new Point()));
    }

    private Polynomial minimalPolynomial() {
        return Polynomial.univariate(0, coefficients.toArray(new BigInteger[0]));
    }
}
