package org.calcert.solver.algebra.poly;

import java.util.Arrays;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A Kronecker substitution: exponents become the digits of one number. It is a ring homomorphism that keeps the order
 * of terms, so only what is packed or unpacked must respect the degree bounds; values in between need not.
 */
public final class Packing {
    private final int[] variables;
    private final long[] weights;

    private Packing(int[] variables, long[] weights) {
        this.variables = variables;
        this.weights = weights;
    }

    /** The packing for these ascending variables, or null unless {@code headroom} times its range fits in a word. */
    public static @Nullable Packing of(int[] variables, long[] degrees, long headroom) {
        long[] weights = new long[variables.length];
        long weight = 1;
        for (int i = 0; i < variables.length; i++) {
            weights[i] = weight;
            if (degrees[i] > Integer.MAX_VALUE || (double) weight * (double) (degrees[i] + 1) > 0x1p62 / headroom) {
                return null;
            }
            weight *= degrees[i] + 1;
        }
        return new Packing(variables, weights);
    }

    /** The variables of either polynomial, ascending. */
    public static int[] variables(Polynomial p, Polynomial q) {
        int[] both = Arrays.copyOf(p.variables(), p.variables().length + q.variables().length);
        System.arraycopy(q.variables(), 0, both, p.variables().length, q.variables().length);
        return Support.distinct(both);
    }

    public Packed pack(Polynomial p) {
        Work.spend(3 + 2L * p.termCount());
        long[] exponents = new long[p.termCount()];
        for (int term = 0; term < exponents.length; term++) {
            Monomial monomial = p.monomial(term);
            int slot = 0;
            for (int i = 0; i < monomial.size(); i++) {
                while (variables[slot] != monomial.variable(i)) {
                    slot++;
                }
                exponents[term] += weights[slot] * monomial.exponent(i);
            }
        }
        return new Packed(exponents, p.values(), exponents.length);
    }

    public Polynomial unpack(Packed p) {
        Monomial[] monomials = new Monomial[p.exponents.length];
        long[] powers = new long[variables.length];
        for (int term = 0; term < monomials.length; term++) {
            Work.spend(4 + variables.length);
            long rest = p.exponents[term];
            int first = powers.length;
            for (int slot = powers.length - 1; rest != 0; slot--) {
                if (rest >= weights[slot]) {
                    long exponent = slot == 0 ? rest : rest / weights[slot];
                    rest -= exponent * weights[slot];
                    powers[--first] = Monomial.power(variables[slot], (int) exponent);
                }
            }
            monomials[term] = new Monomial(Arrays.copyOfRange(powers, first, powers.length));
        }
        return new Polynomial(monomials, p.coefficients, monomials.length);
    }

    /** Whether no digit of the packed exponent is above its bound. */
    boolean isWithin(long exponent, long[] degrees) {
        long rest = exponent;
        for (int slot = weights.length - 1; slot >= 0; slot--) {
            if (rest / weights[slot] > degrees[slot]) {
                return false;
            }
            rest %= weights[slot];
        }
        return true;
    }
}
