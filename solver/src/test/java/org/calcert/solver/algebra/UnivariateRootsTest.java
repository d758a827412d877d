package org.calcert.solver.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.fuzz.Generators;

class UnivariateRootsTest {
    private static final Polynomial X = Polynomial.variable(0);

    private static List<Real> roots(Polynomial p) {
        return new Algebra().roots(p, 0, new Point());
    }

    private static int signAt(Polynomial p, Rational x) {
        return p.evaluate(variable -> x).signum();
    }

    /** Sturm's theorem, which shares nothing with Descartes' rule. */
    private static int countRoots(Polynomial p) {
        int count = 0;
        Polynomial a = p;
        Polynomial b = p.derivative(0);
        while (!b.isZero()) {
            count += (a.degree(0) - b.degree(0)) % 2 * a.leadingSign() * b.leadingSign();
            Polynomial rest = a;
            while (!rest.isZero() && rest.degree(0) >= b.degree(0)) {
                BigInteger factor = rest.coefficient(0).multiply(BigInteger.valueOf(b.leadingSign()));
                Polynomial term = Polynomial.of(factor, Monomial.of(0, rest.degree(0) - b.degree(0)));
                rest = rest.scale(b.coefficient(0).abs()).subtract(term.multiply(b));
            }
            a = b;
            b = rest.divideCoefficients(rest.content().negate());
        }
        return count;
    }

    private static void assertIsolated(Polynomial p, List<Real> roots) {
        for (int i = 0; i < roots.size(); i++) {
            Real root = roots.get(i);
            assertTrue(i == 0 || roots.get(i - 1).compareTo(root) < 0);
            Polynomial minimal = Polynomial.univariate(0, root.minimalPolynomial());
            assertTrue(p.divideExactly(minimal) != null);
            assertEquals(minimal.degree(0) == 1, root.isRational());
            for (int round = 0; round < 3 && !root.isRational(); round++) {
                assertEquals(-1, signAt(minimal, root.lower()) * signAt(minimal, root.upper()));
                root.refine();
            }
        }
    }

    @Provide
    Arbitrary<List<Polynomial>> factors() {
        return Generators.univariates(0, 1, 6, 100).list().ofMinSize(1).ofMaxSize(3);
    }

    @Provide
    Arbitrary<Polynomial> monic() {
        return Generators.polynomials(1, 3, 4, 65).map(p -> p.add(X.pow(4)));
    }

    @Provide
    Arbitrary<Polynomial> multivariate() {
        return Arbitraries.of(1, 2, 5, 13).flatMap(variables -> Generators.polynomials(variables, 2, 6, 500));
    }

    @Provide
    Arbitrary<List<Rational>> points() {
        return Generators.rationals(12).list().ofSize(13);
    }

    @Property(seed = "1", tries = 150)
    void everyRootIsIsolated(
            @ForAll("factors") List<Polynomial> factors,
            @ForAll boolean repeated,
            @ForAll @IntRange(min = -150, max = 150) int shift) {
        Polynomial p = factors.stream().reduce(repeated ? factors.get(0) : Polynomial.ONE, Polynomial::multiply);
        // A slight shift splits multiple roots into very close ones, real or not.
        p = shift <= 0 ? p : p.scale(BigInteger.ONE.shiftLeft(shift)).add(X.pow(2));
        if (!p.isZero()) {
            List<Real> roots = roots(p);
            assertEquals(countRoots(p), roots.size());
            assertIsolated(p, roots);
        }
    }

    @Example
    void mignottesCloseRootsAreSeparated() {
        Polynomial linear = X.scale(BigInteger.TEN.pow(12)).subtract(Polynomial.ONE);
        Polynomial p = X.pow(40).subtract(linear.pow(2).scale(BigInteger.TWO));
        assertEquals(4, roots(p).size());
        assertIsolated(p, roots(p));
    }

    @Example
    void chebyshevRootsAreCosines() {
        int n = 101;
        Polynomial previous = Polynomial.ONE;
        Polynomial p = X;
        for (int i = 1; i < n; i++) {
            Polynomial next = p.multiply(X).scale(BigInteger.TWO).subtract(previous);
            previous = p;
            p = next;
        }
        List<Real> roots = roots(p);
        assertEquals(n, roots.size());
        for (int i = 0; i < n; i++) {
            assertEquals(-Math.cos(Math.PI * (i + 0.5) / n), roots.get(i).doubleValue(), 1e-15);
        }
    }

