package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import org.calcert.solver.work.Work;

/** Integer operations that charge their work, and the prices of those that callers charge in bulk. */
public final class Integers {
    private Integers() {}

    /** The work of one sum of numbers of this many bits. */
    public static long sumCost(long bits) {
        return 2 + (bits >> 8);
    }

    /** The work of one product of numbers of these sizes; a quotient costs about twice its inverse product. */
    public static long productCost(long leftBits, long rightBits) {
        long shorter = (Math.min(leftBits, rightBits) >> 6) + 1;
        long longer = (Math.max(leftBits, rightBits) >> 6) + 1;
        long effective = shorter <= 64 ? shorter : 8 * (long) Math.sqrt((double) shorter);
        return 3 + (longer * (effective + 2) >> 3);
    }

    public static BigInteger multiply(BigInteger a, BigInteger b) {
        Work.spend(productCost(a.bitLength(), b.bitLength()));
        return a.multiply(b);
    }

    public static BigInteger pow(BigInteger base, int exponent) {
        BigInteger result = BigInteger.ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            result = multiply(result, result);
            if ((exponent & bit) != 0) {
                result = multiply(result, base);
            }
        }
        return result;
    }

    /** The quotient, rounded towards zero. */
    public static BigInteger divide(BigInteger a, BigInteger b) {
        if (b.equals(BigInteger.ONE)) {
            return a;
        }
        Work.spend(5 + 3 * productCost(Math.max(0, a.bitLength() - b.bitLength()), b.bitLength()));
        return a.divide(b);
    }

    /** The greatest common divisor of two numbers that are not negative. */
    public static long gcd(long a, long b) {
        long large = Math.max(a, b);
        long small = Math.min(a, b);
        if (small <= 1) {
            return small == 0 ? large : 1;
        }
        if (large >> 8 > small) {
            large %= small;
            if (large == 0) {
                return small;
            }
        }
        int twos = Long.numberOfTrailingZeros(large | small);
        small >>= Long.numberOfTrailingZeros(small);
        while (large != 0) {
            large >>= Long.numberOfTrailingZeros(large);
            long difference = large - small;
            small = Math.min(small, large);
            large = Math.abs(difference);
        }
        return small << twos;
    }

    /** Lehmer's algorithm: the library's binary one is several times slower and cannot be cancelled. */
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger a = x.abs().max(y.abs());
        BigInteger b = x.abs().min(y.abs());
        while (b.bitLength() > 62) {
            int shift = a.bitLength() - 62;
            Work.spend(50 + (shift >> 5));
            long u = a.shiftRight(shift).longValue();
            long v = b.shiftRight(shift).longValue();
            long p = 1;
            long q = 0;
            long r = 0;
            long s = 1;
            while (v + r > 0 && v + s > 0) {
                long quotient = (u + p) / (v + r);
                if (quotient != (u + q) / (v + s)) {
                    break;
                }
                long next = p - quotient * r;
                p = r;
                r = next;
                next = q - quotient * s;
                q = s;
                s = next;
                next = u - quotient * v;
                u = v;
                v = next;
            }
            BigInteger rest;
            if (q == 0) {
                Work.spend(3 * productCost(a.bitLength() - b.bitLength(), b.bitLength()));
                rest = a.remainder(b);
                a = b;
            } else {
                rest = a.multiply(BigInteger.valueOf(r)).add(b.multiply(BigInteger.valueOf(s)));
                a = a.multiply(BigInteger.valueOf(p)).add(b.multiply(BigInteger.valueOf(q)));
            }
            b = rest;
        }
        if (b.signum() == 0) {
            return a;
        }
        if (b.equals(BigInteger.ONE)) {
            return b;
        }
        Work.spend(10 + (a.bitLength() >> 5));
        return BigInteger.valueOf(gcd(b.longValue(), (a.bitLength() < 64 ? a : a.remainder(b)).longValue()));
    }

    /** Whether the number and its negation are both machine words. */
    static boolean isWord(BigInteger value) {
        return value.bitLength() < 64 && value.longValue() != Long.MIN_VALUE;
    }

    /** The product, or {@link Long#MIN_VALUE} if it is no machine word. */
    static long productOrMin(long a, long b) {
        long low = a * b;
        return Math.multiplyHigh(a, b) == low >> 63 ? low : Long.MIN_VALUE;
    }

    /** The sum, or {@link Long#MIN_VALUE} if it is no machine word or either operand is that marker. */
    static long sumOrMin(long a, long b) {
        long sum = a + b;
        return a == Long.MIN_VALUE || b == Long.MIN_VALUE || ((a ^ sum) & (b ^ sum)) < 0 ? Long.MIN_VALUE : sum;
    }

    static int bits(long value) {
        return 64 - Long.numberOfLeadingZeros(Math.abs(value));
    }
}
