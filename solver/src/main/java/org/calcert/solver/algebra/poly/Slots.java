package org.calcert.solver.algebra.poly;

import java.util.Arrays;

/** Numbers packed exponents in the order of their first appearance. */
final class Slots {
    /** Open addressing; an entry is a slot plus one. */
    private int[] table;

    private long[] exponents;
    private int size;

    Slots(int expected) {
        exponents = new long[Integer.highestOneBit(Math.max(expected, 4)) * 2];
        table = new int[exponents.length * 2];
    }

    int size() {
        return size;
    }

    /** The work of ten look-ups, which grows once the table has outgrown the processor's caches. */
    int costOfTen() {
        return size < 1 << 15 ? 6 : 30;
    }

    int of(long exponent) {
        int index = find(exponent);
        if (table[index] != 0) {
            return table[index] - 1;
        }
        exponents[size++] = exponent;
        table[index] = size;
        if (size == exponents.length) {
            exponents = Arrays.copyOf(exponents, 2 * size);
            table = new int[4 * size];
            for (int slot = 0; slot < size; slot++) {
                table[find(exponents[slot])] = slot + 1;
            }
        }
        return size - 1;
    }

    private int find(long exponent) {
        int mask = table.length - 1;
        int index = (int) (exponent * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
        while (table[index] != 0 && exponents[table[index] - 1] != exponent) {
            index = (index + 1) & mask;
        }
        return index;
    }

    long[] ascending() {
        long[] sorted = Arrays.copyOf(exponents, size);
        Arrays.sort(sorted);
        return sorted;
    }
}
