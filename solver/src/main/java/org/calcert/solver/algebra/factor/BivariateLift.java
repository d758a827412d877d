package org.calcert.solver.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Hensel lifting of f(x, y) as a product of powers g^e over a prime field, in powers of t = y - centre. It solves
 * f'/f = sum of e g'/g at as many values of x as the factors have degrees, so repeated factors cost nothing extra and
 * need no square-free decomposition. A polynomial is an array by the power of y, then by that of x.
 */
final class BivariateLift {
    final ModularPolynomials ring;
    private final Field field;
    private final List<DenseFactor> shapes;
    /** The powers of each value of x. */
    private final long[][] nodePowers;
    /** The matrix that turns values at those nodes into coefficients. */
    private final long[][] lagrange;

    /** One factor on its way up. */
    private static final class Branch {
        final int exponent;
        final long[] start;
        final long[][] leading;
        /** Turns the numerator of a sum of partial fractions into this factor's numerator, over its exponent. */
        final long[] selector;

        final LogSeries series;
        final List<long[]> orders = new ArrayList<>();
        /** The next order's leading coefficient over the first's. */
        long growth;

        Branch(int exponent, long[] start, long[][] leading, long[] selector, LogSeries series) {
            this.exponent = exponent;
            this.start = start;
            this.leading = leading;
            this.selector = selector;
            this.series = series;
            orders.add(start);
        }
    }

    /** The factors have the degrees in x and the exponents of the shapes, and f has the given degree in x. */
    BivariateLift(ModularPolynomials ring, List<DenseFactor> shapes, int degree, Random random) {
        this.ring = ring;
        this.shapes = shapes;
        field = ring.field;
        int count = 0;
        for (DenseFactor shape : shapes) {
            count += shape.degree();
        }
        long first = field.random(random);
        long[][] linears = new long[count][];
        nodePowers = new long[count][];
        long[] master = {1};
        for (int m = 0; m < count; m++) {
            long node = (first + m) % field.prime;
            nodePowers[m] = field.powers(node, degree + 1);
            linears[m] = new long[] {field.subtract(0, node), 1};
            master = ring.multiply(linears[m], master);
        }
        lagrange = new long[count][count];
        for (int m = 0; m < count; m++) {
            long[] others = ring.quotient(master, linears[m]);
            long[] basis = ring.scale(others, field.inverse(field.dot(others, nodePowers[m], count)));
            for (int i = 0; i < count; i++) {
                lagrange[i][m] = basis[i];
            }
        }
    }

    /**
     * The factors that have the given starts at the centre and the given leading coefficients, or null if there are
     * none to be found. The last factor's start may be left out; that factor is then not returned. The arguments are
     * overwritten.
     */
    long @Nullable [][][] lift(long[][] f, long centre, long[][] starts, long[][][] leading) {
        long[] whole = ModularPolynomials.trim(taylor(f, 0, centre));
        long[][] all = withCofactor(whole, starts);
        long[] wholeValues = field.apply(nodePowers, whole);
        if (all == null || hasZero(wholeValues)) {
            return null;
        }
        long[] radical = {1};
        for (long[] start : all) {
            radical = ring.multiply(start, radical);
        }
        Branch[] branches = new Branch[all.length];
        for (int i = 0; i < all.length; i++) {
            int exponent = shapes.get(i).exponent();
            long[] selector = ring.inverse(ring.scale(ring.quotient(radical, all[i]), exponent), all[i]);
            if (selector.length == 0 || taylor(leading[i], 0, centre)[0] == 0) {
                return null;
            }
            LogSeries series = new LogSeries(field.apply(nodePowers, all[i]), f.length, field);
            branches[i] = new Branch(exponent, all[i], leading[i], selector, series);
        }
        LogSeries target = new LogSeries(wholeValues, f.length, field);
        long[] radicalValues = field.apply(nodePowers, radical);
        for (int order = 1; order <= f.length; order++) {
            long[] sums = target.extend(field.apply(nodePowers, taylor(f, order, centre)));
            step(branches, numerator(branches, order, centre, sums, radicalValues));
            // The centre is random, so a factor's first vanishing order is taken for its end.
            boolean ended = true;
            for (int i = 0; i < starts.length; i++) {
                ended &= branches[i].orders.get(order).length == 0;
            }
            if (ended) {
                return expand(branches, starts.length, centre);
            }
        }
        return null;
    }

