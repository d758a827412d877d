package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Rational;

/** Real roots of polynomials over the rationals. It factors only if rational or multiple roots are likely. */
final class AbsoluteRoots {
    private AbsoluteRoots() {}

    /** The distinct real roots of an absolute definition, ascending. The rational ones are held as rationals. */
    static List<Real> of(Definition definition) {
        DyadicInterval[] coefficients = definition.enclosures(1);
        if (coefficients.length == 2) {
            BigInteger numerator = coefficients[0].low().negate();
            return List.of(Real.of(Rational.of(numerator, coefficients[1].low())));
        }
        List<Bracket> brackets = FloatDescartes.isolate(FloatImage.of(coefficients));
        if (brackets != null && brackets.isEmpty()) {
            return List.of();
        }
        List<Real> roots = new ArrayList<>();
        if (!definition.isMinimal()
                && !(Sieve.excludesAbsoluteRoots(coefficients)
                        && (brackets != null || Sieve.excludesMultipleRoots(coefficients)))) {
            List<Definition> factors = definition.factors();
            if (!definition.isMinimal()) {
                for (Definition factor : factors) {
                    roots.addAll(of(factor));
                }
                roots.sort(null);
                return roots;
            }
        }
        // Below degree four, any factorization has a linear factor.
        Definition held = coefficients.length <= 4 && !definition.isMinimal()
                ? Definition.absolute(definition.polynomial, true)
                : definition;
        for (Bracket bracket :
                brackets != null ? brackets : Objects.requireNonNull(ContinuedFractions.isolateExact(coefficients))) {
            roots.add(new Real(held, bracket));
        }
        return roots;
    }
}
