package org.calcert.solver.algebra.poly;

import java.math.BigInteger;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Puts rationals for a polynomial's variables. A point lists the values in the order of those variables. */
public final class Evaluation {
    private Evaluation() {}

    static Rational value(Polynomial p, Rational[] point) {
        int[] slots = p.support().slots;
        int next = 0;
        Rational sum = Rational.ZERO;
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Work.spend(4 + 4L * monomial.size());
            Rational product = Rational.of(p.coefficient(term));
            for (int i = 0; i < monomial.size(); i++) {
                product = product.multiply(point[slots[next++]].pow(monomial.exponent(i)));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    /** Substitutes the values that are given, up to a positive factor. */
    public static Polynomial substitute(Polynomial p, @Nullable Rational[] point) {
        Polynomial result = p;
        for (int slot = 0; slot < point.length; slot++) {
            Rational value = point[slot];
            if (value != null) {
                Polynomial[] parts = result.coefficients(p.variables()[slot]);
                BigInteger scale = BigInteger.ONE;
                result = parts[parts.length - 1];
                for (int i = parts.length - 2; i >= 0; i--) {
                    scale = Integers.multiply(scale, value.denominator());
                    result = result.scale(value.numerator()).add(parts[i].scale(scale));
                }
            }
        }
        return result;
    }
}
