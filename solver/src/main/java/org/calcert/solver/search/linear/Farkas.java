package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Rule;

/**
 * The rule for a clause that denies one constraint on each column of a row, in the row's order. Few lemmas end up in a
 * proof, so the weights are worked out only on demand.
 *
 * @param orientation the factor that makes positive the coefficients of the columns that are bounded from below
 */
record Farkas(Formulas formulas, Row row, int orientation, Literal[] clause) implements Supplier<Rule> {
    @Override
    public Rule get() {
        Contradiction sum = new Contradiction();
        for (int i = 0; i < clause.length; i++) {
            Rational weight = Rational.of(row.coefficient(i), scale(clause[i].polynomial()));
            sum.add(clause[i].not(), orientation > 0 ? weight : weight.negate());
        }
        return sum.linear(formulas).rule();
    }

    /** The greatest common divisor of the coefficients other than the constant. */
    static BigInteger scale(Polynomial p) {
        BigInteger scale = p.coefficient(0);
        for (int i = 1; i < p.termCount() && p.monomial(i).size() > 0 && scale.bitLength() > 1; i++) {
            scale = Integers.gcd(scale, p.coefficient(i));
        }
        return scale;
    }
}
