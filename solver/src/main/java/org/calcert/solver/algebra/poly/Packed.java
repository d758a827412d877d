package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongPredicate;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The image of a polynomial under a {@link Packing}: a sparse polynomial in one variable. */
public final class Packed {
    public static final Packed ZERO = new Packed(new long[0], new Coefficients(0), 0);

    /** Descending. */
    final long[] exponents;

    final Coefficients coefficients;
    final int bits;

    Packed(long[] exponents, Coefficients coefficients, int count) {
        this.exponents = count == exponents.length ? exponents : Arrays.copyOf(exponents, count);
        coefficients.resize(count);
        this.coefficients = coefficients;
        bits = coefficients.maxBits(count);
    }

    /** The sum of the products of corresponding entries. */
    public static Packed dot(List<Packed> left, List<Packed> right) {
        return ProductSum.of(left, right);
    }

    public boolean isZero() {
        return exponents.length == 0;
    }

    public Packed negate() {
        Work.spend(2 + exponents.length * Integers.sumCost(bits) / 2);
        Coefficients negated = new Coefficients(exponents.length);
        for (int i = 0; i < exponents.length; i++) {
            negated.add(i, coefficients, i, true);
        }
        return new Packed(exponents, negated, exponents.length);
    }

    /** The exact quotient, or null if there is none or it would have an exponent that is not allowed. */
    public @Nullable Packed divide(Packed divisor, LongPredicate allowed) {
        Packed negated = divisor.negate();
        int capacity = exponents.length + divisor.exponents.length;
        Slots slots = new Slots(exponents.length);
        Coefficients rest = new Coefficients(capacity);
        for (int i = 0; i < exponents.length; i++) {
            rest.set(slots.of(exponents[i]), coefficients, i);
        }
        // The exponents of the remainder that the dividend lacks, negated so that the largest comes first.
        PriorityQueue<Long> fresh = new PriorityQueue<>();
        long[] powers = new long[capacity];
        Coefficients quotient = new Coefficients(capacity);
        int count = 0;
        int next = 0;
        while (next < exponents.length || !fresh.isEmpty()) {
            Work.spend(3);
            boolean own = next < exponents.length && (fresh.isEmpty() || exponents[next] > -fresh.element());
            long exponent = own ? exponents[next++] : -fresh.remove();
            int slot = slots.of(exponent);
            if (rest.word(slot) == 0) {
                continue;
            }
            if (slots.size() + divisor.exponents.length > capacity) {
                capacity *= 2;
                rest.resize(capacity);
                quotient.resize(capacity);
                powers = Arrays.copyOf(powers, capacity);
            }
            long power = exponent - divisor.exponents[0];
            if (power < 0 || !allowed.test(power) || !divisor.divideByLeading(rest, slot, quotient, count)) {
                return null;
            }
            int size = quotient.bits(count);
            long arithmetic = size + divisor.bits < 62 ? 0 : 3 + Integers.productCost(size, divisor.bits);
            Work.spend(divisor.exponents.length * (10 * arithmetic + 2L * slots.costOfTen()) / 10);
            for (int i = 1; i < divisor.exponents.length; i++) {
                int known = slots.size();
                int target = slots.of(power + divisor.exponents[i]);
                if (target == known) {
                    fresh.add(-(power + divisor.exponents[i]));
                }
                rest.addProduct(target, quotient, count, negated.coefficients, i);
            }
            powers[count++] = power;
        }
        return new Packed(powers, quotient, count);
    }

    private boolean divideByLeading(Coefficients source, int from, Coefficients target, int to) {
        long leading = coefficients.word(0);
        if (leading != Coefficients.BIG && source.word(from) != Coefficients.BIG) {
            target.set(to, source.word(from) / leading);
            return target.word(to) * leading == source.word(from);
        }
        Work.spend(10 + 3 * Integers.productCost(source.bits(from), coefficients.bits(0)));
        BigInteger[] division = source.get(from).divideAndRemainder(coefficients.get(0));
        target.set(to, division[0]);
        return division[1].signum() == 0;
    }
}
