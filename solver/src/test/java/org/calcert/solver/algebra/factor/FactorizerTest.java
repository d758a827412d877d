package org.calcert.solver.algebra.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.fuzz.Generators;
import org.calcert.solver.work.Work;
import org.junit.jupiter.api.Test;

class FactorizerTest {
    private static final Polynomial X = Polynomial.variable(0);
    private static final Polynomial Y = Polynomial.variable(1);
    private static final Polynomial Z = Polynomial.variable(2);

    @Provide
    Arbitrary<Polynomial> sparse() {
        return nonzero(2);
    }

    @Provide
    Arbitrary<Polynomial> wide() {
        return nonzero(70);
    }

    private static Arbitrary<Polynomial> nonzero(int bits) {
        return Arbitraries.of(1, 2, 3, 4)
                .flatMap(variables -> Generators.polynomials(variables, variables < 3 ? 3 : 1, 4, bits))
                .map(p -> p.isZero() ? Polynomial.ONE : p);
    }

    @Property(tries = 400, seed = "1")
    void recoversKnownIrreducibles(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int variables,
            @ForAll @IntRange(min = 1, max = 3) int count,
            @ForAll @IntRange(min = 1, max = 90) int bits) {
        Random random = new Random(seed);
        Map<Polynomial, Integer> exponents = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            exponents.merge(irreducible(random, variables, bits), 1 + random.nextInt(5) / 3, Integer::sum);
        }
        List<Factor> expected = new ArrayList<>();
        exponents.forEach((p, exponent) -> expected.add(new Factor(p, exponent)));
        assertEquals(expected, Factorizer.factor(product(expected).scale(BigInteger.valueOf(-6))));
    }

    @Property(tries = 500, seed = "2")
    void multipliesBackAndIsMultiplicative(
            @ForAll("sparse") Polynomial first, @ForAll("sparse") Polynomial second, @ForAll("sparse") Polynomial b) {
        Polynomial a = first.multiply(second);
        List<Factor> factors = Factorizer.factor(a.multiply(b));
        assertEquals(a.multiply(b).primitive(), product(factors));
        assertEquals(count(Factorizer.factor(a)) + count(Factorizer.factor(b)), count(factors));
    }

    @Property(tries = 300, seed = "3")
    void gcdScalesAndLeavesCoprimeCofactors(
            @ForAll("wide") Polynomial a,
            @ForAll("wide") Polynomial b,
            @ForAll("wide") Polynomial base,
            @ForAll @IntRange(min = 1, max = 2) int exponent) {
        Polynomial c = base.pow(exponent);
        Polynomial gcd = Gcd.of(a, b);
        assertEquals(gcd, Gcd.of(b, a.subtract(b.multiply(c))));
        assertEquals(gcd.multiply(c).primitive(), Gcd.of(a.multiply(c), b.multiply(c)));
        Polynomial first = a.divideExactly(gcd);
        Polynomial second = b.divideExactly(gcd);
        assertNotNull(first);
        assertNotNull(second);
        assertEquals(Polynomial.ONE, Gcd.of(first, second));
    }

    @Test
    void constantsHaveNoFactors() {
        assertEquals(List.of(), Factorizer.factor(Polynomial.ZERO));
        assertEquals(List.of(), Factorizer.factor(Polynomial.constant(-12)));
        assertEquals(Polynomial.ZERO, Gcd.of(Polynomial.ZERO, Polynomial.ZERO));
        assertEquals(X, Gcd.of(Polynomial.ZERO, X.scale(BigInteger.valueOf(-2))));
        assertEquals(Polynomial.ONE, Gcd.of(Polynomial.constant(4), X.scale(BigInteger.TWO)));
    }

    @Test
    void cyclotomicFactorsMatchTheDivisors() {
        for (int n = 1; n <= 60; n++) {
            int divisors = 0;
            for (int d = 1; d <= n; d++) {
                divisors += n % d == 0 ? 1 : 0;
            }
            for (Polynomial base : List.of(Polynomial.ONE, Y)) {
                Polynomial p = X.pow(n).subtract(base.pow(n));
                List<Factor> factors = Factorizer.factor(p);
                assertEquals(divisors, factors.size());
                assertEquals(p.primitive(), product(factors));
            }
        }
    }

    @Test
    void swinnertonDyerPolynomialsAreRecombinedWithinABudget() {
        Polynomial large = swinnertonDyer(2, 3, 5, 7, 11, 13);
        assertEquals(List.of(new Factor(large, 1)), Work.within(50_000_000, () -> Factorizer.factor(large)));
        assertFactors(swinnertonDyer(2, 3, 5, 7, 11), swinnertonDyer(2, 3, 5, 13), swinnertonDyer(3, 7, 17));
    }

    @Test
    void survivesThePrimesThatItUses() {
        Polynomial primes = Polynomial.ONE;
        Field field = Field.first();
        for (int i = 0; i < 12; i++) {
            primes = primes.scale(field.modulus);
            field = field.next();
        }
        Polynomial cubic = X.pow(3).add(Polynomial.constant(2));
        assertFactors(
                cubic,
                cubic.add(primes.multiply(X).scale(BigInteger.TWO)),
                primes.multiply(X).add(Polynomial.ONE));
        assertFactors(
                X.add(Y), X.add(Y).add(primes), primes.multiply(X).multiply(Y).add(Z));
        Polynomial hidden = primes.multiply(X).multiply(Y).add(Polynomial.ONE);
        assertEquals(hidden, Gcd.of(hidden.multiply(X.add(Y)), hidden.multiply(X.subtract(Y))));
    }

    @Test
    void handlesHundredsOfVariables() {
        Polynomial even = Polynomial.ONE;
        Polynomial odd = Polynomial.ONE;
        for (int i = 0; i < 100; i++) {
            even = even.add(Polynomial.variable(2 * i));
            odd = odd.add(Polynomial.variable(2 * i + 1).pow(2));
        }
        assertFactors(even, odd);
    }

    @Test
    void stopsWhenTheBudgetEnds() {
        Polynomial hard = swinnertonDyer(2, 3, 5, 7, 11, 13, 17);
        assertNull(Work.within(5_000_000, () -> Factorizer.factor(hard)));
    }

    private static void assertFactors(Polynomial... irreducibles) {
        List<Factor> expected = List.of(irreducibles).stream()
                .map(Polynomial::primitive)
                .sorted()
                .map(p -> new Factor(p, 1))
                .toList();
        assertEquals(expected, Factorizer.factor(product(expected)));
    }

    /** The minimal polynomial of the sum of the primes' square roots, which splits modulo every prime. */
    private static Polynomial swinnertonDyer(int... primes) {
        Polynomial p = X;
        for (int prime : primes) {
            Polynomial square = Polynomial.constant(prime);
            Polynomial rational = Polynomial.ZERO;
            Polynomial radical = Polynomial.ZERO;
            Polynomial[] coefficients = p.coefficients(0);
            for (int i = coefficients.length - 1; i >= 0; i--) {
                Polynomial next =
                        rational.multiply(X).add(radical.multiply(square)).add(coefficients[i]);
                radical = radical.multiply(X).add(rational);
                rational = next;
            }
            p = rational.pow(2).subtract(radical.pow(2).multiply(square));
        }
        return p;
    }

    /**
     * Irreducible by Eisenstein's criterion at 2. It has no content because one coefficient is constant, while the
     * leading one may be any polynomial that is not zero modulo 2.
     */
    private static Polynomial irreducible(Random random, int variables, int bits) {
        int main = random.nextInt(variables);
        int degree = 1 + random.nextInt(variables == 1 ? 12 : 3);
        Polynomial p = Polynomial.constant(2 + 4L * random.nextInt(50));
        for (int i = 1; i <= degree; i++) {
            Polynomial coefficient = arbitrary(random, variables, bits).coefficients(main)[0];
            coefficient =
                    i < degree || coefficient.isZero() ? coefficient.scale(BigInteger.TWO) : coefficient.primitive();
            if (i == degree && coefficient.isZero()) {
                coefficient = Polynomial.ONE;
            }
            p = p.add(coefficient.multiply(Polynomial.variable(main).pow(i)));
        }
        return p.primitive();
    }

    private static Polynomial arbitrary(Random random, int variables, int bits) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
            Monomial monomial = Monomial.ONE;
            for (int degree = random.nextInt(4); degree > 0; degree--) {
                monomial = monomial.multiply(Monomial.of(random.nextInt(variables)));
            }
            BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
            builder.add(random.nextBoolean() ? size : size.negate(), monomial);
        }
        Polynomial p = builder.build();
        return p.isZero() ? Polynomial.ONE : p;
    }

    private static Polynomial product(List<Factor> factors) {
        Polynomial product = Polynomial.ONE;
        for (Factor factor : factors) {
            product = product.multiply(factor.polynomial().pow(factor.exponent()));
        }
        return product;
    }

    private static int count(List<Factor> factors) {
        return factors.stream().mapToInt(Factor::exponent).sum();
    }
}
