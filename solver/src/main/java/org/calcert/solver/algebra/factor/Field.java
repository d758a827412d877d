package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Random;
import org.calcert.solver.work.Work;

/** The integers modulo an odd prime below 2^28. Elements are longs from zero to below the prime. */
final class Field {
    /** So many products of elements, and one more element, add up without overflow. */
    static final int LAZY = 64;

    /** The primes from {@link #first} on exceed two to this power; there are seven million of them. */
    static final int BITS = 27;

    /** The largest primes, listed because most calls need no others. */
    private static final int[] LARGEST = {
        268435399, 268435367, 268435361, 268435337, 268435331, 268435313, 268435291, 268435273
    };

    final long prime;
    final BigInteger modulus;

    Field(long prime) {
        this.prime = prime;
        modulus = BigInteger.valueOf(prime);
    }

    static Field first() {
        return new Field(LARGEST[0]);
    }

    /** The field of the next smaller prime. */
    Field next() {
        for (int listed : LARGEST) {
            if (listed < prime) {
                return new Field(listed);
            }
        }
        long candidate = prime - 2;
        while (!isPrime(candidate)) {
            candidate -= 2;
        }
        return new Field(candidate);
    }

    /** Miller and Rabin's test, which these four bases make exact below 3 * 10^9. */
    private static boolean isPrime(long odd) {
        Work.spend(20);
        int twos = Long.numberOfTrailingZeros(odd - 1);
        for (int base : new int[] {2, 3, 5, 7}) {
            long power = pow(base, (odd - 1) >> twos, odd);
            if (power != 1) {
                for (int i = 1; i < twos && power != odd - 1; i++) {
                    power = power * power % odd;
                }
                if (power != odd - 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long pow(long base, long exponent, long modulus) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            if ((rest & 1) != 0) {
                result = result * square % modulus;
            }
            square = square * square % modulus;
        }
        return result;
    }

    long pow(long base, long exponent) {
        return pow(base, exponent, prime);
    }

    /** The first powers of an element, from the zeroth. */
    long[] powers(long base, int count) {
        Work.spend(2L + count);
        long[] powers = new long[count];
        for (int i = 0; i < count; i++) {
            powers[i] = i == 0 ? 1 : powers[i - 1] * base % prime;
        }
        return powers;
    }

    long of(BigInteger value) {
        int bits = value.bitLength();
        if (bits < 64) {
            return Math.floorMod(value.longValue(), prime);
        }
        Work.spend(6 + (bits >> 6));
        return Math.floorMod(value.remainder(modulus).longValue(), prime);
    }

    /** A random element other than zero. */
    long random(Random random) {
        return 1L + random.nextInt((int) prime - 1);
    }

    long multiply(long a, long b) {
        return a * b % prime;
    }

    long subtract(long a, long b) {
        return a >= b ? a - b : a - b + prime;
    }

    /** The inverse; zero for zero. */
    long inverse(long element) {
        int a = (int) prime;
        int b = (int) element;
        int u = 0;
        int v = 1;
        while (b != 0) {
            int quotient = a / b;
            int next = a - quotient * b;
            a = b;
            b = next;
            next = u - quotient * v;
            u = v;
            v = next;
        }
        return u < 0 ? u + prime : u;
    }

    /** The sum of the first {@code count} products of corresponding entries. The caller charges the work. */
    long dot(long[] a, long[] b, int count) {
        long sum = 0;
        for (int from = 0; from < count; from += LAZY) {
            int to = Math.min(count, from + LAZY);
            for (int i = from; i < to; i++) {
                sum += a[i] * b[i];
            }
            sum %= prime;
        }
        return sum;
    }

    /** The product of a matrix and a vector, which may be shorter than the rows. */
    long[] apply(long[][] matrix, long[] vector) {
        Work.spend(3 + (matrix.length * (vector.length + 12L) >> 4));
        long[] result = new long[matrix.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = dot(matrix[i], vector, vector.length);
        }
        return result;
    }

    /** Chinese remaindering: the least t for which a number grows by the difference when t moduli are added. */
    BigInteger digit(long difference, long inverseOfModulus) {
        long digit = difference * inverseOfModulus % prime;
        return BigInteger.valueOf(2 * digit > prime ? digit - prime : digit);
    }
}
