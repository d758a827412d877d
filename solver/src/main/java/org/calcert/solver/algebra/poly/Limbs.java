package org.calcert.solver.algebra.poly;

import java.math.BigInteger;

/**
 * Integers as runs of 48-bit digits in a long array, least first, with the sign in the last. The spare bits let
 * thousands of sums go by without a carry or an allocation.
 */
public final class Limbs {
    public static final int BITS = 48;
    static final long MASK = (1L << BITS) - 1;
    private static final int BYTES = BITS / 8;

    private Limbs() {}

    /** How many limbs hold a signed number of this bit length. */
    public static int count(int bits) {
        return bits / BITS + 1;
    }

    public static void write(BigInteger value, long[] limbs, int offset, int count) {
        byte[] bytes = value.toByteArray();
        long fill = bytes[0] < 0 ? -1 : 0;
        for (int i = 0; i < count; i++) {
            int end = bytes.length - i * BYTES;
            long limb = fill;
            for (int j = Math.max(0, end - BYTES); j < end; j++) {
                limb = limb << 8 | (bytes[j] & 0xFF);
            }
            limbs[offset + i] = i == count - 1 ? limb : limb & MASK;
        }
    }

    /** Passes the carries up, which leaves the value as it is. */
    public static void carry(long[] limbs, int offset, int count) {
        long carry = 0;
        int last = offset + count - 1;
        for (int i = offset; i < last; i++) {
            long sum = limbs[i] + carry;
            limbs[i] = sum & MASK;
            carry = sum >> BITS;
        }
        limbs[last] += carry;
    }

    public static BigInteger read(long[] limbs, int offset, int count) {
        carry(limbs, offset, count);
        byte[] bytes = new byte[count * BYTES + 2];
        int next = bytes.length;
        for (int i = 0; i < count; i++) {
            long limb = limbs[offset + i];
            for (int j = i == count - 1 ? 8 : BYTES; j > 0; j--) {
                bytes[--next] = (byte) limb;
                limb >>= 8;
            }
        }
        return new BigInteger(bytes);
    }
}