    @Example
    void rootsBeyondTheRangeOfDoublesAreOrdered() {
        BigInteger huge = BigInteger.ONE.shiftLeft(3001);
        Polynomial p = X.pow(2)
                .subtract(Polynomial.constant(huge))
                .multiply(X.pow(2).scale(huge).subtract(Polynomial.ONE));
        List<Real> roots = roots(p);
        assertEquals(4, roots.size());
        assertIsolated(p, roots);
        assertEquals(Rational.ONE, Real.simplestBetween(roots.get(2), roots.get(3)));
        assertEquals(
                -1, Integer.signum(roots.get(2).compareTo(Real.of(Rational.of(2).pow(-1500)))));
        assertEquals(
                1, Integer.signum(roots.get(2).compareTo(Real.of(Rational.of(2).pow(-1501)))));
    }

    @Property(seed = "2", tries = 150)
    void sharedRootsCompareEqualAndSamplesSeparateTheRest(
            @ForAll("monic") Polynomial shared, @ForAll("monic") Polynomial a, @ForAll("monic") Polynomial b) {
        Polynomial p = shared.multiply(a);
        Polynomial q = shared.multiply(b);
        TreeSet<Real> union = new TreeSet<>(roots(p));
        union.addAll(roots(q));
        assertEquals(countRoots(p.multiply(q)), union.size());
        List<Real> bounds = new ArrayList<>(union);
        for (int i = 0; i <= bounds.size(); i++) {
            Real low = i == 0 ? null : bounds.get(i - 1);
            Real high = i == bounds.size() ? null : bounds.get(i);
            Rational sample = Real.simplestBetween(low, high);
            assertTrue(low == null || low.compareTo(Real.of(sample)) < 0);
            assertTrue(high == null || high.compareTo(Real.of(sample)) > 0);
            Stream.of(low, high).filter(Objects::nonNull).forEach(Real::refine);
            assertEquals(sample, Real.simplestBetween(low, high));
        }
    }

    @Property(seed = "3", tries = 300)
    void signsAtRationalsAreExactEvenNextToZero(
            @ForAll("multivariate") Polynomial p, @ForAll("points") List<Rational> values) {
        Point point = new Point();
        for (int variable : p.variables()) {
            point.set(variable, Real.of(values.get(variable)));
        }
        Rational value = p.evaluate(variable -> point.get(variable).rational());
        Algebra algebra = new Algebra();
        assertEquals(value.signum(), algebra.sign(p, point));
        for (int offset = -1; offset <= 1; offset++) {
            Polynomial constant = Polynomial.constant(BigInteger.valueOf(offset).subtract(value.numerator()));
            assertEquals(offset, algebra.sign(p.scale(value.denominator()).add(constant), point));
        }
    }

    @Example
    void rootsDependOnlyOnThePolynomialsOtherVariables() {
        Algebra algebra = new Algebra();
        Polynomial p = X.pow(2).subtract(Polynomial.variable(1_000_000));
        Point point = new Point();
        point.set(1_000_000, Real.of(Rational.of(2)));
        List<Real> roots = algebra.roots(p, 0, point);
        point.set(0, roots.get(0));
        point.set(7, Real.ZERO);
        point.set(1_000_000, Real.of(Rational.of(4, 2)));
        assertSame(roots, algebra.roots(p, 0, point));
        assertEquals(1, algebra.cacheHits());
    }

    @Property(seed = "4", tries = 20)
    void aPointBehavesLikeAMap(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = new Point();
        Map<Integer, Real> expected = new HashMap<>();
        for (int step = 0; step < 1000; step++) {
            int variable = random.nextInt(200) * 4096;
            assertEquals(expected.get(variable), point.get(variable));
            if (random.nextInt(3) == 0) {
                expected.put(variable, Real.of(Rational.of(step)));
                point.set(variable, expected.get(variable));
            } else {
                expected.remove(variable);
                point.unset(variable);
            }
        }
    }
}
