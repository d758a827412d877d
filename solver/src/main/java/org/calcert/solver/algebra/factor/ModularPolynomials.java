package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.work.Work;

/** Polynomials in one variable over a prime field: arrays by ascending power whose last entry is not zero. */
final class ModularPolynomials {
    final Field field;
    private final long prime;

    ModularPolynomials(Field field) {
        this.field = field;
        prime = field.prime;
    }

    long[] of(BigInteger[] coefficients) {
        Work.spend(2L + coefficients.length);
        long[] image = new long[coefficients.length];
        for (int i = 0; i < image.length; i++) {
            image[i] = field.of(coefficients[i]);
        }
        return trim(image);
    }

    static long[] trim(long[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return length == a.length ? a : Arrays.copyOf(a, length);
    }

    /** Adds a shifted multiple of the first {@code count} entries, without reducing. */
    static void addMultiple(long[] sum, int shift, long factor, long[] a, int count) {
        for (int i = 0; i < count; i++) {
            sum[shift + i] += factor * a[i];
        }
    }

    /** Reduces a range of entries that are not negative, in place. */
    void reduce(long[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] %= prime;
        }
    }

    long[] scale(long[] a, long factor) {
        Work.spend(2L + a.length / 2);
        long[] scaled = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            scaled[i] = a[i] * factor % prime;
        }
        return trim(scaled);
    }

    long[] monic(long[] a) {
        return a.length == 0 ? a : scale(a, field.inverse(a[a.length - 1]));
    }

    long[] subtract(long[] a, long[] b) {
        long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
        Work.spend(2L + difference.length / 4);
        for (int i = 0; i < b.length; i++) {
            difference[i] = field.subtract(difference[i], b[i]);
        }
        return trim(difference);
    }

    long[] derivative(long[] a) {
        Work.spend(2L + a.length / 2);
        long[] derivative = new long[Math.max(0, a.length - 1)];
        for (int i = 1; i < a.length; i++) {
            derivative[i - 1] = a[i] * i % prime;
        }
        return trim(derivative);
    }

    /** Charges the next rows, up to {@link Field#LAZY} of them, of a product or a division. */
    static void chargeRows(int rowsLeft, int width) {
        Work.spend(3 + ((long) (Math.min(rowsLeft, Field.LAZY) + 4) * (width + 8) >> 4));
    }

    long[] multiply(long[] a, long[] b) {
        if (a.length == 0 || b.length == 0) {
            return new long[0];
        }
        long[] product = new long[a.length + b.length - 1];
        for (int from = 0; from < a.length; from += Field.LAZY) {
            chargeRows(a.length - from, b.length);
            int to = Math.min(a.length, from + Field.LAZY);
            for (int i = from; i < to; i++) {
                if (a[i] != 0) {
                    addMultiple(product, i, a[i], b, b.length);
                }
            }
            reduce(product, from, to + b.length - 1);
        }
        return product;
    }

    /** A copy of a whose entries below the degree of b are the remainder, and whose others are the quotient. */
    private long[] divide(long[] a, long[] b) {
        int degree = b.length - 1;
        long inverse = b[degree] == 1 ? 1 : field.inverse(b[degree]);
        Work.spend(inverse == 1 ? 0 : 10);
        long[] rest = a.clone();
        for (int from = a.length - b.length; from >= 0; from -= Field.LAZY) {
            chargeRows(from + 1, degree + 8);
            int to = Math.max(0, from - Field.LAZY + 1);
            for (int i = from; i >= to; i--) {
                long quotient = rest[i + degree] % prime;
                if (inverse != 1) {
                    quotient = quotient * inverse % prime;
                }
                rest[i + degree] = quotient;
                if (quotient != 0) {
                    addMultiple(rest, i, prime - quotient, b, degree);
                }
            }
            reduce(rest, to, to + degree);
        }
        return rest;
    }

    long[] quotient(long[] a, long[] b) {
        return a.length < b.length ? new long[0] : Arrays.copyOfRange(divide(a, b), b.length - 1, a.length);
    }

    long[] remainder(long[] a, long[] b) {
        return a.length < b.length ? a : trim(Arrays.copyOf(divide(a, b), b.length - 1));
    }

    long[] multiply(long[] a, long[] b, long[] modulus) {
        return remainder(multiply(a, b), modulus);
    }

    /** A power with a positive exponent. */
    long[] pow(long[] base, long exponent, long[] modulus) {
        long[] result = remainder(base, modulus);
        for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            result = multiply(result, result, modulus);
            if ((exponent & bit) != 0) {
                result = multiply(base, result, modulus);
            }
        }
        return result;
    }

    /** The monic greatest common divisor. */
    long[] gcd(long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        while (b.length != 0) {
            long[] rest = remainder(a, b);
            a = b;
            b = rest;
        }
        return monic(a);
    }

    /** The inverse modulo a polynomial that is not constant, or the zero polynomial if the two share a factor. */
    long[] inverse(long[] element, long[] modulus) {
        long[] a = modulus;
        long[] b = remainder(element, modulus);
        long[] u = {};
        long[] v = {1};
        while (b.length > 1) {
            long[] quotient = quotient(a, b);
            long[] next = subtract(a, multiply(quotient, b));
            a = b;
            b = next;
            next = subtract(u, multiply(quotient, v));
            u = v;
            v = next;
        }
        return b.length == 0 ? b : scale(v, field.inverse(b[0]));
    }
}
