package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pseudo-division and the subresultant chain. Results are right up to a nonzero constant factor. */
public final class Subresultants {
    private Subresultants() {}

    /** The resultant in the highest variable, which both polynomials have. */
    public static Polynomial resultant(Polynomial p, Polynomial q) {
        int k = stride(q, stride(p, 0));
        if (k > 1) {
            return resultant(deflate(p, k), deflate(q, k)).pow(k);
        }
        List<Polynomial> chain = p.coefficients.length >= q.coefficients.length ? chain(p, q) : chain(q, p);
        Polynomial last = chain.get(chain.size() - 1);
        return last.variable == p.variable ? Polynomial.ZERO : last;
    }

    /** The discriminant in the highest variable. */
    public static Polynomial discriminant(Polynomial p) {
        int x = p.variable;
        Polynomial[] c = p.coefficients;
        int k = stride(p, 0);
        if (k > 1) {
            return c[0].multiply(p.leading(x))
                    .pow(k - 1)
                    .multiply(discriminant(deflate(p, k)).pow(k));
        } else if (c.length == 3) {
            return c[1].pow(2)
                    .add(c[2].multiply(Polynomial.of(BigInteger.valueOf(-4))).multiply(c[0]));
        }
        return c.length == 2 ? Polynomial.ONE : resultant(p, p.derivative(x)).divide(p.leading(x));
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
        for (int i = 0; i < kept.length; i++) {
            kept[i] = p.coefficients[i * k];
        }
        return Polynomial.of(p.variable, kept);
    }

    /**
     * Lists q and then, by falling degree, each subresultant S_j that has degree j. The degree of p is at least that of
     * q. This is the algorithm in section 1 of Ducos, Optimizations of the subresultant algorithm (2000).
     */
    static List<Polynomial> chain(Polynomial p, Polynomial q) {
        int x = p.variable;
        List<Polynomial> chain = new ArrayList<>(List.of(q));
        Polynomial s = q.leading(x).pow(p.degree(x) - q.degree(x));
        Polynomial a = q;
        Polynomial b = remainder(p, q);
        while (!b.isZero()) {
            int gap = a.degree(x) - b.degree(x);
            Polynomial c = b;
            for (int i = 1; i < gap; i++) {
                c = c.multiply(b.leading(x)).divide(s);
            }
            chain.add(c);
            if (b.variable != x) {
                break;
            }
            b = remainder(a, b).divide(s.pow(gap).multiply(a.leading(x)));
            a = c;
            s = c.leading(x);
        }
        return chain;
    }

    /** The remainder of p times the least power of q's leading coefficient that always makes the division exact. */
    static Polynomial remainder(Polynomial p, Polynomial q) {
        return remainder(p, q, steps(p, q));
    }

    /** The quotient that goes with {@link #remainder}. */
    static Polynomial quotient(Polynomial p, Polynomial q) {
        Polynomial scaled = p.multiply(q.leading(q.variable).pow(steps(p, q)));
        return scaled.add(remainder(p, q).negate()).divide(q);
    }

    private static int steps(Polynomial p, Polynomial q) {
        return Math.max(0, p.degree(q.variable) - q.degree(q.variable) + 1);
    }

    private static Polynomial remainder(Polynomial p, Polynomial q, int steps) {
        int x = q.variable;
        if (steps == 0 || p.isZero()) {
            return p;
        } else if (p.variable > x) {
            Polynomial[] parts = p.coefficients.clone();
            for (int i = 0; i < parts.length; i++) {
                parts[i] = remainder(parts[i], q, steps);
            }
            return Polynomial.of(p.variable, parts);
        }
        int degree = q.degree(x);
        Polynomial[] rest = new Polynomial[degree + steps];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = p.coefficient(x, i);
        }
        // Coefficients that the division has not reached yet are scaled only once, when it does.
        Polynomial scale = Polynomial.ONE;
        for (int shift = steps - 1; shift >= 0; shift--) {
            rest[shift] = rest[shift].multiply(scale);
            Polynomial factor = rest[shift + degree].negate();
            for (int i = 0; i < degree; i++) {
                rest[shift + i] = rest[shift + i].multiply(q.leading(x)).add(factor.multiply(q.coefficients[i]));
            }
            scale = shift > 0 ? scale.multiply(q.leading(x)) : scale;
        }
        return Polynomial.of(x, Arrays.copyOf(rest, degree));
    }
}
