package org.calcert.solver.algebra.poly;

import java.util.Arrays;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Adds up products of packed polynomials in place, in the narrowest arithmetic that cannot overflow. */
final class ProductSum {
    private static final int MAX_DENSE_RANGE = 1 << 20;
    /** Beyond this many limb products the library's multiplication wins. */
    private static final int MAX_LIMB_PRODUCTS = 64;

    private enum Arithmetic {
        WORDS,
        LIMBS,
        BIG
    }

    private final Arithmetic arithmetic;
    /** The longs of one sum. */
    private final int width;

    private final long lowest;
    /** Null if exponents are so dense that their distance from the lowest serves as the slot. */
    private final @Nullable Slots slots;

    private int capacity;
    private long[] sums;
    private final Coefficients bigSums;

    private ProductSum(Arithmetic arithmetic, int width, long lowest, @Nullable Slots slots, int capacity) {
        this.arithmetic = arithmetic;
        this.width = width;
        this.lowest = lowest;
        this.slots = slots;
        this.capacity = capacity;
        sums = new long[capacity * width];
        bigSums = new Coefficients(arithmetic == Arithmetic.BIG ? capacity : 0);
    }

    static Packed of(List<Packed> left, List<Packed> right) {
        long products = 0;
        long rows = 0;
        int longest = 0;
        int bits = 0;
        long limbProducts = 0;
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int i = 0; i < left.size(); i++) {
            long[] a = left.get(i).exponents;
            long[] b = right.get(i).exponents;
            if (a.length > 0 && b.length > 0) {
                products += (long) a.length * b.length;
                rows += Math.min(a.length, b.length);
                longest = Math.max(longest, Math.max(a.length, b.length));
                bits = Math.max(bits, left.get(i).bits + right.get(i).bits);
                limbProducts =
                        Math.max(limbProducts, (long) Limbs.count(left.get(i).bits) * Limbs.count(right.get(i).bits));
                lowest = Math.min(lowest, a[a.length - 1] + b[b.length - 1]);
                highest = Math.max(highest, a[0] + b[0]);
            }
        }
        if (products == 0) {
            return Packed.ZERO;
        }
        // A limb takes 2^15 summands, and a row adds two for each limb of its narrower factor.
        boolean limbsPay = limbProducts <= MAX_LIMB_PRODUCTS && rows > 2 && rows * rows * limbProducts < 1L << 27;
        Arithmetic arithmetic =
                bits + Integers.bits(rows) < 63 ? Arithmetic.WORDS : limbsPay ? Arithmetic.LIMBS : Arithmetic.BIG;
        int width = arithmetic == Arithmetic.WORDS ? 1 : arithmetic == Arithmetic.LIMBS ? Limbs.count(bits) + 1 : 0;
        boolean dense = highest - lowest < Math.min(MAX_DENSE_RANGE, 8 * products) / Math.max(1, width);
        Work.spend(10 + (dense ? (highest - lowest) * (width + 1) / 8 : longest));
        ProductSum sum = dense
                ? new ProductSum(arithmetic, width, lowest, null, (int) (highest - lowest + 1))
                : new ProductSum(arithmetic, width, lowest, new Slots(2 * longest), 2 * longest);
        for (int i = 0; i < left.size(); i++) {
            Packed a = left.get(i);
            Packed b = right.get(i);
            if (!a.isZero() && !b.isZero()) {
                boolean ordered = a.exponents.length <= b.exponents.length;
                sum.add(ordered ? a : b, ordered ? b : a);
            }
        }
        return sum.result();
    }

    private void add(Packed shorter, Packed longer) {
        int length = longer.exponents.length;
        int[] targets = new int[length];
        long[] left = limbs(shorter);
        long[] right = limbs(longer);
        long tenths =
                switch (arithmetic) {
                    case WORDS -> 2;
                    case LIMBS -> 4 + 2L * Limbs.count(shorter.bits) * Limbs.count(longer.bits);
                    case BIG -> 30 + 10 * Integers.productCost(shorter.bits, longer.bits);
                };
        for (int row = 0; row < shorter.exponents.length; row++) {
            Work.spend(2 + length * (tenths + (slots == null ? 0 : slots.costOfTen())) / 10);
            locate(shorter.exponents[row], longer.exponents, targets);
            switch (arithmetic) {
                case WORDS -> addWords(shorter.coefficients.word(row), longer.coefficients, targets);
                case LIMBS -> addLimbs(left, row, Limbs.count(shorter.bits), right, targets);
                case BIG -> {
                    for (int i = 0; i < length; i++) {
                        bigSums.addProduct(targets[i], shorter.coefficients, row, longer.coefficients, i);
                    }
                }
            }
        }
    }

    private void locate(long shift, long[] exponents, int[] targets) {
        if (slots == null) {
            for (int i = 0; i < targets.length; i++) {
                targets[i] = (int) (shift + exponents[i] - lowest);
            }
            return;
        }
        for (int i = 0; i < targets.length; i++) {
            targets[i] = slots.of(shift + exponents[i]);
        }
        if (slots.size() > capacity) {
            capacity = 2 * slots.size();
            sums = Arrays.copyOf(sums, Math.multiplyExact(capacity, width));
            bigSums.resize(arithmetic == Arithmetic.BIG ? capacity : 0);
        }
    }

    private long[] limbs(Packed p) {
        int count = Limbs.count(p.bits);
        long[] limbs = new long[arithmetic == Arithmetic.LIMBS ? count * p.exponents.length : 0];
        Work.spend(2L * limbs.length);
        for (int i = 0; i * count < limbs.length; i++) {
            if (p.coefficients.word(i) == Coefficients.BIG) {
                Limbs.write(p.coefficients.get(i), limbs, i * count, count);
            } else {
                limbs[i * count] = p.coefficients.word(i);
                Limbs.carry(limbs, i * count, count);
            }
        }
        return limbs;
    }

    private void addWords(long factor, Coefficients row, int[] targets) {
        for (int i = 0; i < targets.length; i++) {
            sums[targets[i]] += factor * row.word(i);
        }
    }

    private void addLimbs(long[] left, int row, int leftCount, long[] right, int[] targets) {
        int rightCount = right.length / targets.length;
        long[] total = sums;
        for (int j = 0; j < leftCount; j++) {
            long a = left[row * leftCount + j];
            for (int k = 0; a != 0 && k < rightCount; k++) {
                for (int i = 0; i < targets.length; i++) {
                    long b = right[i * rightCount + k];
                    int at = targets[i] * width + j + k;
                    total[at] += a * b & Limbs.MASK;
                    total[at + 1] += Math.multiplyHigh(a << 8, b << 8);
                }
            }
        }
    }

    private Packed result() {
        long[] order = null;
        int used = 0;
        if (slots != null) {
            Work.spend(6L * slots.size());
            order = slots.ascending();
            used = order.length;
        } else {
            for (int slot = 0; slot < capacity; slot++) {
                used += isUsed(slot) ? 1 : 0;
            }
        }
        Work.spend((long) used * (arithmetic == Arithmetic.LIMBS ? 4 + width : 1));
        long[] exponents = new long[used];
        Coefficients values = new Coefficients(used);
        int count = 0;
        for (int i = (order == null ? capacity : used) - 1; i >= 0; i--) {
            long exponent = order == null ? lowest + i : order[i];
            int slot = slots == null ? i : slots.of(exponent);
            if (isUsed(slot)) {
                switch (arithmetic) {
                    case WORDS -> values.set(count, sums[slot]);
                    case LIMBS -> values.set(count, Limbs.read(sums, slot * width, width));
                    case BIG -> values.set(count, bigSums, slot);
                }
                exponents[count] = exponent;
                count += values.word(count) != 0 ? 1 : 0;
            }
        }
        return new Packed(exponents, values, count);
    }

    private boolean isUsed(int slot) {
        long any = arithmetic == Arithmetic.BIG ? bigSums.word(slot) : 0;
        for (int i = 0; i < width; i++) {
            any |= sums[slot * width + i];
        }
        return any != 0;
    }
}
