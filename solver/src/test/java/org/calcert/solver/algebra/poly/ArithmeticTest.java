package org.calcert.solver.algebra.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.calcert.solver.fuzz.Generators;

class ArithmeticTest {
    @Provide
    Arbitrary<Rational> rationals() {
        return Generators.rationals(500);
    }

    @Provide
    Arbitrary<Rational> shortRationals() {
        return Generators.rationals(6);
    }

    @Provide
    Arbitrary<List<Rational>> points() {
        return Generators.rationals(8).list().ofSize(30);
    }

    /** Now and then in more variables than a packed monomial holds. */
    @Provide
    Arbitrary<Polynomial> polynomials() {
        return Arbitraries.of(0, 1, 2, 3, 4, 4, 4, 30)
                .flatMap(variables -> Generators.polynomials(variables, 3, 14, 500));
    }

    @Property(seed = "1", tries = 2000)
    void rationalsAgreeWithCrossMultiplication(@ForAll("rationals") Rational x, @ForAll("rationals") Rational y) {
        BigInteger left = x.numerator().multiply(y.denominator());
        BigInteger right = y.numerator().multiply(x.denominator());
        BigInteger below = x.denominator().multiply(y.denominator());
        assertFraction(left.add(right), below, x.add(y));
        assertFraction(left.subtract(right), below, x.subtract(y));
        assertFraction(x.numerator().multiply(y.numerator()), below, x.multiply(y));
        assertFraction(x.numerator().pow(3), x.denominator().pow(3), x.pow(3));
        assertEquals(left.compareTo(right), Integer.signum(x.compareTo(y)));
        assertEquals(x, x.add(y).subtract(y));
        assertEquals(x.hashCode(), x.add(y).subtract(y).hashCode());
        assertTrue(x.floor().compareTo(x) <= 0 && x.floor().add(Rational.ONE).compareTo(x) > 0);
        Rational error = Rational.exactly(x.doubleValue()).subtract(x).abs();
        assertTrue(error.compareTo(x.abs().multiply(Rational.of(1, 1L << 51))) <= 0);
    }

    private static void assertFraction(BigInteger numerator, BigInteger denominator, Rational actual) {
        BigInteger gcd = numerator.gcd(denominator);
        assertEquals(numerator.divide(gcd), actual.numerator());
        assertEquals(denominator.divide(gcd), actual.denominator());
    }

    @Property(seed = "2", tries = 300)
    void simplestHasTheLeastDenominator(
            @ForAll("shortRationals") Rational low,
            @ForAll @IntRange(min = 1, max = 3) int top,
            @ForAll @IntRange(min = 1, max = 200) int bottom) {
        Rational high = low.add(Rational.of(top, bottom));
        Rational simplest = Rational.simplestBetween(low, high);
        assertTrue(low.compareTo(simplest) < 0 && simplest.compareTo(high) < 0);
        for (int denominator = 1; denominator < simplest.denominator().intValue(); denominator++) {
            Rational scale = Rational.of(denominator);
            assertTrue(low.multiply(scale).floor().add(Rational.ONE).compareTo(high.multiply(scale)) >= 0);
        }
    }

    @Property(seed = "3", tries = 300)
    void evaluationIsAHomomorphism(
            @ForAll("polynomials") Polynomial p,
            @ForAll("polynomials") Polynomial q,
            @ForAll("points") List<Rational> values) {
        IntFunction<Rational> at = values::get;
        assertEquals(p.evaluate(at).add(q.evaluate(at)), p.add(q).evaluate(at));
        assertEquals(p.evaluate(at).multiply(q.evaluate(at)), p.multiply(q).evaluate(at));
        Polynomial rest = p;
        for (int i : p.variables()) {
            rest = rest.substitute(i, values.get(i));
            assertEquals(p.evaluate(at).signum(), rest.evaluate(at).signum());
        }
        assertTrue(rest.isConstant());
    }

    @Property(seed = "4", tries = 300)
    void ringIdentitiesHold(
            @ForAll("polynomials") Polynomial p,
            @ForAll("polynomials") Polynomial q,
            @ForAll("rationals") Rational factor) {
        Polynomial product = p.multiply(q);
        assertEquals(p.pow(2).subtract(q.pow(2)), p.add(q).multiply(p.subtract(q)));
        assertEquals(p.derivative(1).multiply(q).add(p.multiply(q.derivative(1))), product.derivative(1));
        assertEquals(p, Polynomial.of(p.coefficients(1), 1));
        assertEquals(p.primitive().multiply(q.primitive()), product.primitive());
        if (!q.isConstant()) {
            assertEquals(p, product.divideExactly(q));
            assertNull(product.add(Polynomial.ONE).divideExactly(q));
        }

        RationalPolynomial scaled = RationalPolynomial.of(p).scale(factor);
        RationalPolynomial other = RationalPolynomial.of(p).scale(Rational.ONE.subtract(factor));
        assertEquals(RationalPolynomial.of(p), RationalPolynomial.sum(List.of(scaled, other)));
    }
}
