package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The factorization of a monic square-free polynomial over a prime field: first by degree, and fully on demand. */
final class ModularFactors {
    private static final long[] X = {0, 1};
    private static final int MAX_BLOCK = 16;

    final ModularPolynomials ring;
    private final long[] polynomial;
    /** The matrix of the map that raises a residue to the prime's power; a row gives one coefficient. */
    private final long[][] frobenius;

    private final List<Part> parts = new ArrayList<>();

    /** The product of all irreducible factors of one degree. */
    private record Part(long[] product, int degree) {
        int count() {
            return (product.length - 1) / degree;
        }
    }

    /** Null if the image of f has a lower degree or a repeated factor. */
    static @Nullable ModularFactors of(BigInteger[] f, Field field) {
        ModularPolynomials ring = new ModularPolynomials(field);
        long[] image = ring.monic(ring.of(f));
        boolean faithful = image.length == f.length && ring.gcd(image, ring.derivative(image)).length == 1;
        return faithful ? new ModularFactors(ring, image) : null;
    }

    private ModularFactors(ModularPolynomials ring, long[] polynomial) {
        this.ring = ring;
        this.polynomial = polynomial;
        frobenius = frobeniusMatrix();
        long[] rest = polynomial;
        long[] power = X;
        // A gcd costs several products, so one gcd looks for the factors of a whole block of degrees.
        long[][] block = new long[Math.min(MAX_BLOCK, 1 + polynomial.length / 12)][];
        for (int degree = 1; 2 * degree < rest.length; degree += block.length) {
            long[] product = {1};
            for (int i = 0; i < block.length; i++) {
                power = apply(frobenius, power);
                block[i] = ring.subtract(power, X);
                product = ring.multiply(product, block[i], rest);
            }
            long[] divisor = ring.gcd(rest, product);
            if (divisor.length > 1) {
                addParts(divisor, degree, block);
                rest = ring.quotient(rest, divisor);
            }
        }
        if (rest.length > 1) {
            parts.add(new Part(rest, rest.length - 1));
        }
    }

    /** The block holds x^(p^d) - x for each degree d from the first, and the divisor's factors have such degrees. */
    private void addParts(long[] divisor, int firstDegree, long[][] block) {
        long[] rest = divisor;
        for (int i = 0; rest.length > 1; i++) {
            long[] product = i == block.length - 1 ? rest : ring.gcd(block[i], rest);
            if (product.length > 1) {
                parts.add(new Part(product, firstDegree + i));
                rest = ring.quotient(rest, product);
            }
        }
    }

    private long[][] frobeniusMatrix() {
        long[] power = ring.pow(X, ring.field.prime, polynomial);
        // Below the degree that power is a monomial, and a product with it is cheaper than a matrix.
        long[][] timesPower = ring.field.prime < polynomial.length ? null : multiplicationMatrix(power);
        long[][] matrix = emptyMatrix();
        long[] column = {1};
        for (int j = 0; j < matrix.length; j++) {
            setColumn(matrix, j, column);
            column = timesPower == null ? ring.multiply(power, column, polynomial) : apply(timesPower, column);
        }
        return matrix;
    }

    private long[][] multiplicationMatrix(long[] residue) {
        long[][] matrix = emptyMatrix();
        long[] column = residue;
        for (int j = 0; j < matrix.length; j++) {
            setColumn(matrix, j, column);
            column = ring.multiply(X, column, polynomial);
        }
        return matrix;
    }

    private long[][] emptyMatrix() {
        long[][] matrix = new long[polynomial.length - 1][];
        for (int i = 0; i < matrix.length; i++) {
            Work.spend(2L + matrix.length / 4);
            matrix[i] = new long[matrix.length];
        }
        return matrix;
    }

    private static void setColumn(long[][] matrix, int j, long[] column) {
        for (int i = 0; i < column.length; i++) {
            matrix[i][j] = column[i];
        }
    }

    private long[] apply(long[][] matrix, long[] residue) {
        return ModularPolynomials.trim(ring.field.apply(matrix, residue));
    }

    /** The number of irreducible factors. */
    int count() {
        int count = 0;
        for (Part part : parts) {
            count += part.count();
        }
        return count;
    }

    /** The degrees of all divisors. */
    BitSet divisorDegrees() {
        BitSet degrees = new BitSet();
        degrees.set(0);
        for (Part part : parts) {
            for (int i = 0; i < part.count(); i++) {
                Work.spend(degrees.length());
                for (int sum = degrees.length() - 1; sum >= 0; sum = degrees.previousSetBit(sum - 1)) {
                    degrees.set(sum + part.degree);
                }
            }
        }
        return degrees;
    }

    /** The monic irreducible factors, by Cantor and Zassenhaus's method. */
    List<long[]> irreducibles() {
        Random random = new Random(1);
        List<long[]> factors = new ArrayList<>();
        for (Part part : parts) {
            List<long[]> pieces = List.of(part.product);
            while (pieces.size() < part.count()) {
                pieces = split(pieces, part.degree, randomTrace(part.degree, random));
            }
            factors.addAll(pieces);
        }
        return factors;
    }

    /** A residue that is a random constant modulo each irreducible factor of this degree. */
    private long[] randomTrace(int degree, Random random) {
        long[] conjugate = new long[polynomial.length - 1];
        for (int i = 0; i < conjugate.length; i++) {
            conjugate[i] = ring.field.random(random);
        }
        long[] trace = ring.subtract(new long[0], conjugate);
        for (int i = 1; i < degree; i++) {
            conjugate = apply(frobenius, conjugate);
            trace = ring.subtract(trace, conjugate);
        }
        return trace;
    }

    /** Parts the factors at which the trace is a square from the others. */
    private List<long[]> split(List<long[]> pieces, int degree, long[] trace) {
        List<long[]> finer = new ArrayList<>();
        for (long[] piece : pieces) {
            long[] divisor = piece;
            if (piece.length - 1 > degree) {
                long[] character = ring.pow(ring.remainder(trace, piece), ring.field.prime / 2, piece);
                divisor = ring.gcd(piece, ring.subtract(character, new long[] {1}));
            }
            if (divisor.length > 1) {
                finer.add(divisor);
            }
            if (divisor.length < piece.length) {
                finer.add(ring.quotient(piece, divisor));
            }
        }
        return finer;
    }
}
