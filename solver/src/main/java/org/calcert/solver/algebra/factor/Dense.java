package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Integer polynomials in one variable: arrays by ascending power whose last entry is not zero. */
final class Dense {
    private Dense() {}

    static BigInteger[] zeros(int length) {
        Work.spend(2L + length / 4);
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** The coefficients of a nonzero polynomial that has at most one variable. */
    static BigInteger[] of(Polynomial p) {
        BigInteger[] dense = zeros(p.totalDegree() + 1);
        for (int i = 0; i < p.termCount(); i++) {
            dense[p.monomial(i).degree()] = p.coefficient(i);
        }
        return dense;
    }

    static BigInteger leading(BigInteger[] a) {
        return a[a.length - 1];
    }

    static int bits(BigInteger[] a) {
        int bits = 0;
        for (BigInteger coefficient : a) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        return bits;
    }

    /** A nonzero polynomial divided by its content, with a positive leading coefficient. */
    static BigInteger[] primitive(BigInteger[] a) {
        BigInteger content = leading(a).abs();
        for (int i = 0; i < a.length - 1 && !content.equals(BigInteger.ONE); i++) {
            content = Integers.gcd(content, a[i]);
        }
        BigInteger divisor = leading(a).signum() < 0 ? content.negate() : content;
        BigInteger[] primitive = new BigInteger[a.length];
        for (int i = 0; i < a.length; i++) {
            primitive[i] = Integers.divide(a[i], divisor);
        }
        return primitive;
    }

    static BigInteger[] derivative(BigInteger[] a) {
        BigInteger[] derivative = new BigInteger[a.length - 1];
        for (int i = 1; i < a.length; i++) {
            derivative[i - 1] = Integers.multiply(a[i], BigInteger.valueOf(i));
        }
        return derivative;
    }

    static BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
        BigInteger[] difference = zeros(Math.max(a.length, b.length));
        System.arraycopy(a, 0, difference, 0, a.length);
        for (int i = 0; i < b.length; i++) {
            Work.spend(Integers.sumCost(b[i].bitLength()));
            difference[i] = difference[i].subtract(b[i]);
        }
        int length = difference.length;
        while (length > 0 && difference[length - 1].signum() == 0) {
            length--;
        }
        return Arrays.copyOf(difference, length);
    }

    /** The residue that is not negative. */
    static BigInteger mod(BigInteger value, BigInteger modulus) {
        int bits = modulus.bitLength();
        Work.spend(5 + 3 * Integers.productCost(Math.max(0, value.bitLength() - bits), bits));
        return value.mod(modulus);
    }

    /** The product with the residues of least magnitude as coefficients. */
    static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, BigInteger modulus) {
        BigInteger half = modulus.shiftRight(1);
        BigInteger[] product = new BigInteger[a.length + b.length - 1];
        for (int k = 0; k < product.length; k++) {
            BigInteger sum = half;
            for (int i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++) {
                sum = sum.add(Integers.multiply(a[i], b[k - i]));
            }
            product[k] = mod(sum, modulus).subtract(half);
        }
        return product;
    }

    /** The quotient of nonzero polynomials over the integers, or null if there is none. */
    static BigInteger @Nullable [] divide(BigInteger[] a, BigInteger[] b) {
        int degree = b.length - 1;
        if (a.length <= degree) {
            return null;
        }
        // By Mignotte's bound no true quotient has a larger coefficient.
        long limit = bits(a) + 2L * a.length;
        BigInteger[] quotient = new BigInteger[a.length - degree];
        for (int k = a.length - 1; k >= 0; k--) {
            BigInteger rest = a[k];
            for (int i = Math.max(0, k - degree + 1); i <= k && i < quotient.length; i++) {
                rest = rest.subtract(Integers.multiply(quotient[i], b[k - i]));
            }
            if (k >= degree) {
                BigInteger coefficient = Integers.divide(rest, b[degree]);
                if (coefficient.bitLength() > limit) {
                    return null;
                }
                quotient[k - degree] = coefficient;
                rest = rest.subtract(Integers.multiply(coefficient, b[degree]));
            }
            if (rest.signum() != 0) {
                return null;
            }
        }
        return quotient;
    }
}
