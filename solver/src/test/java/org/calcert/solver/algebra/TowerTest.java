package org.calcert.solver.algebra;

import static org.calcert.solver.algebra.RandomPolynomials.polynomial;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Work;

/** Signs and roots over nested radicals, whose values Apfloat computes on its own. */
class TowerTest {
    private static final long DIGITS = 200;
    private static final Apfloat NEGLIGIBLE = new Apfloat("1e-100");
    private static final Polynomial X = Polynomial.variable(0);
    private static final Polynomial Y = Polynomial.variable(1);
    private static final Polynomial Z = Polynomial.variable(2);

    private Algebra algebra = new Algebra();
    private Point point = new Point();
    private final List<Apfloat> values = new ArrayList<>();

    private static Polynomial number(long value) {
        return Polynomial.constant(value);
    }

    private Apfloat value(Polynomial p) {
        Apfloat sum = Apfloat.ZERO;
        for (int term = 0; term < p.termCount(); term++) {
            Apfloat product = new Apfloat(p.coefficient(term), DIGITS);
            for (int i = 0; i < p.monomial(term).size(); i++) {
                Apfloat base = values.get(p.monomial(term).variable(i));
                product =
                        product.multiply(ApfloatMath.pow(base, p.monomial(term).exponent(i)));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    private static int sign(Apfloat value) {
        return ApfloatMath.abs(value).compareTo(NEGLIGIBLE) < 0 ? 0 : value.signum();
    }

    /** Small radicands make many of the radicals depend on each other, so definitions are often reducible. */
    private void buildTower(Random random, int height) {
        algebra = new Algebra();
        point = new Point();
        values.clear();
        while (values.size() < height) {
            int variable = values.size();
            Polynomial radicand = polynomial(random, random.nextInt(variable + 1), 2, 1 + random.nextInt(2), 2);
            Polynomial scale = random.nextInt(3) == 0 ? polynomial(random, variable, 1, 2, 2) : Polynomial.ONE;
            if (sign(value(radicand)) * sign(value(scale)) > 0) {
                int degree = random.nextInt(6) == 0 ? 3 : 2;
                Polynomial p = Polynomial.variable(variable)
                        .pow(degree)
                        .multiply(scale)
                        .subtract(radicand);
                List<Real> roots = algebra.roots(p, variable, point);
                assertEquals(degree == 2 ? 2 : 1, roots.size());
                int index = random.nextInt(roots.size());
                Apfloat size = ApfloatMath.root(value(radicand).divide(value(scale)), degree);
                values.add(index == 0 && degree == 2 ? size.negate() : size);
                point.set(variable, roots.get(index));
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void signsAgreeWithApfloat(@ForAll long seed) {
        Random random = new Random(seed);
        int height = 1 + random.nextInt(6);
        buildTower(random, height);
        for (int round = 0; round < 10; round++) {
            Polynomial p = polynomial(random, height, 2, 2 + random.nextInt(2), 1);
            assertEquals(sign(value(p)), algebra.sign(p, point));
            BigInteger scale = BigInteger.TEN.pow(50);
            BigInteger near = value(p.scale(scale)).truncate().toBigInteger();
            Polynomial close = p.scale(scale).subtract(Polynomial.constant(near));
            assertEquals(sign(value(close)), algebra.sign(close, point));
        }
    }

    @Property(seed = "2", tries = 150)
    void plantedRootsAreFoundOnceEach(@ForAll long seed) {
        Random random = new Random(seed);
        int height = 1 + random.nextInt(4);
        buildTower(random, height);
        Polynomial x = Polynomial.variable(height);
        Polynomial p =
                random.nextBoolean() ? Polynomial.ONE : x.pow(2).add(X.pow(2)).pow(1 + random.nextInt(2));
        List<Polynomial> planted = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            Polynomial root = polynomial(random, random.nextInt(height + 1), 2, 1 + random.nextInt(2), 2);
            p = p.multiply(x.subtract(root).pow(random.nextInt(3) == 0 ? 2 : 1));
            if (planted.stream().allMatch(other -> sign(value(other.subtract(root))) != 0)) {
                planted.add(root);
            }
        }
        planted.sort((a, b) -> sign(value(a.subtract(b))));
        List<Real> roots = algebra.roots(p, height, point);
        assertEquals(planted.size(), roots.size());
        for (int i = 0; i < roots.size(); i++) {
            point.set(height, roots.get(i));
            for (int j = 0; j < roots.size(); j++) {
                Polynomial linear = x.subtract(planted.get(j));
                if (random.nextBoolean()) {
                    assertEquals(Integer.compare(i, j), algebra.sign(linear, point));
                }
                Real other = algebra.roots(linear, height, point).get(0);
                assertEquals(Integer.compare(i, j), Integer.signum(roots.get(i).compareTo(other)));
            }
            assertEquals(0, sign(roots.get(i).toApfloat(DIGITS).subtract(value(planted.get(i)))));
        }
    }

    @Property(seed = "3", tries = 100)
    void minimalPolynomialAndIndexNameTheSameNumber(@ForAll long seed) {
        Random random = new Random(seed);
        int height = 1 + random.nextInt(4);
        buildTower(random, height);
        Real top = point.get(height - 1);
        Polynomial minimal = Polynomial.univariate(0, top.minimalPolynomial());
        assertEquals(minimal, algebra.factors(minimal).get(0).polynomial());
        List<Real> roots = new Algebra().roots(minimal, 0, new Point());
        for (int i = 0; i < roots.size(); i++) {
            boolean inside = roots.get(i).compareTo(Real.of(top.lower())) >= 0
                    && roots.get(i).compareTo(Real.of(top.upper())) <= 0;
            assertEquals(i + 1 == top.rootIndex(), inside);
        }
        Real named = roots.get(top.rootIndex() - 1);
        assertEquals(0, sign(named.toApfloat(DIGITS).subtract(values.get(height - 1))));
        assertEquals(0, named.compareTo(top));
    }

    @Property(seed = "4", tries = 60)
    void anInterruptedQueryLeavesEverythingUsable(@ForAll long seed) {
        Random random = new Random(seed);
        buildTower(random, 3);
        Polynomial root = polynomial(random, 3, 2, 3, 2);
        Polynomial linear = Polynomial.variable(3).subtract(root);
        Apfloat found = null;
        for (long budget = 1; found == null; budget += 1 + budget / 4) {
            found = Work.within(budget, () -> {
                point.set(3, algebra.roots(linear.pow(2), 3, point).get(0));
                assertEquals(0, algebra.sign(linear, point));
                return point.get(3).toApfloat(DIGITS);
            });
        }
        assertEquals(0, sign(found.subtract(value(root))));
    }

    private void setSquareRootsOfTwo() {
        point.set(0, algebra.roots(X.pow(2).subtract(number(2)), 0, point).get(1));
        point.set(1, algebra.roots(Y.pow(4).subtract(number(4)), 1, point).get(1));
    }

    @Example
    void aConjugateThatNullifiesDoesNotLoseTheRoot() {
        setSquareRootsOfTwo();
        Polynomial p = X.add(Y).multiply(Z.pow(2).subtract(X));
        Real root = algebra.roots(p, 2, point).get(1);
        assertArrayEquals(
                Arrays.stream(new long[] {-2, 0, 0, 0, 1})
                        .mapToObj(BigInteger::valueOf)
                        .toArray(),
                root.minimalPolynomial());
        assertEquals(2, root.rootIndex());
        assertNull(algebra.roots(X.subtract(Y).multiply(Z.add(X)), 2, point));
    }

    @Example
    void rootsOfConjugatesAreNotReported() {
        setSquareRootsOfTwo();
        assertEquals(List.of(), algebra.roots(Z.pow(2).add(X), 2, point));
    }

    @Example
    void aVanishingLeadingCoefficientLowersTheDegree() {
        setSquareRootsOfTwo();
        Polynomial p = X.subtract(Y)
                .multiply(Z.pow(3))
                .add(X.multiply(Z).multiply(number(3)))
                .subtract(Y);
        assertEquals(List.of(Real.of(Rational.of(1, 3))), algebra.roots(p, 2, point));
    }

    @Example
    void aRationalInDisguiseIsRefinedComparedAndRecognized() {
        setSquareRootsOfTwo();
        Rational hidden = Rational.of(123_456_789_012_345L, 1L << 48);
        Polynomial p = X.multiply(Z).scale(hidden.denominator()).subtract(Y.scale(hidden.numerator()));
        Real root = algebra.roots(p, 2, point).get(0);
        assertTrue(!root.isRational());
        assertNotNull(root.toApfloat(DIGITS));
        assertEquals(0, root.compareTo(Real.of(hidden)));
        assertEquals(hidden, root.exactRational());
        Rational above = hidden.add(Rational.of(1, Long.MAX_VALUE).pow(2));
        assertEquals(Rational.simplestBetween(hidden, above), Real.simplestBetween(root, Real.of(above)));
    }

    @Example
    void rootsTooCloseForTheFirstPrecisionAreSeparated() {
        setSquareRootsOfTwo();
        Polynomial scaled = Z.subtract(X).scale(BigInteger.TEN.pow(80));
        Polynomial p = scaled.pow(2).subtract(Y).multiply(Z.subtract(number(1))).multiply(Z.subtract(Y));
        List<Real> roots = algebra.roots(p, 2, point);
        assertEquals(4, roots.size());
        assertEquals(0, roots.get(0).compareTo(Real.of(Rational.ONE)));
        assertEquals(0, roots.get(2).compareTo(point.get(0)));
    }
}
