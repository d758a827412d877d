package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Isolates real roots by Descartes' rule of signs on Bernstein coefficients. These are known only as intervals of
 * fixed precision; every transformation has nonnegative weights, so it is applied to the lower and upper ends apart.
 */
final class Descartes {
    /** The number start / 2^scale if exact, else the interval of width 2^-scale to the right of it. */
    record Place(BigInteger start, int scale, boolean exact) {}

    /** Bounds on the Bernstein coefficients over an interval, and whether its ends are roots. */
    private record Piece(BigInteger[] low, BigInteger[] high, boolean leftRoot, boolean rightRoot) {}

    private final Reals reals;
    private final Polynomial polynomial;
    private final int bits;
    private final List<Place> places = new ArrayList<>();
    private boolean mirrored;

    Descartes(Reals reals, Polynomial polynomial, int bits) {
        this.reals = reals;
        this.polynomial = polynomial;
        this.bits = bits;
    }

    /**
     * The roots in ascending order; null if the precision does not suffice to tell. The divisor is 1, or the greatest
     * common divisor with the derivative. A root that is not exact is a simple one of the quotient.
     */
    @Nullable
    List<Place> isolate(Polynomial divisor) {
        Interval[] coefficients = reals.encloseCoefficients(polynomial, bits);
        if (!divisor.isConstant()) {
            coefficients = Interval.quotient(coefficients, reals.encloseCoefficients(divisor, bits), bits);
        }
        boolean atZero = reals.sign(polynomial.coefficients[0]) == 0;
        if (coefficients[coefficients.length - 1].sign() == 0 || (!atZero && coefficients[0].sign() == 0)) {
            return null;
        }
        mirrored = true;
        if (!halfLine(coefficients, atZero)) {
            return null;
        }
        Collections.reverse(places);
        mirrored = false;
        if (atZero) {
            places.add(new Place(BigInteger.ZERO, 0, true));
        }
        return halfLine(coefficients, atZero) ? places : null;
    }

    /** Finds the positive roots of the polynomial, or of its mirror image. */
    private boolean halfLine(Interval[] coefficients, boolean atZero) {
        int n = coefficients.length - 1;
        BigInteger[] low = new BigInteger[n + 1];
        BigInteger[] high = new BigInteger[n + 1];
        for (int i = 0; i <= n; i++) {
            // The whole is negated too if that makes the leading coefficient positive.
            boolean negate = (mirrored && (n - i) % 2 == 1) != (coefficients[n].sign() < 0);
            low[i] = negate ? coefficients[i].high().negate() : coefficients[i].low();
            high[i] = negate ? coefficients[i].low().negate() : coefficients[i].high();
        }
        // Positive roots are below twice the greatest (-c_i / c_n)^(1 / (n - i)) (Kioustelidis), so below 2^bound.
        int bound = 0;
        for (int i = 0; i < n; i++) {
            if (low[i].signum() < 0) {
                int ratio = low[i].abs().bitLength() - low[n].bitLength() + 1;
                bound = Math.max(bound, 1 + Math.max(0, (ratio + n - i - 1) / (n - i)));
            }
        }
        if (bound == 0) {
            return true;
        }
        Worker.foresee((long) n * n * n / 64 * bound);
        return search(new Piece(bernstein(low, bound), bernstein(high, bound), atZero, false), BigInteger.ZERO, -bound);
    }

    /** A positive multiple of the Bernstein coefficients over the interval from 0 to 2^bound. */
    private static BigInteger[] bernstein(BigInteger[] coefficients, int bound) {
        int n = coefficients.length - 1;
        BigInteger weight = BigInteger.ONE;
        for (int i = 2; i <= n + 1; i++) {
            weight = Integers.lcm(weight, BigInteger.valueOf(i));
        }
        // Every binomial coefficient C(n, i) divides that multiple, so the weights 1 / C(n, i) become integers.
        BigInteger[] b = new BigInteger[n + 1];
        for (int i = 0; i <= n; i++) {
            b[i] = Integers.multiply(coefficients[i], weight).shiftLeft(Math.multiplyExact(bound, i));
            weight = weight.multiply(BigInteger.valueOf(i + 1L)).divide(BigInteger.valueOf(Math.max(1, n - i)));
        }
        for (int round = 1; round <= n; round++) {
            for (int i = n; i >= round; i--) {
                b[i] = Integers.add(b[i], b[i - 1]);
            }
        }
        return b;
    }

    private boolean search(Piece piece, BigInteger start, int scale) {
        int changes = signChanges(piece);
        if (changes == 0) {
            return true;
        } else if (changes == 1 && !piece.leftRoot && !piece.rightRoot) {
            places.add(new Place(mirrored ? start.not() : start, scale, false));
            return true;
        }
        BigInteger[][] low = halves(piece.low, BigInteger.ZERO);
        BigInteger[][] high = halves(piece.high, BigInteger.ONE);
        BigInteger middle = start.shiftLeft(1).add(BigInteger.ONE);
        Place point = new Place(mirrored ? middle.negate() : middle, scale + 1, true);
        boolean root = new Interval(low[1][0], high[1][0]).sign() == 0;
        if ((root && reals.signAt(polynomial, point.start, point.scale) != 0)
                || !search(new Piece(low[0], high[0], piece.leftRoot, root), start.shiftLeft(1), scale + 1)) {
            return false;
        }
        if (root) {
            places.add(point);
        }
        return search(new Piece(low[1], high[1], root, piece.rightRoot), middle, scale + 1);
    }

    /** An upper bound on the number of roots inside, with the same parity; 2 if some sign is uncertain. */
    private static int signChanges(Piece piece) {
        int changes = 0;
        int last = 0;
        for (int i = piece.leftRoot ? 1 : 0; i < piece.low.length - (piece.rightRoot ? 1 : 0); i++) {
            int sign = piece.low[i].signum();
            if (sign != piece.high[i].signum()) {
                return 2;
            }
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return changes;
    }

    /** De Casteljau's subdivision: the coefficients over the left and the right half, rounded down, plus a margin. */
    private static BigInteger[][] halves(BigInteger[] coefficients, BigInteger margin) {
        int n = coefficients.length - 1;
        BigInteger[] row = coefficients.clone();
        BigInteger[][] halves = new BigInteger[2][n + 1];
        for (int round = 0; round <= n; round++) {
            halves[0][round] = row[0].shiftRight(round).add(margin);
            halves[1][n - round] = row[n - round].shiftRight(round).add(margin);
            for (int i = 0; i < n - round; i++) {
                row[i] = Integers.add(row[i], row[i + 1]);
            }
        }
        return halves;
    }
}
