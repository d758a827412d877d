package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.work.Work;

/**
 * Lifts a factorization modulo a prime to a power of that prime. A polynomial is held as its digits in the prime's
 * base, each digit a polynomial, so that all the work is on machine words.
 */
final class HenselTree {
    private final ModularPolynomials ring;
    private final long prime;
    private final int digits;
    private final List<BigInteger[]> lifted = new ArrayList<>();

    private HenselTree(ModularPolynomials ring, int digits) {
        this.ring = ring;
        this.digits = digits;
        prime = ring.field.prime;
    }

    /** The monic factors of f modulo the prime to the given power, from its coprime monic factors modulo the prime. */
    static List<BigInteger[]> lift(BigInteger[] f, List<long[]> factors, ModularPolynomials ring, int digits) {
        HenselTree tree = new HenselTree(ring, digits);
        long[][] whole = tree.toDigits(f);
        long[][] monic = new long[digits][];
        tree.split(whole, ring.monic(whole[0]), monic, new long[digits][]);
        tree.descend(monic, factors);
        return tree.lifted;
    }

    private void descend(long[][] product, List<long[]> factors) {
        if (factors.size() == 1) {
            lifted.add(fromDigits(product));
            return;
        }
        int middle = factors.size() / 2;
        long[] start = {1};
        for (long[] factor : factors.subList(0, middle)) {
            start = ring.multiply(start, factor);
        }
        long[][] left = new long[digits][];
        long[][] right = new long[digits][];
        split(product, start, left, right);
        descend(left, factors.subList(0, middle));
        descend(right, factors.subList(middle, factors.size()));
    }

    /** Fills in g and h so that f = g h, where g is monic and has the given first digit. */
    private void split(long[][] f, long[] start, long[][] g, long[][] h) {
        g[0] = start;
        h[0] = ring.quotient(f[0], start);
        long[] inverse = ring.inverse(h[0], start);
        // The digit of g h in hand is low + prime * high; high is what it carries into the next digit.
        long[] low = new long[f[0].length];
        long[] high = new long[low.length];
        addProduct(low, high, g[0], h[0], 0);
        carry(low, high);
        for (int k = 1; k < digits; k++) {
            low = high;
            high = new long[low.length];
            int rows = 0;
            for (int i = 1; i < k; i++) {
                rows = addProduct(low, high, g[i], h[k - i], rows);
            }
            carry(low, high);
            long[] error = ring.subtract(f[k], low);
            g[k] = ring.multiply(ring.remainder(error, start), inverse, start);
            h[k] = ring.quotient(ring.subtract(error, ring.multiply(g[k], h[0])), start);
            addProduct(low, high, g[0], h[k], addProduct(low, high, g[k], h[0], 0));
            carry(low, high);
        }
    }

    /** Takes and returns the number of rows that were added since the last carry. */
    private int addProduct(long[] low, long[] high, long[] a, long[] b, int pending) {
        Work.spend(1 + (a.length * (b.length + 8L) >> 4));
        int rows = pending;
        for (int i = 0; i < a.length; i++) {
            ModularPolynomials.addMultiple(low, i, a[i], b, b.length);
            if (++rows == Field.LAZY) {
                carry(low, high);
                rows = 0;
            }
        }
        return rows;
    }

    private void carry(long[] low, long[] high) {
        for (int i = 0; i < low.length; i++) {
            long quotient = low[i] / prime;
            high[i] += quotient;
            low[i] -= quotient * prime;
        }
    }

    private long[][] toDigits(BigInteger[] f) {
        BigInteger[] rest = f.clone();
        long[][] result = new long[digits][];
        for (int k = 0; k < digits; k++) {
            result[k] = new long[f.length];
            for (int i = 0; i < f.length; i++) {
                Work.spend(8 + (rest[i].bitLength() >> 6));
                BigInteger[] division = rest[i].divideAndRemainder(ring.field.modulus);
                long digit = division[1].longValue();
                result[k][i] = digit < 0 ? digit + prime : digit;
                rest[i] = digit < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
            }
        }
        return result;
    }

    private BigInteger[] fromDigits(long[][] f) {
        BigInteger[] result = Dense.zeros(f[0].length);
        for (int k = digits - 1; k >= 0; k--) {
            for (int i = 0; i < result.length; i++) {
                BigInteger digit = BigInteger.valueOf(i < f[k].length ? f[k][i] : 0);
                result[i] = Integers.multiply(result[i], ring.field.modulus).add(digit);
            }
        }
        return result;
    }
}
