package org.calcert.checker.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges hold the exact results, and are as narrow as the rules promise. */
class RangeTest {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Random random = new Random(24);
    private final Elementary coarse = new Elementary(53);
    private final Elementary fine = new Elementary(200);

    /** An end, or null if it is infinite. */
    private static BigDecimal end(Range range, boolean upper) {
        if (range instanceof DoubleRange doubles) {
            double end = upper ? doubles.high() : doubles.low();
            return Double.isInfinite(end) ? null : new BigDecimal(end);
        }
        Dyadic end = upper ? ((DyadicRange) range).high() : ((DyadicRange) range).low();
        if (end.isInfinite()) {
            return null;
        }
        BigDecimal power = end.exponent() < 0 ? new BigDecimal("0.5").pow(-end.exponent()) : TWO.pow(end.exponent());
        return new BigDecimal(end.mantissa()).multiply(power);
    }

    private static void assertHolds(Range range, BigDecimal value) {
        assertTrue(end(range, false) == null || end(range, false).compareTo(value) <= 0, () -> range + " " + value);
        assertTrue(end(range, true) == null || end(range, true).compareTo(value) >= 0, () -> range + " " + value);
    }

    private static double width(Range range) {
        return end(range, true).subtract(end(range, false)).doubleValue();
    }

