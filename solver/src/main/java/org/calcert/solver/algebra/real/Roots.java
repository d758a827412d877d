package org.calcert.solver.algebra.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Evaluation;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The distinct real roots of a polynomial, ascending. A point lists values in the order of the polynomial's variables,
 * and the value in the free slot is ignored.
 */
public final class Roots {
    private Roots() {}

    /** At a point of rationals: what is left of the polynomial, primitive and in variable zero. */
    public static Polynomial specialize(Polynomial p, Real[] point, int free) {
        return Polynomial.univariate(0, Evaluation.univariate(p, Signs.rationals(point, free), free))
                .primitive();
    }

    /** The roots of a primitive polynomial in variable zero that is not constant. */
    public static List<Real> ofUnivariate(Polynomial p, boolean knownIrreducible) {
        return AbsoluteRoots.of(Definition.absolute(p, knownIrreducible));
    }

    /** The roots over any point, or null if the polynomial is nullified there. */
    public static @Nullable List<Real> over(Polynomial p, Real[] point, int free) {
        int main = p.variables()[free];
        IntFunction<Real> values = Signs.byVariable(p, point);
        @Nullable Rational[] rationals = Signs.rationals(point, free);
        Polynomial rest = Signs.substitute(p, rationals);
        Polynomial[] coefficients = rest.coefficients(main);
        int end = coefficients.length;
        while (end > 0 && Signs.isZero(coefficients[end - 1], Signs.bySlot(coefficients[end - 1], values))) {
            end--;
        }
        if (end == 0) {
            return null;
        }
        int start = 0;
        while (start < end - 1 && Signs.isZero(coefficients[start], Signs.bySlot(coefficients[start], values))) {
            start++;
        }
        List<Real> roots = new ArrayList<>();
        if (end - start > 1) {
            Polynomial trimmed = end - start == coefficients.length
                    ? rest
                    : Polynomial.of(Arrays.copyOfRange(coefficients, start, end), main);
            roots.addAll(RelativeRoots.of(Definition.of(trimmed, main, values)));
        }
        if (start > 0) {
            int negative = 0;
            while (negative < roots.size() && roots.get(negative).signum() < 0) {
                negative++;
            }
            roots.add(negative, Real.ZERO);
        }
        return roots;
    }
}
