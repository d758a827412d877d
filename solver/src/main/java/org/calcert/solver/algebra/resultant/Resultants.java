package org.calcert.solver.algebra.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** Chooses how to eliminate a variable. An instance keeps the primes that it has found, and serves one thread. */
public final class Resultants {
    private static final int MAX_MODULAR_VARIABLES = 8;

    private final List<PrimeField> fields = new ArrayList<>();

    /** The resultant, up to its sign. That of two polynomials without the variable is one. */
    public Polynomial resultant(Polynomial p, Polynomial q, int variable) {
        if (p.isZero() || q.isZero()) {
            return Polynomial.ZERO;
        }
        if (!p.contains(variable) || !q.contains(variable)) {
            return p.pow(q.degree(variable)).multiply(q.pow(p.degree(variable)));
        }
        Pair pair = new Pair(p, q, variable);
        if (pair.m == 1 || pair.n == 2 || pair.variables.length > MAX_MODULAR_VARIABLES) {
            return sparse(pair);
        }
        Modular modular = new Modular(pair);
        long cost = modular.cost();
        if (cost == Modular.INFEASIBLE) {
            return sparse(pair);
        }
        // The cost of a sparse method shows only by trying. It tends to win with many variables or a low degree.
        int axes = pair.variables.length;
        long trial = axes >= 4 ? cost / 2 : axes == 3 || pair.m <= 3 ? cost / 3 : axes == 2 ? cost / 10 : 0;
        Polynomial result = trial == 0 ? null : Work.within(trial, () -> sparse(pair));
        return result != null ? result : modular.resultant(fields);
    }

    /** The resultant up to its sign, in parts: polynomials in x^k have a k-th power, whose base is far cheaper. */
    public List<Power> resultantInParts(Polynomial p, Polynomial q, int variable) {
        int step = Math.max(1, step(q, variable, step(p, variable, 0)));
        return List.of(new Power(resultant(deflate(p, variable, step), deflate(q, variable, step), variable), step));
    }

    /** The discriminant up to a nonzero constant, in the parts that it has for a polynomial in x^k. */
    public List<Power> discriminantInParts(Polynomial p, int variable) {
        int step = step(p, variable, 0);
        if (step <= 1) {
            return List.of(new Power(discriminant(p, variable), 1));
        }
        Polynomial[] coefficients = p.coefficients(variable);
        return List.of(
                new Power(coefficients[0], step - 1),
                new Power(coefficients[coefficients.length - 1], step - 1),
                new Power(discriminant(deflate(p, variable, step), variable), step));
    }

    /** The gcd of a number and all exponents of the variable. */
    static int step(Polynomial p, int variable, int start) {
        int step = start;
        for (int term = 0; term < p.termCount() && step != 1; term++) {
            step = (int) Integers.gcd(step, p.monomial(term).degree(variable));
        }
        return step;
    }

    private static Polynomial deflate(Polynomial p, int variable, int step) {
        if (step == 1) {
            return p;
        }
        Polynomial[] coefficients = p.coefficients(variable);
        Polynomial[] kept = new Polynomial[(coefficients.length - 1) / step + 1];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = coefficients[i * step];
        }
        return Polynomial.of(kept, variable);
    }

    private static Polynomial sparse(Pair pair) {
        return Bezout.suits(pair) ? Bezout.resultant(pair.ring(), pair) : Subresultants.resultant(pair.ring(), pair);
    }

    /** The discriminant, up to a nonzero constant. Below degree two it is one. */
    public Polynomial discriminant(Polynomial p, int variable) {
        int n = p.degree(variable);
        if (n < 2) {
            return Polynomial.ONE;
        }
        if (n == 2) {
            Polynomial[] c = p.coefficients(variable);
            return c[1].multiply(c[1]).subtract(c[0].multiply(c[2].scale(BigInteger.valueOf(4))));
        }
        // The two partial derivatives of the homogenized polynomial: their resultant has no factor lc(p) to divide out.
        Polynomial derivative = p.derivative(variable);
        Polynomial other = p.scale(BigInteger.valueOf(n)).subtract(derivative.multiply(Polynomial.variable(variable)));
        Polynomial result = resultant(derivative.primitive(), other.primitive(), variable);
        int missing = n - 1 - other.degree(variable);
        return missing == 0 ? result : result.multiply(p.coefficients(variable)[n].pow(missing));
    }

    /**
     * The regular subresultants of two polynomials that hold the variable, by ascending degree and up to sign, each as
     * its coefficients. Where neither leading coefficient vanishes, the first whose own does not is the gcd.
     */
    public static List<Polynomial[]> subresultants(Polynomial p, Polynomial q, int variable) {
        Pair pair = new Pair(p, q, variable);
        return Subresultants.regular(pair.ring(), pair);
    }

    /** The remainder of lc(q)^(n-m+1) p by q, for degrees n >= m >= 1 in the variable. */
    public static Polynomial pseudoRemainder(Polynomial p, Polynomial q, int variable) {
        Pair pair = new Pair(p, q, variable);
        return Polynomial.of(Subresultants.pseudoRemainder(pair.ring(), pair), variable);
    }
}
