package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Limbs;
import org.calcert.solver.work.Work;

/**
 * A polynomial whose coefficients lie between those of two integer polynomials, which are one array if it is exact. The
 * substitutions here combine coefficients with positive weights, so they apply to each bound alone.
 */
record Sleeve(BigInteger[] lower, BigInteger[] upper) {
    /** The number of sign variations when a doubtful sign leaves it open. */
    static final int UNKNOWN = Integer.MAX_VALUE;

    private static final int MIN_LIMB_DEGREE = 16;
    private static final int PASSES_PER_CARRY = 14;

    private interface Substitution {
        BigInteger[] apply(BigInteger[] coefficients);
    }

    private Sleeve map(Substitution substitution) {
        BigInteger[] mapped = substitution.apply(lower);
        return new Sleeve(mapped, lower == upper ? mapped : substitution.apply(upper));
    }

    int degree() {
        return lower.length - 1;
    }

    /** The sign of a coefficient, or zero if it is zero or in doubt. */
    int sign(int power) {
        return lower[power].signum() > 0 ? 1 : upper[power].signum() < 0 ? -1 : 0;
    }

    int variations() {
        int variations = 0;
        int last = sign(0);
        for (int i = 1; i < lower.length; i++) {
            if (sign(i) == 0 && (lower[i].signum() != 0 || upper[i].signum() != 0)) {
                return UNKNOWN;
            }
            if (sign(i) == -last) {
                variations++;
                last = -last;
            }
        }
        return variations;
    }

    /** Puts 1/x for x. */
    Sleeve reverse() {
        return map(coefficients -> {
            BigInteger[] reversed = new BigInteger[coefficients.length];
            for (int i = 0; i < reversed.length; i++) {
                reversed[i] = coefficients[reversed.length - 1 - i];
            }
            return reversed;
        });
    }

    /** Puts 2^exponent x for x. */
    Sleeve scale(int exponent) {
        return map(coefficients -> {
            BigInteger[] scaled = new BigInteger[coefficients.length];
            for (int i = 0; i < scaled.length; i++) {
                Work.spend(Integers.sumCost(coefficients[i].bitLength() + (long) exponent * i));
                scaled[i] = coefficients[i].shiftLeft(Math.multiplyExact(exponent, i));
            }
            return scaled;
        });
    }

    /** Puts x + 1 for x. */
    Sleeve shift() {
        return map(Sleeve::taylorShift);
    }

    private static BigInteger[] taylorShift(BigInteger[] coefficients) {
        int n = coefficients.length - 1;
        int bits = 0;
        for (BigInteger coefficient : coefficients) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        BigInteger[] shifted = coefficients.clone();
        if (n < MIN_LIMB_DEGREE) {
            for (int i = n - 1; i >= 0; i--) {
                Work.spend((n - i) * Integers.sumCost(bits));
                for (int j = i; j < n; j++) {
                    shifted[j] = shifted[j].add(shifted[j + 1]);
                }
            }
            return shifted;
        }
        int width = Limbs.count(bits + n + 1);
        long[][] limbs = new long[n + 1][];
        for (int i = 0; i <= n; i++) {
            Work.spend(5 + 2L * width);
            limbs[i] = new long[width];
            Limbs.write(coefficients[i], limbs[i], 0, width);
        }
        for (int i = n - 1; i >= 0; i--) {
            Work.spend((n - i) * (12L + width) / 20);
            // A pass at most doubles a limb.
            for (int j = i; j < n; j++) {
                addTo(limbs[j], limbs[j + 1]);
                if ((n - i) % PASSES_PER_CARRY == 0) {
                    Limbs.carry(limbs[j], 0, width);
                }
            }
        }
        for (int i = 0; i < n; i++) {
            shifted[i] = Limbs.read(limbs[i], 0, width);
        }
        return shifted;
    }

    private static void addTo(long[] target, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += source[i];
        }
    }

    /** An exponent of two that is above every positive root, by Hong's bound. The leading sign must be known. */
    int rootBound() {
        int n = degree();
        int sign = sign(n);
        BigInteger[] worst = sign > 0 ? lower : upper;
        Work.spend(6L * n);
        double[] logs = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            int dropped = Math.max(0, worst[i].bitLength() - 60);
            logs[i] = dropped
                    + StrictMath.log(Math.abs(worst[i].shiftRight(dropped).doubleValue())) / StrictMath.log(2);
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            if (worst[i].signum() == -sign) {
                Work.spend(1 + (n - i) / 8);
                double least = Double.POSITIVE_INFINITY;
                for (int j = i + 1; j <= n && least > bound; j++) {
                    least = worst[j].signum() == sign ? Math.min(least, (logs[i] - logs[j]) / (j - i)) : least;
                }
                bound = Math.max(bound, least);
            }
        }
        return Double.isFinite(bound) ? (int) Math.floor(bound + 1e-3) + 2 : 0;
    }
}