    private static Range of(Elementary arithmetic, BigDecimal value) {
        int scale = Math.max(0, value.scale());
        return arithmetic.precision.of(value.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
    }

    /** A double, exactly. */
    private static Range point(Elementary arithmetic, double value) {
        int shift = 52 - Math.getExponent(value);
        return arithmetic.precision.of((long) Math.scalb(value, shift), 1).scale(-shift);
    }

    private static Range between(Elementary arithmetic, double low, double high) {
        return arithmetic.precision.between(
                Double.isInfinite(low) ? null : point(arithmetic, low),
                Double.isInfinite(high) ? null : point(arithmetic, high));
    }

    private BigDecimal number() {
        int size = random.nextInt(4) == 0 ? random.nextInt(700) - 350 : random.nextInt(6);
        return random.nextInt(6) == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(random.nextInt(2001) - 1000, size);
    }

    /** Holds the number, often at an end, and is sometimes unbounded. */
    private Range around(Elementary arithmetic, BigDecimal member) {
        Range range = of(arithmetic, member).hull(of(arithmetic, random.nextBoolean() ? member : number()));
        return arithmetic.precision.between(
                random.nextInt(8) == 0 ? null : range, random.nextInt(8) == 0 ? null : range);
    }

    @ParameterizedTest
    @ValueSource(ints = {53, 64})
    void arithmeticHoldsTheExactResultsThroughOverflowAndUnderflow(int bits) {
        Elementary arithmetic = new Elementary(bits);
        for (int i = 0; i < 600; i++) {
            BigDecimal x = number();
            BigDecimal y = number();
            Range a = around(arithmetic, x);
            Range b = around(arithmetic, y);
            assertHolds(a.add(b), x.add(y));
            assertHolds(a.multiply(b), x.multiply(y));
            assertHolds(a.power(2 + i % 4), x.pow(2 + i % 4));
            assertHolds(a.abs(), x.abs());
            assertHolds(of(arithmetic, x.pow(2)).sqrt(), x.abs());
            assertHolds(a.scale(-40), x.divide(TWO.pow(40)));
            assertHolds(around(arithmetic, x.multiply(y)).divide(b), x);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {53, 64})
    void resultsAreTheLeastRanges(int bits) {
        Elementary arithmetic = new Elementary(bits);
        Range mixed = between(arithmetic, -1, 2);
        Range negative = between(arithmetic, -4, -2);
        assertEquals(0, mixed.power(2).lowerSign());
        assertEquals(9, width(mixed.power(3)), 1e-12);
        assertEquals(12, width(mixed.multiply(negative)), 1e-12);
        assertEquals(1.5, width(mixed.divide(negative)), 1e-12);
        assertEquals(1.5, width(negative.divide(negative)), 1e-12);
        assertEquals(0, width(arithmetic.zero.multiply(arithmetic.precision.line())));
        assertEquals(0, mixed.positivePart().sqrt().lowerSign());
        assertEquals(1, width(arithmetic.one.divide(between(arithmetic, 1, Double.POSITIVE_INFINITY))), 1e-12);
    }

    private static Range apply(Elementary arithmetic, String function, Range a) {
        return switch (function) {
            case "exp" -> arithmetic.exp(a);
            case "log" -> arithmetic.log(a);
            case "sin" -> arithmetic.sin(a);
            case "cos" -> arithmetic.cos(a);
            case "arctan" -> arithmetic.arctan(a);
            case "arcsin" -> arithmetic.arcsin(a);
            default -> arithmetic.arccos(a);
        };
    }

    private static double apply(String function, double a) {
        return switch (function) {
            case "exp" -> StrictMath.exp(a);
            case "log" -> StrictMath.log(a);
            case "sin" -> StrictMath.sin(a);
            case "cos" -> StrictMath.cos(a);
            case "arctan" -> StrictMath.atan(a);
            case "arcsin" -> StrictMath.asin(a);
            default -> StrictMath.acos(a);
        };
    }

    /** The sizes of the arguments lie between two powers of two. The JDK's functions are off by at most one unit. */
    @ParameterizedTest
    @CsvSource({
        "exp, -60, 9",
        "log, -1000, 1000",
        "log, -1, 1",
        "sin, -4, 70",
        "cos, -4, 70",
        "sin, -60, 4",
        "arctan, -4, 4",
        "arctan, -900, 900",
        "arcsin, -6, 0",
        "arccos, -6, 0"
    })
    void functionsAgreeWithTheJdkAndMeetTheirBounds(String function, int least, int most) {
        for (int i = 0; i < 60; i++) {
            double size = i == 0 ? Math.pow(2, most) : Math.pow(2, least + (most - least) * random.nextDouble());
            double x = function.equals("log") || random.nextBoolean() ? size : -size;
            double expected = apply(function, x);
            Range narrow = apply(fine, function, point(fine, x));
            Range wide = apply(coarse, function, point(coarse, x));
            assertEquals(expected, end(narrow, false).doubleValue(), Math.ulp(expected) + 1e-50, function + x);
            assertHolds(
                    wide, end(narrow, false).add(end(narrow, true)).divide(TWO).round(new MathContext(45)));
            double scale = function.equals("exp")
                    ? (1 + size) * expected
                    : 1 + (function.equals("sin") || function.equals("cos") ? size : Math.abs(expected));
            assertTrue(width(wide) <= Math.scalb(scale, 10 - 53), function + x);
            assertTrue(width(narrow) <= Math.scalb(scale, 10 - 200), function + x);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin", "cos"})
    void aWaveHasItsExtremesAndNoMore(String function) {
        for (int i = 0; i < 200; i++) {
            double low = 40 * random.nextDouble() - 20;
            double high = low + 7 * random.nextDouble();
            DoubleSummaryStatistics samples = IntStream.rangeClosed(0, 200)
                    .mapToDouble(k -> apply(function, low + (high - low) * k / 200))
                    .summaryStatistics();
            Range range = apply(coarse, function, between(coarse, low, high));
            assertEquals(samples.getMin(), end(range, false).doubleValue(), 1e-3);
            assertEquals(samples.getMax(), end(range, true).doubleValue(), 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "exp, -Infinity, 0, 0, 1",
        "exp, 1e6, 1e7, , Infinity",
        "exp, -1e7, -1e6, 0, 0",
        "log, 1, Infinity, 0, Infinity",
        "sin, 0, Infinity, -1, 1",
        "cos, 1e300, 1e300, -1, 1",
        "arctan, -Infinity, Infinity, -1.5707963, 1.5707963",
        "arccos, -1, 1, 0, 3.1415927"
    })
    void functionsReachTheirLimits(String function, double low, double high, Double least, double greatest) {
        for (Elementary arithmetic : List.of(coarse, fine)) {
            Range range = apply(arithmetic, function, between(arithmetic, low, high));
            assertEquals(Double.isInfinite(greatest), range.upper() == null);
            if (least == null) {
                assertTrue(range.exponent() > 900);
            } else {
                assertEquals(least, end(range, false).doubleValue(), 1e-7);
                assertEquals(
                        greatest,
                        range.upper() == null ? greatest : end(range, true).doubleValue(),
                        1e-7);
            }
        }
    }

    @Test
    void anglesAreRightInEachQuadrantAndAcrossTheCut() {
        for (int y = -2; y <= 2; y++) {
            for (int x = -2; x <= 2; x++) {
                Range angle = coarse.arctan2(point(coarse, y), point(coarse, x));
                boolean cut = y == 0 && x <= 0;
                assertEquals(
                        cut ? Math.PI : StrictMath.atan2(y, x), end(angle, true).doubleValue(), 1e-13);
                assertEquals(cut ? 2 * Math.PI : 0, width(angle), 1e-13);
            }
        }
    }

    @Test
    void theHighestPrecisionIsReached() {
        Elementary finest = new Elementary(4096);
        Range half = finest.precision.of(1, 2);
        for (Range one : List.of(
                finest.sin(finest.pi.divide(finest.precision.of(6, 1))).scale(1),
                finest.log(finest.exp(half)).scale(1),
                finest.arctan(finest.one).scale(2).divide(finest.pi))) {
            Range error = one.subtract(finest.one);
            assertEquals(0, error.sign());
            assertTrue(error.exponent() < -4096 && error.negate().exponent() < -4096);
        }
        assertEquals(new DoubleRange(Math.PI, Math.nextUp(Math.PI)), coarse.pi);
    }
}
