package org.calcert.solver.algebra.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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
        // Sparse methods gain most with many variables, but their cost shows only by trying.
        int axes = pair.variables.length;
        Polynomial result =
                axes <= 1 && pair.m > 3 ? null : Work.within(axes <= 2 ? cost / 2 : cost, () -> sparse(pair));
        return result != null ? result : modular.resultant(fields);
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
