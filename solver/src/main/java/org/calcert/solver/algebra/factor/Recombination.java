package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Integers;

/**
 * Groups the lifted modular factors of f into its factors over the integers.
 *
 * <p>The map from g to f g'/g turns products into sums, and its coefficients are small for a true factor. So each
 * modular factor gets a trace, a fixed combination of those coefficients as a fraction of the modulus, and only the
 * sets whose traces add up to nearly an integer are tried.
 */
final class Recombination {
    /** How many coefficients enter a trace. One is too few for polynomials in a power of the variable. */
    private static final int DEPTH = 12;

    private static final int WEIGHT_BITS = 16;

    private final BigInteger modulus;
    private final BitSet degrees;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<BigInteger[]> found = new ArrayList<>();
    private BigInteger[] rest;

    /** A modular factor and its trace in units of 2^-64. */
    private record Piece(BigInteger[] factor, long trace) {}

    private Recombination(BigInteger[] f, BigInteger modulus, BitSet degrees) {
        this.modulus = modulus;
        this.degrees = degrees;
        rest = f;
    }

    /** The irreducible factors of a primitive square-free f. The set holds every degree that a divisor may have. */
    static List<BigInteger[]> factor(BigInteger[] f, ModularFactors modular, BitSet degrees) {
        int digits = precision(f) / Field.BITS + 1;
        BigInteger modulus = Integers.pow(modular.ring.field.modulus, digits);
        Recombination search = new Recombination(f, modulus, degrees);
        BigInteger[] weights = weights(f);
        for (BigInteger[] factor : HenselTree.lift(f, modular.irreducibles(), modular.ring, digits)) {
            search.pieces.add(new Piece(factor, search.trace(factor, weights)));
        }
        boolean split = true;
        while (split) {
            split = search.splitOnce();
        }
        search.found.add(search.rest);
        return search.found;
    }

    /** The bits that recover a factor of up to half the degree, and keep a true factor's trace below one unit. */
    private static int precision(BigInteger[] f) {
        int log = 32 - Integer.numberOfLeadingZeros(f.length);
        int norm = Dense.bits(f) + log;
        // f g'/g is a sum of f/(x - root), each of Mahler measure at most the norm of f.
        int trace = norm + Math.min(f.length, DEPTH * log) + 2 * log + WEIGHT_BITS;
        return Math.max(norm + f.length / 2 + 2, trace + Long.SIZE);
    }

    /** The coefficients of f g'/g are linear in the power sums of g's roots; these weights combine the sums. */
    private static BigInteger[] weights(BigInteger[] f) {
        int degree = f.length - 1;
        Random random = new Random(1);
        BigInteger[] weights = Dense.zeros(Math.min(degree, DEPTH));
        for (int j = 1; j < weights.length; j++) {
            BigInteger weight = BigInteger.valueOf(random.nextInt(1 << WEIGHT_BITS));
            for (int k = 1; k <= j; k++) {
                weights[k] = weights[k].add(Integers.multiply(weight, f[degree - j + k]));
            }
        }
        return weights;
    }

    private long trace(BigInteger[] g, BigInteger[] weights) {
        int degree = g.length - 1;
        BigInteger[] powerSums = new BigInteger[weights.length];
        BigInteger total = BigInteger.ZERO;
        for (int k = 1; k < weights.length; k++) {
            BigInteger sum = k <= degree ? g[degree - k].multiply(BigInteger.valueOf(k)) : BigInteger.ZERO;
            for (int i = 1; i < k && i <= degree; i++) {
                sum = sum.add(Integers.multiply(g[degree - i], powerSums[k - i]));
            }
            powerSums[k] = Dense.mod(sum.negate(), modulus);
            total = total.add(Integers.multiply(weights[k], powerSums[k]));
        }
        return Integers.divide(Dense.mod(total, modulus).shiftLeft(Long.SIZE), modulus)
                .longValue();
    }

    /** Splits off one irreducible factor, unless the rest is irreducible. */
    private boolean splitOnce() {
        long[] traces = new long[pieces.size()];
        for (int i = 0; i < traces.length; i++) {
            traces[i] = pieces.get(i).trace;
        }
        return new ZeroSums(traces, this::splitOff).search();
    }

    private boolean splitOff(BitSet chosen) {
        int degree = 0;
        for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
            degree += pieces.get(i).factor.length - 1;
        }
        if (degree == 0 || degree == rest.length - 1 || !degrees.get(degree)) {
            return false;
        }
        // The precision covers only the side of smaller degree.
        boolean smaller = 2 * degree < rest.length;
        BigInteger[] product = {Dense.leading(rest)};
        for (int i = 0; i < pieces.size(); i++) {
            if (chosen.get(i) == smaller) {
                product = Dense.multiply(product, pieces.get(i).factor, modulus);
            }
        }
        BigInteger[] divisor = Dense.primitive(product);
        BigInteger[] quotient = Dense.divide(rest, divisor);
        if (quotient == null) {
            return false;
        }
        found.add(smaller ? divisor : quotient);
        rest = smaller ? quotient : divisor;
        for (int i = chosen.length() - 1; i >= 0; i = chosen.previousSetBit(i - 1)) {
            pieces.remove(i);
        }
        return true;
    }
}
