package org.calcert.solver.algebra.resultant;

import org.calcert.solver.algebra.poly.Limbs;

/** Arithmetic modulo a prime just below 2^62. Elements are in Montgomery's form: x is held as x 2^64. */
final class PrimeField {
    /** Every prime is above two to this power. */
    static final double BITS = 61.99;

    /** These bases decide primality below 2^64 (Sinclair). */
    private static final long[] WITNESSES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

    final long prime;
    final long one;
    private final long inverse;
    private final long shift;

    private PrimeField(long odd) {
        prime = odd;
        long lifted = odd;
        for (int i = 0; i < 5; i++) {
            lifted *= 2 - odd * lifted;
        }
        inverse = lifted;
        one = -4 * odd;
        long doubled = one;
        for (int i = 0; i < 64; i++) {
            doubled = add(doubled, doubled);
        }
        shift = doubled;
    }

    /** The field of the largest prime below an odd number that is near 2^62. */
    static PrimeField below(long odd) {
        for (long candidate = odd - 2; ; candidate -= 2) {
            if (candidate % 3 != 0 && candidate % 5 != 0 && candidate % 7 != 0) {
                PrimeField field = new PrimeField(candidate);
                if (field.isPrime()) {
                    return field;
                }
            }
        }
    }

    private boolean isPrime() {
        int twos = Long.numberOfTrailingZeros(prime - 1);
        for (long witness : WITNESSES) {
            long x = pow(of(witness), (prime - 1) >> twos);
            boolean passed = x == one;
            for (int i = 0; i < twos && !passed; i++, x = multiply(x, x)) {
                passed = x == prime - one;
            }
            if (!passed) {
                return false;
            }
        }
        return true;
    }

    /** The element for a number of less than 63 bits. */
    long of(long value) {
        return multiply(value, shift);
    }

    long of(long[] limbs) {
        long base = of(1L << Limbs.BITS);
        long value = 0;
        for (int i = limbs.length - 1; i >= 0; i--) {
            value = add(multiply(value, base), limbs[i] < 0 ? limbs[i] + prime : limbs[i]);
        }
        return of(value);
    }

    long add(long a, long b) {
        return subtract(a, prime - b);
    }

    long subtract(long a, long b) {
        long difference = a - b;
        return difference + (difference >> 63 & prime);
    }

    /** The product. If one factor is a plain number and the other an element, the product is a plain number. */
    long multiply(long a, long b) {
        return subtract(Math.multiplyHigh(a, b), Math.multiplyHigh(a * b * inverse, prime));
    }

    long pow(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            result = (rest & 1) != 0 ? multiply(result, square) : result;
            square = rest > 1 ? multiply(square, square) : square;
        }
        return result;
    }

    long invert(long a) {
        return pow(a, prime - 2);
    }

    /** Divides entry by entry at the price of one inversion. */
    void divide(long[] numerators, long[] denominators) {
        long product = one;
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] = multiply(numerators[i], product);
            product = multiply(product, denominators[i]);
        }
        long inverted = invert(product);
        for (int i = numerators.length - 1; i >= 0; i--) {
            numerators[i] = multiply(numerators[i], inverted);
            inverted = multiply(inverted, denominators[i]);
        }
    }
}
