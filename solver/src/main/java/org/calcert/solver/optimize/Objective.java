package org.calcert.solver.optimize;

import java.math.BigInteger;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Literal;

/** A polynomial to minimize or maximize. The search always lowers its <i>cost</i>, and evidence speaks of it as it is. */
public record Objective(Formulas formulas, RationalPolynomial polynomial, boolean maximize) {
    RationalPolynomial cost() {
        return maximize ? polynomial.negate() : polynomial;
    }

    Level level(Rational cost) {
        return new Level(Real.of(cost), RationalPolynomial.of(maximize ? cost.negate() : cost));
    }

    Level level(Real cost) {
        Rational rational = cost.exactRational();
        if (rational != null) {
            return level(rational);
        }
        BigInteger[] coefficients = cost.minimalPolynomial().clone();
        IndexedRoot root =
                Objects.requireNonNull(IndexedRoot.of(Polynomial.univariate(0, coefficients), cost.rootIndex()));
        if (maximize) {
            for (int i = 1; i < coefficients.length; i += 2) {
                coefficients[i] = coefficients[i].negate();
            }
            root = Objects.requireNonNull(IndexedRoot.within(
                    Polynomial.univariate(0, coefficients),
                    root.upper().negate(),
                    root.lower().negate()));
        }
        return new Level(cost, RationalPolynomial.of(Polynomial.variable(formulas.algebraic(root))));
    }

    /** That the objective is better than a value of it. */
    Literal better(RationalPolynomial value) {
        return formulas.hasSign(polynomial.subtract(value).numerator(), maximize ? 1 : -1);
    }

    /** That it is at least as good. */
    Literal asGood(RationalPolynomial value) {
        return formulas.hasSign(polynomial.subtract(value).numerator(), maximize ? -1 : 1)
                .not();
    }

    /** That the cost is below a level, or also on it unless strictly. */
    Literal question(Level level, boolean strictly) {
        return strictly ? better(level.value()) : asGood(level.value());
    }
}
