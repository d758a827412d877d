package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Puts numbers for a polynomial's variables. A point lists values by slot: in the order of those variables. */
public final class Evaluation {
    /** With more variables, the product of their denominators is too far above the common denominator. */
    private static final int MAX_HOMOGENIZED = 10;

    private Evaluation() {}

    /**
     * Adds each term's floating-point value to {@code sums} and its size to {@code sizes}, at the index of its power of
     * the free slot (-1 for none). A term of degree d takes at most d + 1 roundings.
     */
    public static void approximate(Polynomial p, double[] point, int free, double[] sums, double[] sizes) {
        int[] slots = p.support().slots;
        Work.spend(3 + (p.termCount() + slots.length) / 2);
        Coefficients coefficients = p.values();
        int next = 0;
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            long word = coefficients.word(term);
            double value = word != Coefficients.BIG
                    ? (double) word
                    : coefficients.get(term).doubleValue();
            int power = 0;
            for (int i = 0; i < monomial.size(); i++) {
                int slot = slots[next++];
                int exponent = monomial.exponent(i);
                if (slot == free) {
                    power = exponent;
                    continue;
                }
                for (double base = point[slot]; exponent != 0; exponent >>= 1, base *= base) {
                    value = (exponent & 1) != 0 ? value * base : value;
                }
            }
            sums[power] += value;
            sizes[power] += Math.abs(value);
        }
    }

    static Rational value(Polynomial p, Rational[] point) {
        return byFractions(p, point).getOrDefault(Monomial.ONE, Rational.ZERO);
    }

    /** Substitutes the values that are given, up to a positive factor. */
    public static Polynomial substitute(Polynomial p, @Nullable Rational[] point) {
        Polynomial.Builder builder = new Polynomial.Builder();
        if (point.length > MAX_HOMOGENIZED) {
            Map<Monomial, Rational> terms = byFractions(p, point);
            BigInteger common = BigInteger.ONE;
            for (Rational value : terms.values()) {
                common = Integers.multiply(
                        common, value.multiply(Rational.of(common)).denominator());
            }
            for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
                builder.add(term.getValue().multiply(Rational.of(common)).numerator(), term.getKey());
            }
            return builder.build();
        }
        Coefficients values = homogenized(p, point);
        int offset = 0;
        for (int term = 0; term < p.termCount(); offset += p.monomial(term++).size()) {
            if (values.word(term) != 0) {
                builder.add(values.get(term), rest(p, term, offset, point));
            }
        }
        return builder.build();
    }

    /**
     * Substitutes for all slots but the free one (-1 for none), up to a positive factor. The coefficients ascend and the
     * last is not zero, so zero has none.
     */
    public static BigInteger[] univariate(Polynomial p, @Nullable Rational[] point, int free) {
        boolean few = point.length <= MAX_HOMOGENIZED;
        Polynomial source = few ? p : substitute(p, point);
        Coefficients values = few ? homogenized(p, point) : source.values();
        int variable = free < 0 ? -1 : p.variables()[free];
        int length = free < 0 ? 1 : p.support().degrees[free] + 1;
        Work.spend(3L * length);
        Coefficients sums = new Coefficients(length);
        for (int term = 0; term < source.termCount(); term++) {
            sums.add(source.monomial(term).degree(variable), values, term, false);
        }
        while (length > 0 && sums.word(length - 1) == 0) {
            length--;
        }
        BigInteger[] result = new BigInteger[length];
        for (int i = 0; i < length; i++) {
            result[i] = sums.get(i);
        }
        return result;
    }

    /** The term's powers of the variables that have no value. */
    private static Monomial rest(Polynomial p, int term, int offset, @Nullable Rational[] point) {
        Monomial monomial = p.monomial(term);
        int[] slots = p.support().slots;
        long[] powers = new long[monomial.size()];
        int count = 0;
        for (int i = 0; i < powers.length; i++) {
            if (point[slots[offset + i]] == null) {
                powers[count++] = Monomial.power(monomial.variable(i), monomial.exponent(i));
            }
        }
        return count == powers.length
                ? monomial
                : count == 0 ? Monomial.ONE : new Monomial(Arrays.copyOf(powers, count));
    }

    private static Map<Monomial, Rational> byFractions(Polynomial p, @Nullable Rational[] point) {
        int[] slots = p.support().slots;
        Map<Monomial, Rational> terms = new LinkedHashMap<>();
        int offset = 0;
        for (int term = 0; term < p.termCount(); offset += p.monomial(term++).size()) {
            Monomial monomial = p.monomial(term);
            Work.spend(6 + 4L * monomial.size());
            long word = p.values().word(term);
            Rational product = word != Coefficients.BIG ? Rational.of(word) : Rational.of(p.coefficient(term));
            for (int i = 0; i < monomial.size() && !product.isZero(); i++) {
                Rational value = point[slots[offset + i]];
                if (value != null) {
                    product = product.multiply(value.pow(monomial.exponent(i)));
                }
            }
            if (!product.isZero()) {
                Monomial rest = rest(p, term, offset, point);
                terms.put(rest, product.add(terms.getOrDefault(rest, Rational.ZERO)));
            }
        }
        return terms;
    }

    /** Each term's coefficient times n^e d^(degree - e) for each value n/d, which needs no gcd. */
    private static Coefficients homogenized(Polynomial p, @Nullable Rational[] point) {
        Support support = p.support();
        int count = point.length;
        Coefficients[] tables = new Coefficients[count];
        long bits = 0;
        for (int slot = 0; slot < count; slot++) {
            Rational value = point[slot];
            if (value != null) {
                tables[slot] = new Coefficients(support.degrees[slot] + 1);
                bits += (long) support.degrees[slot] * value.bitLength() / 2;
                Work.spend(2 + support.degrees[slot] / 8);
            }
        }
        long cost = bits + p.coefficientBits() < 63
                ? 2 + count
                : 6
                        + count
                        + Integers.productCost(bits / 2, bits / 2)
                        + Integers.productCost(bits, p.coefficientBits());
        // Neighbouring terms agree in their largest variables, and share the partial products over those.
        Coefficients partial = new Coefficients(count + 1);
        partial.set(count, 1);
        int[] exponents = new int[count];
        Coefficients values = new Coefficients(p.termCount());
        int offset = 0;
        for (int term = 0; term < p.termCount(); offset += p.monomial(term++).size()) {
            Work.spend(cost);
            Monomial monomial = p.monomial(term);
            boolean changed = term == 0;
            int i = monomial.size() - 1;
            for (int slot = count - 1; slot >= 0; slot--) {
                int exponent = i >= 0 && support.slots[offset + i] == slot ? monomial.exponent(i--) : 0;
                Rational value = point[slot];
                changed |= value != null && exponent != exponents[slot];
                exponents[slot] = exponent;
                if (changed && value == null) {
                    partial.set(slot, partial, slot + 1);
                } else if (changed && value != null) {
                    fill(tables[slot], value, exponent, support.degrees[slot]);
                    partial.setProduct(slot, partial, slot + 1, tables[slot], exponent);
                }
            }
            values.setProduct(term, partial, 0, p.values(), term);
        }
        return values;
    }

    private static void fill(Coefficients table, Rational value, int exponent, int degree) {
        if (table.word(exponent) != 0 || (value.isZero() && exponent > 0)) {
            return;
        }
        if (value.isWords() && (long) degree * Integers.bits(Math.abs(value.top()) | value.bottom()) < 63) {
            long product = 1;
            for (int i = 0; i < degree; i++) {
                product *= i < exponent ? value.top() : value.bottom();
            }
            table.set(exponent, product);
        } else if (exponent < degree && table.word(exponent + 1) != 0) {
            BigInteger lowered = Integers.divide(table.get(exponent + 1), value.numerator());
            table.set(exponent, Integers.multiply(lowered, value.denominator()));
        } else {
            BigInteger power = Integers.pow(value.numerator(), exponent);
            table.set(exponent, Integers.multiply(power, Integers.pow(value.denominator(), degree - exponent)));
        }
    }
}