    /** The starts of all factors, or null if a degree drops or they do not divide. */
    private long @Nullable [][] withCofactor(long[] whole, long[][] starts) {
        long[][] all = Arrays.copyOf(starts, shapes.size());
        long[] product = {1};
        for (int i = 0; i < starts.length; i++) {
            if (ModularPolynomials.trim(starts[i]).length != shapes.get(i).degree() + 1) {
                return null;
            }
            for (int k = 0; k < shapes.get(i).exponent(); k++) {
                product = ring.multiply(starts[i], product);
            }
        }
        if (starts.length < all.length) {
            all[starts.length] = ring.quotient(whole, product);
        }
        return whole.length == nodePowers[0].length && ring.remainder(whole, product).length == 0 ? all : null;
    }

    /** With g_k = growth * g_0 + d, the sum of e d/g_0 over the factors, times the product of all g_0. */
    private long[] numerator(Branch[] branches, int order, long centre, long[] sums, long[] radicalValues) {
        long growths = 0;
        for (Branch branch : branches) {
            Work.spend(12L + sums.length / 2);
            long leading = taylor(branch.leading, order, centre)[0];
            branch.growth = leading == 0 ? 0 : field.multiply(leading, field.inverse(branch.leading[0][0]));
            growths = (growths + branch.exponent * branch.growth) % field.prime;
            for (int m = 0; m < sums.length; m++) {
                sums[m] = (sums[m] + branch.exponent * branch.series.pending[m]) % field.prime;
            }
        }
        long inverse = field.inverse(order);
        for (int m = 0; m < sums.length; m++) {
            sums[m] = field.multiply(field.subtract(field.multiply(sums[m], inverse), growths), radicalValues[m]);
        }
        return ModularPolynomials.trim(field.apply(lagrange, sums));
    }

    private void step(Branch[] branches, long[] numerator) {
        for (Branch branch : branches) {
            long[] share = ring.multiply(ring.remainder(numerator, branch.start), branch.selector, branch.start);
            long[] next = ring.subtract(share, ring.scale(branch.start, field.subtract(0, branch.growth)));
            branch.orders.add(next);
            branch.series.extend(field.apply(nodePowers, next));
        }
    }

    /** The first factors in powers of y again. */
    private long[][][] expand(Branch[] branches, int count, long centre) {
        long[][][] factors = new long[count][][];
        for (int i = 0; i < count; i++) {
            List<long[]> orders = branches[i].orders;
            int height = orders.size();
            while (orders.get(height - 1).length == 0) {
                height--;
            }
            factors[i] = new long[height][];
            for (int j = 0; j < height; j++) {
                factors[i][j] = Arrays.copyOf(orders.get(j), branches[i].start.length);
            }
            for (int j = 0; j < height; j++) {
                taylor(factors[i], j, field.subtract(0, centre));
            }
        }
        return factors;
    }

    /** One pass of Horner's shift, in place. Called for each order in turn, it returns that order's coefficient. */
    private long[] taylor(long[][] rows, int order, long centre) {
        int width = rows[0].length;
        for (int j = rows.length - 2; j >= order; j--) {
            Work.spend(1L + width / 3);
            for (int i = 0; i < width; i++) {
                rows[j][i] = (rows[j][i] + centre * rows[j + 1][i]) % field.prime;
            }
        }
        return order < rows.length ? rows[order] : new long[width];
    }

    private static boolean hasZero(long[] values) {
        for (long value : values) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }
}
