package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Rule;

/**
 * The rule for a clause that denies one constraint on each column of a row, in the row's order. Few lemmas end up in a
 * proof, so the weights are worked out only on demand.
 *
 * @param orientation the factor that makes positive the coefficients of the columns that are bounded from below
 * @param concluded if not negative, all the constraints are equations, and the one at this place is affirmed instead
 */
record Farkas(Row row, int orientation, Literal[] clause, int concluded) implements Supplier<Rule> {
    @Override
    public Rule get() {
        if (concluded >= 0) {
            return equation();
        }
        Contradiction sum = new Contradiction();
        for (int i = 0; i < clause.length; i++) {
            sum.add(clause[i].not(), orientation > 0 ? weight(i) : weight(i).negate());
        }
        return sum.linear().rule();
    }

    private Rule equation() {
        List<Rule.Equation> equations = new ArrayList<>();
        Rational divisor = weight(concluded).negate();
        for (int i = 0; i < clause.length; i++) {
            if (i != concluded) {
                equations.add(new Rule.Equation(clause[i].not(), weight(i).divide(divisor), Polynomial.ONE));
            }
        }
        return new Rule.Rewrite(0, Polynomial.ZERO, clause[concluded].polynomial(), Rational.ONE, equations);
    }

    private Rational weight(int place) {
        return Rational.of(row.coefficient(place), scale(clause[place].polynomial()));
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
