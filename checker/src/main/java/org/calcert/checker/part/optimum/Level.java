package org.calcert.checker.part.optimum;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.algebraic.Algebraic;
import org.jspecify.annotations.Nullable;

/**
 * A number with which an objective is compared.
 *
 * @param polynomial a constant, or the variable of the root
 */
record Level(Fraction polynomial, @Nullable Algebraic root) {
    private static final int PLACES = 6;

    static Level of(Fraction p, Formulas formulas) {
        int variable = p.numerator().highestVariable();
        if (variable < 0) {
            return new Level(p, null);
        } else if (p.equals(Fraction.variable(variable))
                && formulas.node(variable).label() instanceof Algebraic root) {
            return new Level(p, root);
        }
        throw new Violation(Optima.RULE, "a value or bound is no number");
    }

    /** This number among the given ones. */
    Fraction in(Reals reals) {
        return root == null ? polynomial : reals.roots(root.polynomial()).get(root.index() - 1);
    }

    boolean exceedsByAtMost(Level other, Fraction amount) {
        Reals reals = new Reals();
        return reals.compare(in(reals), other.in(reals).add(amount)) <= 0;
    }

    @Override
    public String toString() {
        if (root == null) {
            return polynomial.numerator().constant() + (polynomial.isIntegral() ? "" : "/" + polynomial.denominator());
        }
        boolean negative = root.reals().sign(root.value().numerator()) < 0;
        BigInteger unit = BigInteger.TEN.pow(PLACES);
        BigInteger digits = root.reals().floor(root.value().multiply(Fraction.of(negative ? unit.negate() : unit)));
        return (negative ? "-" : "") + new BigDecimal(digits, PLACES).toPlainString() + "... (root " + root.index()
                + " of " + text(root.polynomial()) + ")";
    }

    /** A primitive polynomial, by descending powers. */
    private static String text(Polynomial p) {
        StringBuilder text = new StringBuilder();
        for (int k = p.degree(Polynomial.TOP); k >= 0; k--) {
            BigInteger c = p.coefficient(Polynomial.TOP, k).constant();
            if (c.signum() != 0) {
                text.append(text.isEmpty() ? "" : c.signum() > 0 ? " + " : " - ");
                text.append(k == 0 ? c.abs() : c.abs().equals(BigInteger.ONE) ? "" : c.abs() + "*");
                text.append(k == 0 ? "" : k == 1 ? "x" : "x^" + k);
            }
        }
        return text.toString();
    }
}
