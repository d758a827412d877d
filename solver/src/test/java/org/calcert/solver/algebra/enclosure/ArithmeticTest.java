package org.calcert.solver.algebra.enclosure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Rational;
import org.junit.jupiter.api.Test;

/** The two arithmetics share no code for the functions, so each is the other's oracle. */
class ArithmeticTest {
    private static final Arithmetic FLOAT = Arithmetic.of(Arithmetic.DOUBLE);
    private static final Arithmetic DECIMAL = Arithmetic.of(100);

    private static Enclosure apply(Arithmetic arithmetic, int operation, Enclosure a, Enclosure b) {
        return switch (operation) {
            case 0 -> arithmetic.plusTimes(a, b, arithmetic.power(a, 3));
            case 1 -> arithmetic.times(arithmetic.power(a, 2), arithmetic.inverse(b));
            case 2 -> arithmetic.wave(Elementary.SIN, a);
            case 3 -> arithmetic.wave(Elementary.COS, a);
            case 4 -> arithmetic.monotone(Elementary.EXP, a);
            case 5 -> arithmetic.monotone(Elementary.LOG, arithmetic.squareRoot(b));
            case 6 -> arithmetic.monotone(Elementary.ARCCOS, arithmetic.inverse(b));
            case 7 -> arithmetic.angle(a, b);
            default -> arithmetic.angle(b, a);
        };
    }

    @Test
    void aRangeInDoublesHoldsThePreciseValuesOfItsPoints() {
        Random random = new Random(1);
        for (int i = 0; i < 135; i++) {
            Rational a = Rational.of(random.nextInt(161) - 80L, 7);
            Rational b = Rational.of(8L + random.nextInt(30), 7);
            Rational width = Rational.of(random.nextInt(4) * (long) random.nextInt(10), 9);
            Rational inside = width.multiply(Rational.of(random.nextInt(5), 4));
            Enclosure range = apply(FLOAT, i % 9, FLOAT.between(a, a.add(width)), FLOAT.between(b, b.add(width)));
            Enclosure value = apply(DECIMAL, i % 9, DECIMAL.number(a.add(inside)), DECIMAL.number(b.add(inside)));
            assertTrue(
                    range.lower() <= value.lower() && value.upper() <= range.upper(),
                    i + ": " + value + " in " + range);
            assertTrue(value.width() < 1e-20 * (1 + value.size()), i + ": " + value);
            assertTrue(!width.isZero() || range.width() < 1e-10 * (1 + range.size()), i + ": " + range);
        }
    }

    @Test
    void neitherUnderflowNorOverflowLosesANumber() {
        for (Arithmetic arithmetic : List.of(FLOAT, DECIMAL)) {
            Enclosure tiny = arithmetic.power(arithmetic.number(Rational.of(1, 1000)), 9999);
            Enclosure huge = arithmetic.power(arithmetic.number(Rational.of(1000)), 9999);
            assertFalse(tiny.lacks(1));
            assertTrue(huge.sign() > 0 && !huge.isBounded());
            Enclosure one = arithmetic.times(tiny, huge);
            assertTrue(one.lower() <= 1 && one.upper() >= 1);
            assertEquals(
                    0,
                    arithmetic
                            .plusTimes(huge, arithmetic.negate(arithmetic.one()), huge)
                            .sign());
        }
    }
}
