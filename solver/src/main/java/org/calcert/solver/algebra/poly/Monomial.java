package org.calcert.solver.algebra.poly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of powers of variables. The order is lexicographic, with the largest variable counting most. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new long[0]);

    /** Each entry is a variable in the high half and its positive exponent in the low half; ascending. */
    private final long[] powers;

    private final int hash;

    Monomial(long[] powers) {
        this.powers = powers;
        long mixed = 0;
        for (long power : powers) {
            mixed = (mixed ^ (mixed >>> 29) ^ power) * 0x9E3779B97F4A7C15L;
        }
        hash = (int) (mixed >>> 32);
    }

    public static Monomial of(int variable) {
        return of(variable, 1);
    }

    public static Monomial of(int variable, int exponent) {
        if (variable < 0 || exponent < 0) {
            throw new IllegalArgumentException("negative variable or exponent");
        }
        return exponent == 0 ? ONE : new Monomial(new long[] {power(variable, exponent)});
    }

    static long power(int variable, int exponent) {
        return (long) variable << 32 | exponent;
    }

    /** The number of distinct variables. */
    public int size() {
        return powers.length;
    }

    public int variable(int i) {
        return (int) (powers[i] >>> 32);
    }

    public int exponent(int i) {
        return (int) powers[i];
    }

    public int degree() {
        int sum = 0;
        for (long power : powers) {
            sum = Math.addExact(sum, (int) power);
        }
        return sum;
    }

    /** The exponent of the variable, zero if it is absent. */
    public int degree(int variable) {
        for (int i = 0; i < powers.length; i++) {
            if (variable(i) == variable) {
                return exponent(i);
            }
        }
        return 0;
    }

    /** This monomial with the variable taken out. */
    public Monomial without(int variable) {
        for (int i = 0; i < powers.length; i++) {
            if (variable(i) == variable) {
                long[] rest = Arrays.copyOf(powers, powers.length - 1);
                System.arraycopy(powers, i + 1, rest, i, rest.length - i);
                return rest.length == 0 ? ONE : new Monomial(rest);
            }
        }
        return this;
    }

    public Monomial multiply(Monomial other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        long[] product = new long[size() + other.size()];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            if (j == other.size() || (i < size() && variable(i) < other.variable(j))) {
                product[count++] = powers[i++];
            } else if (i == size() || variable(i) > other.variable(j)) {
                product[count++] = other.powers[j++];
            } else {
                product[count++] = power(variable(i), Math.addExact(exponent(i), other.exponent(j)));
                i++;
                j++;
            }
        }
        return new Monomial(count == product.length ? product : Arrays.copyOf(product, count));
    }

    /** The quotient, or null if the divisor does not divide this monomial. */
    public @Nullable Monomial divide(Monomial divisor) {
        long[] quotient = new long[size()];
        int count = 0;
        int j = 0;
        for (int i = 0; i < size(); i++) {
            int exponent = exponent(i);
            if (j < divisor.size() && divisor.variable(j) == variable(i)) {
                exponent -= divisor.exponent(j++);
            }
            if (exponent < 0) {
                return null;
            }
            if (exponent > 0) {
                quotient[count++] = power(variable(i), exponent);
            }
        }
        return j < divisor.size() ? null : new Monomial(Arrays.copyOf(quotient, count));
    }

    @Override
    public int compareTo(Monomial other) {
        int i = powers.length - 1;
        int j = other.powers.length - 1;
        for (; i >= 0 && j >= 0; i--, j--) {
            if (powers[i] != other.powers[j]) {
                return Long.compare(powers[i], other.powers[j]);
            }
        }
        return Integer.compare(i, j);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Monomial that && hash == that.hash && Arrays.equals(powers, that.powers));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            text.append(i == 0 ? "x" : "*x").append(variable(i));
            if (exponent(i) > 1) {
                text.append('^').append(exponent(i));
            }
        }
        return size() == 0 ? "1" : text.toString();
    }
}
