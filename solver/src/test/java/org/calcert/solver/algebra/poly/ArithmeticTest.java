package org.calcert.solver.algebra.poly;

import static org.calcert.solver.algebra.RandomPolynomials.bits;
import static org.calcert.solver.algebra.RandomPolynomials.integer;
import static org.calcert.solver.algebra.RandomPolynomials.polynomial;
import static org.calcert.solver.algebra.RandomPolynomials.rational;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArithmeticTest {
    @Property(seed = "1", tries = 2000)
    void rationalsAgreeWithCrossMultiplication(@ForAll long seed) {
        Random random = new Random(seed);
        Rational x = rational(random, bits(random));
        Rational y = rational(random, bits(random));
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
    void simplestHasTheLeastDenominator(@ForAll long seed) {
        Random random = new Random(seed);
        Rational low = rational(random, 6);
        Rational high = low.add(Rational.of(1 + random.nextInt(3), 1 + random.nextInt(200)));
        Rational simplest = Rational.simplestBetween(low, high);
        assertTrue(low.compareTo(simplest) < 0 && simplest.compareTo(high) < 0);
        for (int denominator = 1; denominator < simplest.denominator().intValue(); denominator++) {
            Rational scale = Rational.of(denominator);
            assertTrue(low.multiply(scale).floor().add(Rational.ONE).compareTo(high.multiply(scale)) >= 0);
        }
    }

    @Property(seed = "3", tries = 300)
    void evaluationIsAHomomorphism(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = random.nextInt(8) == 0 ? 30 : random.nextInt(5);
        Polynomial p = polynomial(random, variables, 3, random.nextInt(12), bits(random));
        Polynomial q = polynomial(random, variables, 3, random.nextInt(12), bits(random));
        Rational[] values = new Rational[variables];
        for (int i = 0; i < variables; i++) {
            values[i] = rational(random, variables < 5 ? 1 + random.nextInt(20) : 2);
        }
        IntFunction<Rational> at = variable -> values[variable];
        assertEquals(p.evaluate(at).add(q.evaluate(at)), p.add(q).evaluate(at));
        assertEquals(p.evaluate(at).multiply(q.evaluate(at)), p.multiply(q).evaluate(at));
        Polynomial rest = p;
        for (int i = 0; i < variables; i++) {
            rest = rest.substitute(i, values[i]);
            assertEquals(p.evaluate(at).signum(), rest.evaluate(at).signum());
        }
        assertTrue(rest.isConstant());
    }

    @Property(seed = "4", tries = 300)
    void ringIdentitiesHold(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = random.nextInt(8) == 0 ? 30 : random.nextInt(5);
        Polynomial p = polynomial(random, variables, 3, random.nextInt(15), bits(random));
        Polynomial q = polynomial(random, variables, 3, random.nextInt(15), bits(random));
        Polynomial product = p.multiply(q);
        assertEquals(p.pow(2).subtract(q.pow(2)), p.add(q).multiply(p.subtract(q)));
        assertEquals(p.derivative(1).multiply(q).add(p.multiply(q.derivative(1))), product.derivative(1));
        assertEquals(p, Polynomial.of(p.coefficients(1), 1));
        assertEquals(p.primitive().multiply(q.primitive()), product.primitive());
        if (!q.isConstant()) {
            assertEquals(p, product.divideExactly(q));
            assertNull(product.add(Polynomial.ONE).divideExactly(q));
        }
        Rational factor = Rational.of(integer(random, 70), BigInteger.valueOf(360));
        RationalPolynomial scaled = RationalPolynomial.of(p).scale(factor);
        RationalPolynomial other = RationalPolynomial.of(p).scale(Rational.ONE.subtract(factor));
        assertEquals(RationalPolynomial.of(p), RationalPolynomial.sum(List.of(scaled, other)));
    }
}
