package org.calcert.solver.algebra.resultant;

import org.calcert.solver.work.Work;

/** The values of a resultant at all points of a grid, modulo one prime. */
final class GridValues {
    private final PrimeField field;
    private final Grid grid;
    private final int n;
    private final int m;
    /** Level k holds both inputs densely, with the axes from k on evaluated; level 0 is just their coefficients. */
    private final long[][] levels;

    private final long[] numerators;
    private final long[] denominators;
    private int next;

    private GridValues(PrimeField field, Grid grid, Pair pair, long[][] levels) {
        this.field = field;
        this.grid = grid;
        this.levels = levels;
        n = pair.n;
        m = pair.m;
        numerators = new long[grid.size()];
        denominators = new long[grid.size()];
    }

    /** The last level holds the inputs; the others are scratch space. */
    static long[] of(PrimeField field, Grid grid, Pair pair, long[][] levels) {
        GridValues values = new GridValues(field, grid, pair, levels);
        values.visit(levels.length - 1, grid.total);
        field.divide(values.numerators, values.denominators);
        return values.numerators;
    }

    static long euclidCost(int n, int m) {
        return 4 + 2L * m + 2L * n * m / 5 + (long) (n - m) * (n - m) / 10;
    }

    private void visit(int level, int room) {
        if (level == 0) {
            Work.spend(euclidCost(n, m));
            euclid(levels[0]);
            next++;
            return;
        }
        long[] source = levels[level];
        long[] target = levels[level - 1];
        for (int node = 0; node <= Math.min(grid.bounds[level - 1], room); node++) {
            Work.spend(1 + source.length / 5);
            long x = field.of(node);
            System.arraycopy(source, source.length - target.length, target, 0, target.length);
            for (int from = source.length - 2 * target.length; from >= 0; from -= target.length) {
                for (int i = 0; i < target.length; i++) {
                    target[i] = field.add(field.multiply(target[i], x), source[from + i]);
                }
            }
            visit(level - 1, room - node);
        }
    }

    /**
     * Sylvester's determinant for the formal degrees, as a fraction. Vanishing leading coefficients are part of the
     * recurrence, so there are no unlucky points or primes.
     */
    private void euclid(long[] c) {
        int a = 0;
        int b = n + 1;
        int degreeA = n;
        int degreeB = m;
        long numerator = field.one;
        long denominator = field.one;
        // The product of the scalings so far; each is owed once more whenever the divisor's degree drops.
        long owed = field.one;
        boolean negative = false;
        while (degreeB > 0) {
            long leading = c[b + degreeB];
            if (leading == 0) {
                numerator = field.multiply(numerator, c[a + degreeA]);
                denominator = field.multiply(denominator, owed);
                degreeB--;
                continue;
            }
            // Res(a, b) = (-1)^(AB) lc^(A-B+1) Res(b, r) / lc^((A-B+1) B) for the pseudo-remainder r of degree B - 1.
            int steps = degreeA - degreeB + 1;
            if (steps == 2) {
                reduceTwice(c, a, b, degreeB);
            } else {
                reduce(c, a, degreeA, b, degreeB);
            }
            negative ^= (degreeA & degreeB & 1) != 0;
            denominator = field.multiply(denominator, owed);
            owed = field.multiply(owed, field.pow(leading, steps));
            int swapped = a;
            a = b;
            b = swapped;
            degreeA = degreeB--;
        }
        numerator = field.multiply(numerator, field.pow(c[b], degreeA));
        numerators[next] = negative ? field.subtract(0, numerator) : numerator;
        denominators[next] = denominator;
    }

    private void reduce(long[] c, int a, int degreeA, int b, int degreeB) {
        long leading = c[b + degreeB];
        for (int top = degreeA; top >= degreeB; top--) {
            long factor = c[a + top];
            int low = a + top - degreeB;
            for (int i = a; i < low; i++) {
                c[i] = field.multiply(c[i], leading);
            }
            for (int i = 0; i < degreeB; i++) {
                c[low + i] = field.subtract(field.multiply(c[low + i], leading), field.multiply(c[b + i], factor));
            }
        }
    }

    /** The usual step, with a linear quotient, in one pass. */
    private void reduceTwice(long[] c, int a, int b, int degree) {
        long leading = c[b + degree];
        long square = field.multiply(leading, leading);
        long linear = field.multiply(leading, c[a + degree + 1]);
        long constant = field.subtract(
                field.multiply(leading, c[a + degree]), field.multiply(c[a + degree + 1], c[b + degree - 1]));
        long previous = 0;
        for (int i = 0; i < degree; i++) {
            long current = c[b + i];
            long removed = field.add(field.multiply(linear, previous), field.multiply(constant, current));
            c[a + i] = field.subtract(field.multiply(square, c[a + i]), removed);
            previous = current;
        }
    }
}
