package org.calcert.solver.core.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/**
 * The index-th distinct real root, from 1, of a primitive polynomial in variable 0. It is the only one between the two
 * bounds, which are no roots.
 */
public record IndexedRoot(Polynomial polynomial, int index, Rational lower, Rational upper) {
    /** Null if the polynomial, whose only variable is 0, has no such root. */
    public static @Nullable IndexedRoot of(Polynomial p, int index) {
        List<Real> roots = roots(p);
        return index < 1 || index > roots.size() ? null : of(p, roots, index);
    }

    /** Null unless exactly one root lies in the closed interval. */
    public static @Nullable IndexedRoot within(Polynomial p, Rational low, Rational high) {
        List<Real> roots = roots(p);
        int index = 0;
        int count = 0;
        for (int i = 0; i < roots.size(); i++) {
            if (roots.get(i).compareTo(Real.of(low)) >= 0 && roots.get(i).compareTo(Real.of(high)) <= 0) {
                index = i + 1;
                count++;
            }
        }
        return count == 1 ? of(p, roots, index) : null;
    }

    private static List<Real> roots(Polynomial p) {
        return p.isConstant() ? List.of() : Objects.requireNonNull(new Algebra().roots(p.primitive(), 0, new Point()));
    }

    private static IndexedRoot of(Polynomial p, List<Real> roots, int index) {
        Real root = roots.get(index - 1);
        return new IndexedRoot(
                p.primitive(),
                index,
                Real.simplestBetween(index == 1 ? null : roots.get(index - 2), root),
                Real.simplestBetween(root, index == roots.size() ? null : roots.get(index)));
    }

    /** By ascending power. */
    public BigInteger[] coefficients() {
        Polynomial[] constants = polynomial.coefficients(0);
        BigInteger[] coefficients = new BigInteger[constants.length];
        for (int i = 0; i < constants.length; i++) {
            coefficients[i] = constants[i].constantTerm();
        }
        return coefficients;
    }

    /** The polynomial in another variable. */
    public Polynomial in(int variable) {
        return Polynomial.univariate(variable, coefficients());
    }
}
