package org.calcert.checker.algebra;

import java.math.BigInteger;
import org.calcert.checker.limit.Worker;

/** A quick proof that an integer polynomial in one variable has no repeated root. */
final class SquareFree {
    private static final long PRIME = Integer.MAX_VALUE;

    private SquareFree() {}

    /** A repeated factor would stay one modulo a prime that does not divide the leading coefficient. */
    static boolean isEvident(Polynomial p) {
        int n = p.coefficients.length - 1;
        Worker.spend(10L * n * n);
        long[] a = new long[n + 1];
        long[] b = new long[n + 1];
        for (int i = 0; i <= n; i++) {
            a[i] = p.coefficients[i].value.mod(BigInteger.valueOf(PRIME)).longValue();
            b[Math.max(0, i - 1)] = a[i] * i % PRIME;
        }
        return a[n] != 0 && gcdDegree(a, n, b, n - 1) == 0;
    }

    /** Euclid's algorithm on a, of degree m, and b, of degree at most bound. */
    private static int gcdDegree(long[] a, int m, long[] b, int bound) {
        int n = bound;
        while (n >= 0 && b[n] == 0) {
            n--;
        }
        if (n < 0) {
            return m;
        }
        long inverse =
                BigInteger.valueOf(b[n]).modInverse(BigInteger.valueOf(PRIME)).longValue();
        for (int shift = m - n; shift >= 0; shift--) {
            long factor = PRIME - a[shift + n] * inverse % PRIME;
            for (int i = 0; i <= n; i++) {
                a[shift + i] = (a[shift + i] + factor * b[i]) % PRIME;
            }
        }
        return gcdDegree(b, n, a, n - 1);
    }
}
