package org.calcert.checker.algebra;

import java.math.BigInteger;
import org.calcert.checker.limit.Worker;

/** The costly operations on integers, metered. */
final class Integers {
    private static final int OVERHEAD = 30;

    private Integers() {}

    static long words(BigInteger a) {
        return a.bitLength() / 64 + 1L;
    }

    static BigInteger add(BigInteger a, BigInteger b) {
        Worker.spend(OVERHEAD + words(a) + words(b));
        return a.add(b);
    }

    static BigInteger multiply(BigInteger a, BigInteger b) {
        Worker.spend(OVERHEAD + words(a) * words(b));
        return a.multiply(b);
    }

    static BigInteger divide(BigInteger a, BigInteger b) {
        Worker.spend(OVERHEAD + 4 * words(a) * words(b));
        return a.divide(b);
    }

    static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.bitLength() < 63 && b.bitLength() < 63) {
            long x = Math.abs(a.longValue());
            long y = Math.abs(b.longValue());
            while (y != 0) {
                long rest = x % y;
                x = y;
                y = rest;
            }
            return BigInteger.valueOf(x);
        } else if (a.bitLength() < b.bitLength()) {
            return gcd(b, a);
        }
        // Most often one divides the other, which a single division shows.
        Worker.spend(OVERHEAD + 4 * words(a) * words(b));
        BigInteger rest = b.signum() == 0 ? a : a.remainder(b);
        Worker.spend(100 * words(b) * words(rest));
        return b.gcd(rest);
    }

    static BigInteger lcm(BigInteger a, BigInteger b) {
        boolean divides = a.equals(b) || b.equals(BigInteger.ONE);
        return divides ? a : a.equals(BigInteger.ONE) ? b : multiply(a, divide(b, gcd(a, b)));
    }
}
