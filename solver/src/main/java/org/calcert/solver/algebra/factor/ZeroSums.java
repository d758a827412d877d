package org.calcert.solver.algebra.factor;

import java.util.Arrays;
import java.util.BitSet;
import org.calcert.solver.work.Work;

/**
 * Searches the sets of words whose sum is zero modulo 2^64, give or take two units for each word. A table of all sums
 * of the last words meets the sets of the other words in the middle, so 32 words take 2^16 steps and not 2^31.
 */
final class ZeroSums {
    /** Sets of up to this size are tried before a table is built, because there may be very many of them. */
    private static final int SMALL = 3;

    private static final int MAX_TABLE_BITS = 18;

    /** Decides on a set of indices, which may be empty. */
    interface Judge {
        boolean accepts(BitSet indices);
    }

    private final long[] words;
    private final Judge judge;
    private final long tolerance;
    private final BitSet chosen = new BitSet();
    /** The words from this index on are in the table. */
    private int head;

    /** The sum of each set of the table's words; these sets are chained in buckets by the sum's top bits. */
    private long[] sums = {};

    private int[] buckets = {};
    private int[] chain = {};

    ZeroSums(long[] words, Judge judge) {
        this.words = words;
        this.judge = judge;
        tolerance = 2L * words.length;
    }

    /**
     * Offers sets until one is accepted, each after all its subsets. Of a set and its complement at least one is
     * offered.
     */
    boolean search() {
        int half = words.length / 2;
        return search(0, Math.min(SMALL, half))
                || (half > SMALL && search(Math.min(half, MAX_TABLE_BITS), words.length));
    }

    private boolean search(int tableBits, int maxSize) {
        head = words.length - tableBits;
        sums = new long[1 << tableBits];
        chain = new int[sums.length];
        buckets = new int[2 * sums.length];
        Arrays.fill(buckets, -1);
        for (int set = 1; set < sums.length; set++) {
            Work.spend(1);
            sums[set] = sums[set & (set - 1)] + words[head + Integer.numberOfTrailingZeros(set)];
        }
        for (int set = sums.length - 1; set >= 0; set--) {
            chain[set] = buckets[bucket(sums[set])];
            buckets[bucket(sums[set])] = set;
        }
        for (int size = 0; size <= Math.min(maxSize, head / 2); size++) {
            if (extend(0, size, 0)) {
                return true;
            }
        }
        return false;
    }

    private int bucket(long sum) {
        return (int) (sum >>> (Long.numberOfLeadingZeros(buckets.length) + 1));
    }

    private boolean extend(int from, int missing, long sum) {
        Work.spend(2);
        if (missing == 0) {
            return complete(sum);
        }
        for (int i = from; i + missing <= head; i++) {
            chosen.set(i);
            if (extend(i + 1, missing - 1, sum + words[i])) {
                return true;
            }
            chosen.clear(i);
        }
        return false;
    }

    /** Walks the one or two buckets in question by ascending set, which puts subsets first. */
    private boolean complete(long sum) {
        int below = bucket(-sum - tolerance);
        int above = bucket(-sum + tolerance);
        int first = buckets[below];
        int second = above == below ? -1 : buckets[above];
        while (first >= 0 || second >= 0) {
            Work.spend(1);
            int set = second < 0 || (first >= 0 && first < second) ? first : second;
            if (set == first) {
                first = chain[set];
            } else {
                second = chain[set];
            }
            long total = sum + sums[set];
            if (-tolerance <= total && total <= tolerance && judge.accepts(chosenWith(set))) {
                return true;
            }
        }
        return false;
    }

    private BitSet chosenWith(int set) {
        Work.spend(5L + words.length);
        BitSet indices = new BitSet();
        indices.or(chosen);
        for (int i = head; i < words.length; i++) {
            indices.set(i, (set >> (i - head) & 1) != 0);
        }
        return indices;
    }
}
