package org.calcert.checker.part.integer;

import java.math.BigInteger;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.part.combination.CombinationRule;

/** A combination in which each inequality over Int variables is first tightened to the nearest whole number. */
final class RoundedRule extends CombinationRule {
    private final Formulas formulas;

    RoundedRule(Formulas formulas) {
        super("rounded");
        this.formulas = formulas;
    }

    /**
     * The factor is a positive multiple of g·q + c, where q is integral. So it says that q is at least -c/g, or if it is
     * strict, that g·q + c - 1 is not negative either.
     */
    @Override
    protected Factor inequality(Factor factor) {
        Polynomial p = factor.polynomial().numerator();
        if (p.isConstant() || !formulas.hasOnlyInts(factor.polynomial())) {
            return factor;
        }
        BigInteger c = p.constantTerm();
        Polynomial multiple = p.add(Polynomial.of(c.negate()));
        BigInteger g = multiple.content(BigInteger.ZERO);
        Fraction q = new Fraction(multiple, g).reduced();
        BigInteger rounded = Rounding.DIV.of(factor.strict() ? c.subtract(BigInteger.ONE) : c, g);
        return new Factor(q.add(Fraction.of(rounded)), false);
    }
}
