package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vector of integers in which each entry is a machine word if it can be. Mutable until a polynomial owns it. */
final class Coefficients {
    /** Marks a word whose value is in the big array. */
    static final long BIG = Long.MIN_VALUE;

    private long[] words;
    private @Nullable BigInteger @Nullable [] big;

    Coefficients(int capacity) {
        words = new long[capacity];
    }

    /** The entry, or {@link #BIG}. */
    long word(int i) {
        return words[i];
    }

    BigInteger get(int i) {
        BigInteger value = words[i] == BIG && big != null ? big[i] : null;
        return value != null ? value : BigInteger.valueOf(words[i]);
    }

    int signum(int i) {
        return words[i] == BIG ? get(i).signum() : Long.signum(words[i]);
    }

    int bits(int i) {
        return words[i] == BIG ? get(i).bitLength() : Integers.bits(words[i]);
    }

    int maxBits(int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits = Math.max(bits, bits(i));
        }
        return bits;
    }

    /** The value must not be {@link #BIG}. */
    void set(int i, long value) {
        words[i] = value;
    }

    void set(int i, BigInteger value) {
        if (Integers.isWord(value)) {
            words[i] = value.longValue();
            return;
        }
        if (big == null) {
            big = new BigInteger[words.length];
        }
        words[i] = BIG;
        big[i] = value;
    }

    void set(int i, Coefficients source, int j) {
        if (source.words[j] == BIG) {
            set(i, source.get(j));
        } else {
            words[i] = source.words[j];
        }
    }

    /** Adds or subtracts an entry of the source. */
    void add(int i, Coefficients source, int j, boolean negated) {
        long sum = Integers.sumOrMin(words[i], negated ? -source.words[j] : source.words[j]);
        if (sum != BIG) {
            words[i] = sum;
        } else {
            set(i, negated ? get(i).subtract(source.get(j)) : get(i).add(source.get(j)));
        }
    }

    /** Adds the product of two entries. */
    void addProduct(int i, Coefficients left, int j, Coefficients right, int k) {
        long a = left.words[j];
        long b = right.words[k];
        long sum = a == BIG || b == BIG ? BIG : Integers.sumOrMin(words[i], Integers.productOrMin(a, b));
        if (sum != BIG) {
            words[i] = sum;
        } else {
            set(i, get(i).add(left.get(j).multiply(right.get(k))));
        }
    }

    void setProduct(int i, Coefficients left, int j, Coefficients right, int k) {
        long a = left.words[j];
        long b = right.words[k];
        long product = a == 0 || b == 0 ? 0 : a == BIG || b == BIG ? BIG : Integers.productOrMin(a, b);
        if (product != BIG) {
            words[i] = product;
        } else {
            set(i, left.get(j).multiply(right.get(k)));
        }
    }

    void resize(int capacity) {
        if (capacity != words.length) {
            words = Arrays.copyOf(words, capacity);
            big = big == null ? null : Arrays.copyOf(big, capacity);
        }
    }

    int compare(int i, Coefficients other) {
        return words[i] != BIG && other.words[i] != BIG
                ? Long.compare(words[i], other.words[i])
                : get(i).compareTo(other.get(i));
    }

    int hash(int i) {
        return words[i] == BIG ? get(i).hashCode() : Long.hashCode(words[i] * 0x9E3779B97F4A7C15L);
    }
}
