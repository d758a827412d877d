package org.calcert.checker.part.optimum;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.calcert.certificate.Optimum;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.part.model.Assignment;
import org.calcert.checker.proof.Definitions;

/**
 * Values that are sums of whole powers of a parameter t. What is said of them holds for all large whole t. They are
 * polynomials in t and in 1/t, two variables above those of the algebraic numbers.
 */
final class PathValues extends Assignment {
    private static final int RECIPROCAL = Polynomial.TOP;
    private static final int T = RECIPROCAL - 1;

    PathValues(Optimum.Path path, Definitions definitions) {
        super(definitions);
        Violation.unless(path.model().inexact() == null, Optima.RULE, "a path's model is inexact");
        update(path.model());
        for (Optimum.Move move : path.moves()) {
            int variable = definitions.variable(move.variable());
            Sort sort = definitions.formulas().node(variable).sort();
            Violation.unless(has(variable), Optima.RULE, "a variable that moves has no value");
            Violation.unless(
                    sort == Sort.REAL || sort == Sort.INT, Optima.RULE, "a variable that moves is not Real or Int");
            Violation.unless(move.power() != 0, Optima.RULE, "a move has the power 0");
            Polynomial power = Polynomial.monomial(
                    move.power() > 0 ? T : RECIPROCAL, Limit.DEGREE.check(Math.abs((long) move.power())));
            values.merge(
                    variable, Definitions.constant(move.coefficient()).multiply(Fraction.of(power)), Fraction::add);
        }
    }

    /** The coefficients that are not 0, by their powers of t. */
    NavigableMap<Integer, Fraction> coefficients(Fraction a) {
        NavigableMap<Integer, Fraction> sums = new TreeMap<>();
        for (int j = a.numerator().degree(RECIPROCAL); j >= 0; j--) {
            Polynomial p = a.numerator().coefficient(RECIPROCAL, j);
            for (int i = p.degree(T); i >= 0; i--) {
                Worker.spend(50);
                sums.merge(i - j, new Fraction(p.coefficient(T, i), a.denominator()), Fraction::add);
            }
        }
        sums.values().removeIf(c -> reals.sign(c.numerator()) == 0);
        return sums;
    }

    @Override
    public int sign(Fraction a) {
        Map.Entry<Integer, Fraction> leading = coefficients(a).lastEntry();
        return leading == null ? 0 : reals.sign(leading.getValue().numerator());
    }

    /** Divides with remainder. The quotient must have whole coefficients and no negative power. */
    @Override
    public boolean isMultiple(Fraction a, Fraction b) {
        Map.Entry<Integer, Fraction> divisor = coefficients(b).lastEntry();
        Fraction reciprocal = Fraction.of(Objects.requireNonNull(reals.whole(divisor.getValue())))
                .reciprocal();
        Fraction rest = a;
        while (true) {
            Map.Entry<Integer, Fraction> leading = coefficients(rest).lastEntry();
            if (leading == null) {
                return true;
            }
            BigInteger factor = reals.whole(leading.getValue().multiply(reciprocal));
            int power = leading.getKey() - divisor.getKey();
            if (factor == null || power < 0) {
                return false;
            }
            rest = rest.subtract(
                    b.multiply(Fraction.of(Polynomial.monomial(T, power))).multiply(Fraction.of(factor)));
        }
    }
}
