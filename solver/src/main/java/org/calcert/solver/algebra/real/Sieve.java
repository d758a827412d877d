package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import org.calcert.solver.work.Work;

/** Tests modulo primes that spare most integer polynomials a factorization. Coefficients ascend. */
final class Sieve {
    /** The primes of a row have a product below 2^31, so one long division serves them all. */
    private static final int[][] PRIMES = {
        {2, 3, 5, 7, 11, 13, 17, 19, 23},
        {29, 31, 37, 41, 43},
        {47, 53, 59, 61, 67},
        {71, 73, 79, 83},
        {89, 97, 101, 103}
    };

    private static final int LARGE_PRIME = Integer.MAX_VALUE;

    private Sieve() {}

    /** True only if there is no rational root: one would be a root modulo each prime that spares the degree. */
    static boolean excludesAbsoluteRoots(DyadicInterval[] coefficients) {
        int n = coefficients.length - 1;
        int tries = 6 + n;
        int[] small = new int[n + 1];
        for (int[] row : PRIMES) {
            int product = 1;
            for (int prime : row) {
                product *= prime;
            }
            long[] residues = residues(coefficients, product);
            for (int prime : row) {
                if (residues[n] % prime == 0) {
                    continue;
                }
                Work.spend((n + 1L) * (prime + 4) / 4);
                for (int i = 0; i <= n; i++) {
                    small[i] = (int) residues[i] % prime;
                }
                if (!hasRoot(small, prime)) {
                    return true;
                }
                if (--tries == 0) {
                    return false;
                }
            }
        }
        return false;
    }

    private static boolean hasRoot(int[] coefficients, int prime) {
        for (int x = 0; x < prime; x++) {
            int value = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                value = value * x + coefficients[i];
                value = value >= 1 << 23 ? value % prime : value;
            }
            if (value % prime == 0) {
                return true;
            }
        }
        return false;
    }

    /** True only if there is no multiple root: one would be shared with the derivative modulo the prime too. */
    static boolean excludesMultipleRoots(DyadicInterval[] coefficients) {
        long[] a = residues(coefficients, LARGE_PRIME);
        int degreeA = a.length - 1;
        if (a[degreeA] == 0) {
            return false;
        }
        long[] b = new long[degreeA];
        for (int i = 1; i <= degreeA; i++) {
            b[i - 1] = a[i] * i % LARGE_PRIME;
        }
        int degreeB = degreeA - 1;
        while (degreeB > 0) {
            for (; degreeA >= degreeB || (degreeA >= 0 && a[degreeA] == 0); degreeA--) {
                Work.spend(1 + degreeA / 4);
                long factor = LARGE_PRIME - a[degreeA];
                for (int i = 0, j = degreeB - degreeA; a[degreeA] != 0 && i < degreeA; i++, j++) {
                    a[i] = (a[i] * b[degreeB] + (j >= 0 ? factor * b[j] : 0)) % LARGE_PRIME;
                }
            }
            long[] remainder = a;
            int degree = degreeA;
            a = b;
            degreeA = degreeB;
            b = remainder;
            degreeB = degree;
        }
        return degreeB == 0;
    }

    private static long[] residues(DyadicInterval[] coefficients, int modulus) {
        long[] residues = new long[coefficients.length];
        for (int i = 0; i < residues.length; i++) {
            BigInteger value = coefficients[i].low();
            Work.spend(2 + value.bitLength() / 32);
            long word = (value.bitLength() < 64 ? value : value.remainder(BigInteger.valueOf(modulus))).longValue();
            residues[i] = Math.floorMod(word, modulus);
        }
        return residues;
    }
}
