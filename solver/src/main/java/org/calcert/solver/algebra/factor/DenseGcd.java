package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Integers;
import org.jspecify.annotations.Nullable;

/** The primitive greatest common divisor of two integer polynomials in one variable, and what is left of each. */
record DenseGcd(BigInteger[] divisor, BigInteger[] first, BigInteger[] second) {
    /** Combines modular images until they settle. Neither polynomial may be zero. */
    static DenseGcd of(BigInteger[] a, BigInteger[] b) {
        BigInteger leading = BigInteger.ZERO;
        BigInteger[] combined = {};
        BigInteger modulus = BigInteger.ONE;
        for (Field field = Field.first(); ; field = field.next()) {
            ModularPolynomials ring = new ModularPolynomials(field);
            long[] left = ring.of(a);
            long[] right = ring.of(b);
            if (left.length < a.length || right.length < b.length) {
                continue;
            }
            long[] image = ring.gcd(left, right);
            if (image.length == 1) {
                return new DenseGcd(new BigInteger[] {BigInteger.ONE}, a, b);
            }
            if (combined.length == 0) {
                leading = Integers.gcd(Dense.leading(a), Dense.leading(b));
            }
            // An image's degree is never too small, so all images of a larger degree are wrong.
            if (combined.length == 0 || image.length < combined.length) {
                combined = Dense.zeros(image.length);
                modulus = BigInteger.ONE;
            }
            if (image.length == combined.length) {
                combine(combined, modulus, ring.scale(image, field.of(leading)), field);
                modulus = Integers.multiply(modulus, field.modulus);
                DenseGcd result = Dense.bits(combined) + 10 < modulus.bitLength() ? confirm(combined, a, b) : null;
                if (result != null) {
                    return result;
                }
            }
        }
    }

    private static void combine(BigInteger[] combined, BigInteger modulus, long[] image, Field field) {
        long inverse = field.inverse(field.of(modulus));
        for (int i = 0; i < image.length; i++) {
            BigInteger digit = field.digit(field.subtract(image[i], field.of(combined[i])), inverse);
            combined[i] = combined[i].add(Integers.multiply(modulus, digit));
        }
    }

    private static @Nullable DenseGcd confirm(BigInteger[] candidate, BigInteger[] a, BigInteger[] b) {
        BigInteger[] divisor = Dense.primitive(candidate);
        BigInteger[] first = Dense.divide(a, divisor);
        BigInteger[] second = first == null ? null : Dense.divide(b, divisor);
        return first == null || second == null ? null : new DenseGcd(divisor, first, second);
    }
}
