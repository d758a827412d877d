package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import org.calcert.checker.limit.Limit;
import org.jspecify.annotations.Nullable;

/** Resultants and discriminants in the highest variable, up to a nonzero constant factor. */
public final class Resultants {
    private Resultants() {}

    /** Both polynomials have the highest variable. Each of the three methods is hopeless on some of the others' input. */
    public static Polynomial resultant(Polynomial p, Polynomial q) {
        int k = stride(q, stride(p, 0));
        if (k > 1) {
            return resultant(deflate(p, k), deflate(q, k)).pow(k);
        } else if (p.degree(p.variable) == 1 || q.degree(p.variable) == 1 || Math.min(p.terms(), q.terms()) <= 2) {
            return euclid(p, q, null)[1];
        } else if (suitsMinors(p, q)) {
            return sylvester(p.coefficients, q.coefficients);
        }
        return variables(p, q).size() > 3 ? euclid(p, q, null)[1] : interpolate(p, q);
    }

    public static Polynomial discriminant(Polynomial p) {
        int x = p.variable;
        int n = p.degree(x);
        int k = stride(p, 0);
        if (k > 1) {
            Polynomial ends = p.coefficients[0].multiply(p.leading(x));
            return ends.pow(k - 1).multiply(discriminant(deflate(p, k)).pow(k));
        } else if (!suitsMinors(p, p)) {
            return resultant(p, p.derivative(x)).divide(p.leading(x));
        }
        // This needs no division: it is the resultant of the two partial derivatives of p made homogeneous.
        Polynomial[] other = new Polynomial[n];
        Arrays.setAll(other, i -> p.coefficients[i].multiply(Polynomial.of((long) n - i)));
        return n == 1 ? Polynomial.ONE : sylvester(p.derivative(x).coefficients, other);
    }

    /** The greatest common divisor of a number and the exponents of the highest variable. */
    private static int stride(Polynomial p, int start) {
        BigInteger stride = BigInteger.valueOf(start);
        for (int i = 1; i < p.coefficients.length; i++) {
            stride = p.coefficients[i].isZero() ? stride : Integers.gcd(stride, BigInteger.valueOf(i));
        }
        return stride.intValue();
    }

    /** Turns a polynomial in x^k into one in x, whose resultants are cheaper and differ only by powers. */
    private static Polynomial deflate(Polynomial p, int k) {
        Polynomial[] kept = new Polynomial[p.degree(p.variable) / k + 1];
        Arrays.setAll(kept, i -> p.coefficients[i * k]);
        return Polynomial.of(p.variable, kept);
    }

    /** Minors stay small however many variables there are, but high degrees have too many of them. */
    private static boolean suitsMinors(Polynomial p, Polynomial q) {
        return p.degree(p.variable) + q.degree(p.variable) <= (variables(p, q).size() > 3 ? 14 : 6);
    }

    private static NavigableSet<Integer> variables(Polynomial p, Polynomial q) {
        NavigableSet<Integer> variables = p.variables();
        variables.addAll(q.variables());
        return variables;
    }

    /**
     * Euclid's algorithm, kept small by the exact divisions in section 1 of Ducos, Optimizations of the subresultant
     * algorithm (2000). Returns its last two remainders, of which the second is the resultant. If the lower variables
     * stand for numbers, it stops at a remainder whose leading coefficient is zero there.
     */
    static Polynomial[] euclid(Polynomial p, Polynomial q, @Nullable Reals numbers) {
        int x = p.variable;
        if (p.degree(x) < q.degree(x)) {
            return euclid(q, p, numbers);
        }
        Polynomial s = q.leading(x).pow(p.degree(x) - q.degree(x));
        Polynomial a = q;
        Polynomial b = p.remainder(q.negate());
        while (!b.isZero() && (numbers == null || numbers.sign(b.leading(x)) != 0)) {
            int gap = a.degree(x) - b.degree(x);
            Polynomial c = b;
            for (int i = 1; i < gap; i++) {
                c = c.multiply(b.leading(x)).divide(s);
            }
            if (b.variable != x) {
                return new Polynomial[] {a, c};
            }
            b = a.remainder(b.negate()).divide(s.pow(gap).multiply(a.leading(x)));
            a = c;
            s = c.leading(x);
        }
        return new Polynomial[] {a, b};
    }

