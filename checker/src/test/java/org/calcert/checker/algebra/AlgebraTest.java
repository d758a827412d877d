package org.calcert.checker.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The algebra against definitions, and against numbers whose values are known by construction. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class AlgebraTest {
    private static final int TOP = Polynomial.TOP;
    private static final Polynomial X = Polynomial.monomial(TOP, 1);
    private static final MathContext DIGITS = new MathContext(120);

    private final Reals reals = new Reals();

    private static Polynomial c(long value) {
        return Polynomial.of(BigInteger.valueOf(value));
    }

    private static Fraction f(long numerator, long denominator) {
        return new Fraction(c(numerator), BigInteger.valueOf(denominator));
    }

    /** Sparse in the top variable, so that the subresultant chain has gaps. */
    private static Polynomial random(Random random, int degree) {
        Polynomial p = Polynomial.ZERO;
        for (int i = 0; i <= degree; i++) {
            Polynomial coefficient = Polynomial.monomial(random.nextInt(2), random.nextInt(2))
                    .multiply(c(2 + random.nextInt(3)))
                    .add(c(random.nextInt(3) - 1));
            p = i == degree || random.nextInt(5) < 2 ? p.add(coefficient.multiply(X.pow(i))) : p;
        }
        return p;
    }

    /** Sylvester's determinant, expanded along its rows over the sets of columns that are used up. */
    private static Polynomial sylvester(Polynomial p, Polynomial q) {
        int m = p.degree(TOP);
        int n = q.degree(TOP);
        Polynomial[] minors = Polynomial.zeros(1 << (m + n));
        minors[0] = Polynomial.ONE;
        for (int used = 0; used < minors.length - 1; used++) {
            int row = Integer.bitCount(used);
            for (int column = row < n ? row : row - n; column < m + n; column++) {
                if ((used >> column & 1) == 0) {
                    Polynomial entry =
                            row < n ? p.coefficient(TOP, column - row) : q.coefficient(TOP, column - row + n);
                    Polynomial term =
                            minors[used].multiply(entry).multiply(c(1 - Integer.bitCount(used >> column) % 2 * 2));
                    minors[used | 1 << column] = minors[used | 1 << column].add(term);
                }
            }
        }
        return minors[minors.length - 1];
    }

    private static void proportional(Polynomial expected, Polynomial actual) {
        assertEquals(expected.primitive(), actual.primitive());
    }

    @Property(seed = "1")
    void resultantsAreSylvesterDeterminants(@ForAll long seed) {
        Random random = new Random(seed);
        int k = Math.max(1, random.nextInt(4));
        Map<Integer, Fraction> power = Map.of(TOP, Fraction.of(X.pow(k)));
        Polynomial p = Fraction.substitute(random(random, 1 + random.nextInt(5 / k)), power)
                .numerator();
        Polynomial q = Fraction.substitute(random(random, 1 + random.nextInt(6 / k)), power)
                .numerator();
        proportional(sylvester(p, q), Resultants.resultant(p, q));
        proportional(sylvester(p, p.derivative(TOP)), Resultants.discriminant(p).multiply(p.leading(TOP)));
        assertTrue(Resultants.resultant(p.multiply(X.add(c(1))), q.multiply(X.add(c(1))))
                .isZero());
    }

    /** Each method on input that would go to another too. Leading coefficients vanish at some of the points. */
    @Property(seed = "7")
    void theMethodsForResultantsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial y = Polynomial.monomial(1, 1);
        Polynomial p = random(random, 1 + random.nextInt(4)).multiply(random.nextBoolean() ? y.add(c(-1)) : c(1));
        Polynomial q = random(random, 1 + random.nextInt(4)).add(y.pow(random.nextInt(6)));
        Polynomial expected = sylvester(p, q);
        proportional(expected, Resultants.euclid(p, q, null)[1]);
        proportional(expected, Resultants.sylvester(p.coefficients, q.coefficients));
        proportional(expected, Resultants.interpolate(p, q));
    }

    /** Euclid's remainders skip degrees at y = 0 and nowhere else, where a wrong sign would spoil the interpolation. */
    @Test
    void aResultantKeepsItsSignAcrossGaps() {
        Polynomial y = Polynomial.monomial(0, 1);
        for (int m = 2; m <= 5; m++) {
            for (int n = 2; n <= 5; n++) {
                Polynomial p = X.pow(m).add(X.pow(m - 1).add(X).multiply(y)).add(c(2));
                Polynomial q =
                        X.pow(n).multiply(c(-3)).add(X.pow(n - 1).multiply(y)).add(c(5));
                proportional(sylvester(p, q), Resultants.interpolate(p, q));
            }
        }
    }

    @Property(seed = "2")
    void ringLaws(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = random(random, random.nextInt(4));
        Polynomial q = random(random, random.nextInt(4));
        Map<Integer, Fraction> point = Map.of(0, f(random.nextInt(9) - 4, 3), 1, Fraction.variable(TOP), TOP, f(5, 2));
        assertEquals(p, p.multiply(q).divide(q));
        assertNotEquals(p, p.add(c(1)));
        assertNotEquals(Polynomial.monomial(0, 1), Polynomial.monomial(1, 1));
        assertEquals(
                p.primitive().multiply(q.primitive()),
                p.multiply(q).multiply(c(-6)).primitive());
        assertEquals(
                p.derivative(0).multiply(q).add(p.multiply(q.derivative(0))),
                p.multiply(q).derivative(0));
        assertEquals(
                Fraction.substitute(p, point)
                        .multiply(Fraction.substitute(q, point).add(Fraction.ONE))
                        .reduced(),
                Fraction.substitute(p.multiply(q).add(p), point).reduced());
    }

    /** An exact number beside its value to 120 digits. */
    private record Known(Fraction exact, BigDecimal value) {
        static Known of(long numerator, long denominator) {
            return new Known(
                    f(numerator, denominator), new BigDecimal(numerator).divide(new BigDecimal(denominator), DIGITS));
        }

        Known plus(Known other) {
            return new Known(exact.add(other.exact), value.add(other.value));
        }

        Known times(Known other) {
            return new Known(exact.multiply(other.exact), value.multiply(other.value, DIGITS));
        }

        int compareTo(Known other) {
            BigDecimal difference = value.subtract(other.value);
            return difference.abs().compareTo(new BigDecimal("1e-90")) < 0 ? 0 : difference.signum();
        }
    }

    private List<Fraction> roots(Fraction p) {
        return reals.roots(reals.trim(p.numerator(), TOP));
    }

    /** The square root of a positive number, as the last root of a polynomial with a needless factor, perhaps. */
    private Known sqrt(Known square, boolean reducible) {
        Fraction p = Fraction.of(X.pow(2)).subtract(square.exact);
        List<Fraction> roots = roots(reducible ? p.multiply(Fraction.of(X.pow(2).add(c(3)))) : p);
        assertEquals(2, roots.size());
        return new Known(roots.get(1), square.value.sqrt(DIGITS));
    }

    /** Numbers in towers in which many are equal in disguise, some dyadic and some very close. */
    private List<Known> numbers(Random random) {
        Known two = sqrt(Known.of(2, 1), random.nextBoolean());
        Known three = sqrt(Known.of(3, 1), random.nextBoolean());
        Known six = sqrt(Known.of(6, 1), random.nextBoolean());
        Known nested = sqrt(Known.of(5, 1).plus(six.times(Known.of(2, 1))), false);
        Known tiny = Known.of(1, 1L << 60).times(Known.of(1, 3L << 40));
        return List.of(
                two,
                three,
                six,
                nested,
                two.plus(three),
                two.times(three),
                two.plus(tiny),
                two.times(Known.of(-1, 1)),
                sqrt(two, false),
                sqrt(two.times(two).times(Known.of(9, 128)), false),
                sqrt(Known.of(1, 9), true),
                Known.of(3, 8),
                Known.of(1, 3),
                Known.of(0, 1),
                Known.of(-1, 2),
                Known.of(1, 1),
                Known.of(-4, 1),
                six.times(Known.of(-1L << 40, 7)),
                two.times(tiny),
                two.times(two),
                two.times(two).plus(tiny));
    }

    @Property(seed = "3", tries = 20)
    void comparisonsAgreeWithDecimals(@ForAll long seed) {
        Random random = new Random(seed);
        List<Known> numbers = new ArrayList<>(numbers(random));
        Collections.shuffle(numbers, random);
        for (Known a : numbers) {
            for (Known b : numbers) {
                assertEquals(a.compareTo(b), reals.compare(a.exact, b.exact), a.value + " " + b.value);
            }
        }
    }

    @Property(seed = "4")
    void theRootsOfAProductAreItsFactorsRoots(@ForAll long seed) {
        Random random = new Random(seed);
        List<Known> numbers = numbers(random);
        Fraction zero = numbers.get(2).exact.subtract(numbers.get(5).exact);
        Set<Integer> used = new HashSet<>();
        Set<Known> expected = new TreeSet<>(Known::compareTo);
        Fraction p = random.nextBoolean() ? f(-3, 1) : Fraction.of(X.pow(2).add(c(1)));
        while (p.numerator().degree(TOP) < 4 && used.size() < 2) {
            Known root = numbers.get(random.nextInt(numbers.size()));
            expected.add(root);
            used.addAll(root.exact.numerator().variables());
            Polynomial factor = Fraction.of(X).subtract(root.exact).numerator();
            p = p.multiply(Fraction.of(factor.pow(1 + random.nextInt(4) / 3)));
        }
        assertRoots(expected, roots(p.add(zero.multiply(Fraction.of(X.pow(9))))));
    }

    @Property(seed = "5")
    void integerPolynomialsWithKnownRoots(@ForAll long seed) {
        Random random = new Random(seed);
        Set<Known> expected = new TreeSet<>(Known::compareTo);
        Polynomial p = c(random.nextBoolean() ? Integer.MAX_VALUE : -1);
        for (int i = random.nextInt(12); i >= 0; i--) {
            long a = (random.nextInt(17) - 8L) << (random.nextInt(6) == 0 ? 30 : 0);
            long b = random.nextInt(8) == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(4);
            if (random.nextInt(3) > 0) {
                p = p.multiply(X.multiply(c(b)).add(c(-a)).pow(1 + random.nextInt(8) / 7));
                expected.add(Known.of(a, b));
            } else if (a != 0) {
                p = p.multiply(X.pow(2).multiply(c(b)).add(c(-a)));
                Stream.of(1, -1)
                        .filter(s -> a > 0)
                        .forEach(s -> expected.add(sqrt(Known.of(a, b), false).times(Known.of(s, 1))));
            }
        }
        assertRoots(expected, roots(Fraction.of(p)));
    }

    private void assertRoots(Set<Known> expected, List<Fraction> roots) {
        assertEquals(expected.size(), roots.size());
        int index = 0;
        for (Known known : expected) {
            Fraction root = roots.get(index++);
            BigInteger scaled = known.value.movePointRight(70).toBigInteger();
            for (int side : new int[] {-2, 2}) {
                Fraction near =
                        new Fraction(Polynomial.of(scaled.add(BigInteger.valueOf(side))), BigInteger.TEN.pow(70));
                assertEquals(side / 2, reals.compare(near, root));
            }
            assertEquals(0, reals.compare(root, known.exact));
        }
    }

    @Property(seed = "6", tries = 500)
    void intervalsHoldEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        int[] ends = random.ints(6, -40, 40).toArray();
        Interval[] intervals = new Interval[3];
        for (int i = 0; i < 3; i++) {
            Arrays.sort(ends, 2 * i, 2 * i + 2);
            intervals[i] = new Interval(BigInteger.valueOf(ends[2 * i]), BigInteger.valueOf(ends[2 * i + 1]));
        }
        Interval sum = Interval.horner(Arrays.copyOf(intervals, 2), intervals[2], 3);
        for (int corner = 0; corner < 8; corner++) {
            int value = 8 * ends[corner & 1] + ends[2 + (corner >> 1 & 1)] * ends[4 + (corner >> 2)];
            assertTrue(
                    8 * sum.low().intValue() <= value && value <= 8 * sum.high().intValue());
        }
    }

    /** With x^4 - 4 as the polynomial of sqrt 2, the factor x^2 + 2 is zero only at conjugates. */
    @Test
    void conjugatesPlayNoPart() {
        Fraction root =
                roots(Fraction.of(X.pow(4).add(c(-4)).multiply(X.add(c(3))))).get(2);
        Fraction square = root.multiply(root);
        Fraction small = new Fraction(Polynomial.ONE, BigInteger.ONE.shiftLeft(400));
        Fraction close = square.subtract(f(2, 1)).add(small);
        assertEquals(1, reals.sign(close.multiply(square.add(f(2, 1))).numerator()));
        assertEquals(
                1,
                roots(square.add(f(2, 1)).multiply(Fraction.of(X).subtract(root)))
                        .size());
        assertEquals(0, reals.compare(square, f(2, 1)));
    }

    /**
     * The number is zero only at the chosen root of a reducible polynomial, so no reduction shows it. The first exact
     * test finds the factor and ends the disguise, so each case needs a test of its own.
     */
    private Fraction hiddenZero() {
        Fraction root = sqrt(Known.of(2, 1), true).exact;
        return root.multiply(root).subtract(f(2, 1));
    }

    @Test
    void aPolynomialWhoseCoefficientsAreAllZeroInDisguiseIsNullified() {
        Fraction p = hiddenZero().multiply(Fraction.of(X.add(c(1))));
        assertTrue(reals.trim(p.numerator(), TOP).isZero());
    }

    @Test
    void aProductWithAZeroInDisguiseIsZero() {
        assertEquals(
                0,
                reals.sign(
                        hiddenZero().multiply(sqrt(Known.of(3, 1), false).exact).numerator()));
    }

    @Test
    void aZeroLeadingCoefficientLeavesTheSignToTheRest() {
        Fraction tiny = new Fraction(Polynomial.ONE, BigInteger.ONE.shiftLeft(400));
        Fraction zero = hiddenZero();
        Fraction product = zero.multiply(sqrt(Known.of(3, 1), false).exact);
        assertEquals(1, reals.sign(product.add(tiny).numerator()));
        assertEquals(0, reals.sign(product.numerator()));
    }

    /** x^n - (c x^(n-1) + c^2 x^(n-2) + ... + c^n) has one positive root, which tends to Kioustelidis' bound 2c. */
    @Test
    void rootsNearTheBoundAreFound() {
        for (int n = 2; n <= 8; n++) {
            for (long c : new long[] {1, 3, 7, 1023, 1024, 1025, 1L << 40}) {
                Polynomial dense = X.pow(n);
                for (int i = 0; i < n; i++) {
                    Polynomial term = X.pow(i).multiply(c(c).pow(n - i)).negate();
                    dense = dense.add(term);
                    List<Fraction> roots = reals.roots(X.pow(n).add(term));
                    assertEquals(0, reals.compare(roots.get(roots.size() - 1), f(c, 1)));
                }
                List<Fraction> roots = reals.roots(dense);
                assertEquals(1, reals.compare(roots.get(roots.size() - 1), f(c, 1)));
            }
        }
    }

    @Test
    void aTowerOfSix() {
        Known root = Known.of(2, 1);
        for (int i = 0; i < 6; i++) {
            root = sqrt(root, false);
        }
        List<Fraction> direct = roots(Fraction.of(X.pow(64).add(c(-2))));
        assertEquals(0, reals.compare(root.exact, direct.get(1)));
        assertEquals(1, reals.compare(root.exact, direct.get(0)));
    }

    /** Mignotte's polynomial, whose two middle roots agree in about 500 bits. */
    @Test
    void closeRootsOfDegreeOneHundred() {
        List<Fraction> roots = roots(
                Fraction.of(X.pow(100).add(X.multiply(c(1000)).add(c(-1)).pow(2).multiply(c(-2)))));
        assertEquals(
                List.of(-1, -1, 1, 1),
                roots.stream().map(root -> reals.compare(root, f(1, 1000))).toList());
    }

    /** The double roots lie between simple ones, and only the tower shows that they are double. */
    @Test
    void multipleRootsAmongSimpleOnes() {
        Known two = sqrt(Known.of(2, 1), true);
        Known three = sqrt(Known.of(3, 1), false);
        Set<Known> expected = new TreeSet<>(Known::compareTo);
        Fraction p = Fraction.ONE;
        for (int i = -2; i <= 2; i++) {
            Known root = three.times(Known.of(i, 3)).plus(two.times(Known.of(i, 1)));
            expected.add(root);
            Polynomial factor = Fraction.of(X).subtract(root.exact).numerator();
            p = p.multiply(Fraction.of(factor.pow(i == 0 || i == 2 ? 1 : 2)));
        }
        assertRoots(expected, roots(p.add(two.times(two).exact).subtract(f(2, 1))));
    }
}
