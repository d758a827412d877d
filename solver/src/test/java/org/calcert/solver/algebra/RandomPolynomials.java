package org.calcert.solver.algebra;

import java.math.BigInteger;
import java.util.Random;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;

/** Random inputs for the kernel's properties. */
public final class RandomPolynomials {
    /** Sizes on both sides of the limb and word boundaries. */
    private static final int[] BITS = {1, 2, 4, 8, 30, 31, 32, 47, 48, 49, 62, 63, 64, 65, 96, 200, 500};

    private RandomPolynomials() {}

    public static int bits(Random random) {
        return BITS[random.nextInt(BITS.length)];
    }

    public static BigInteger integer(Random random, int bits) {
        BigInteger size = random.nextInt(8) == 0
                ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
                : new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }

    public static Rational rational(Random random, int bits) {
        return Rational.of(
                integer(random, bits),
                integer(random, random.nextInt(bits + 1)).abs().max(BigInteger.ONE));
    }

    /** A polynomial in the variables below the given one, with at most the given degree in each. */
    public static Polynomial polynomial(Random random, int variables, int degree, int terms, int bits) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (int term = 0; term < terms; term++) {
            Monomial monomial = Monomial.ONE;
            for (int variable = 0; variable < variables; variable++) {
                monomial = monomial.multiply(Monomial.of(variable, random.nextInt(degree + 1)));
            }
            builder.add(integer(random, bits), monomial);
        }
        return builder.build();
    }
}
