package org.calcert.solver.core.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;

/** What holds of a polynomial because all its variables are Int. */
public final class IntegerLemmas {
    private IntegerLemmas() {}

    /** form ≤ floor ∨ form ≥ floor + 1, in this order, for an integral form that is not constant and a whole floor. */
    public static Step branch(Formulas formulas, Polynomial form, Rational floor) {
        Polynomial p = form.subtract(Polynomial.constant(floor.numerator()));
        return new Step(
                new Rule.Branch(p),
                formulas.positive(p).not(),
                formulas.negative(p.subtract(Polynomial.ONE)).not());
    }

    /** Denies an equation over Int whose other coefficients have a common divisor that the constant lacks. */
    public static Step indivisible(Formulas formulas, Literal equation) {
        Polynomial p = equation.polynomial();
        Polynomial multiple = p.withoutConstant();
        Polynomial form = multiple.primitive();
        Step branch = branch(
                formulas,
                form,
                Rational.of(p.constantTerm().negate(), multiple.content().abs()).floor());
        List<Step> hints = new ArrayList<>();
        for (Literal side : branch.clause()) {
            Rational weight = Rational.of(side.direction());
            hints.add(new Contradiction()
                    .add(side, form, weight)
                    .add(equation, form, weight.negate())
                    .linear());
        }
        hints.add(branch);
        return Step.resolution(hints, equation.not());
    }

    /** The weak inequality that means the same over Int as this one, and whose other coefficients are coprime. */
    public static Literal rounded(Formulas formulas, Literal inequality) {
        Polynomial p = inequality.direction() > 0
                ? inequality.polynomial()
                : inequality.polynomial().negate();
        Polynomial multiple = p.withoutConstant();
        BigInteger constant = inequality.isStrict() ? p.constantTerm().subtract(BigInteger.ONE) : p.constantTerm();
        BigInteger divisor = multiple.content();
        Polynomial floor =
                Polynomial.constant(Rational.of(constant, divisor).floor().numerator());
        return formulas.negative(multiple.divideCoefficients(divisor).add(floor))
                .not();
    }

    /** That an inequality over Int implies its {@link #rounded} form, which is another literal. */
    public static Step rounding(Formulas formulas, Literal inequality) {
        Polynomial p = inequality.polynomial();
        Rational weight = Rational.of(inequality.direction());
        return new Contradiction()
                .add(inequality, weight)
                .add(rounded(formulas, inequality).not(), p, weight.negate())
                .linear(formulas);
    }
}