    /** Expands Sylvester's determinant row by row. The minors of the rows so far are kept by their sets of columns. */
    static Polynomial sylvester(Polynomial[] p, Polynomial[] q) {
        Map<Integer, Polynomial> minors = Map.of(0, Polynomial.ONE);
        for (int row = 0; row < 2 * Math.max(p.length, q.length); row++) {
            Polynomial[] entries = row % 2 == 0 ? p : q;
            if (row / 2 >= p.length + q.length - entries.length - 1) {
                continue;
            }
            // No later row reaches these columns.
            int needed = (1 << ((row + 1) / 2)) - 1;
            Map<Integer, Polynomial> larger = new HashMap<>();
            for (Map.Entry<Integer, Polynomial> minor : minors.entrySet()) {
                for (int i = 0; i < entries.length; i++) {
                    int column = 1 << (row / 2 + i);
                    int columns = minor.getKey() | column;
                    if (columns != minor.getKey() && (columns & needed) == needed) {
                        boolean odd = Integer.bitCount(minor.getKey() & -column) % 2 == 1;
                        Polynomial term = minor.getValue().multiply(odd ? entries[i].negate() : entries[i]);
                        larger.put(columns, term.add(larger.getOrDefault(columns, Polynomial.ZERO)));
                    }
                }
            }
            minors = larger;
        }
        return minors.values().iterator().next();
    }

    /** From the values at enough integers for the next variable down. Where the degrees stay, so does the sign. */
    static Polynomial interpolate(Polynomial p, Polynomial q) {
        int x = p.variable;
        Integer y = variables(p, q).lower(x);
        if (y == null) {
            return euclid(p, q, null)[1];
        }
        // Putting x y^w for x multiplies the resultant by y^(w m n), so each w gives a bound on its degree in y.
        long m = p.degree(x);
        long n = q.degree(x);
        long bound = Long.MAX_VALUE;
        for (int w = 0; w < 4; w++) {
            bound = Math.min(bound, n * degree(p, y, w) + m * degree(q, y, w) - w * m * n);
        }
        int[] points = new int[Limit.DEGREE.check(Math.max(0, bound)) + 1];
        Polynomial[] values = new Polynomial[points.length];
        for (int count = 0, point = 0; count < points.length; point = point > 0 ? -point : 1 - point) {
            Polynomial a = at(p, y, point);
            Polynomial b = at(q, y, point);
            if (a.degree(x) == m && b.degree(x) == n) {
                points[count] = point;
                values[count++] = interpolate(a, b);
            }
        }
        // Newton's divided differences, which are integers here, and then his form multiplied out.
        for (int gap = 1; gap < points.length; gap++) {
            for (int i = points.length - 1; i >= gap; i--) {
                values[i] = values[i].add(values[i - 1].negate()).divide(Polynomial.of(points[i] - points[i - gap]));
            }
        }
        for (int k = points.length - 2; k >= 0; k--) {
            for (int i = k; i < points.length - 1; i++) {
                values[i] = values[i].add(values[i + 1].multiply(Polynomial.of(-points[k])));
            }
        }
        return Polynomial.of(y, values);
    }

    private static long degree(Polynomial p, int y, long w) {
        long degree = 0;
        for (int i = 0; i < p.coefficients.length; i++) {
            degree = Math.max(degree, p.coefficients[i].isZero() ? 0 : p.coefficients[i].degree(y) + w * i);
        }
        return degree;
    }

    private static Polynomial at(Polynomial p, int y, int point) {
        Fraction value = Fraction.of(Polynomial.of(point));
        return p.map(
                c -> c.variable == y ? Fraction.horner(c.coefficients, value).numerator() : c);
    }
}
