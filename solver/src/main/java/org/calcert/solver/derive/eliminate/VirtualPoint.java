package org.calcert.solver.derive.eliminate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.resultant.Resultants;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A value for a variable that need be no polynomial in the others: a quotient, a root of a quadratic, a point just
 * beside one of those, or infinity. A polynomial's sign there is yet a formula in polynomials (Weispfenning, 1997).
 *
 * @param equation of degree 1 or 2 with a leading coefficient that is not 0; null for infinity
 * @param branch the sign of the square root in the formula for a quadratic's roots
 * @param side 1 for just above the root or for +∞, −1 for just below or −∞, and 0 for the root itself
 */
record VirtualPoint(
        Connectives connectives, int variable, @Nullable Polynomial equation, int branch, int side) {
    /** The formula's truth at this point. */
    Literal substitute(Literal formula) {
        return connectives.replace(
                formula, leaf -> leaf.isAtom() ? hasSign(leaf.polynomial(), leaf.sign()) : leaf.literal());
    }

    private Literal is(Polynomial p, IntPredicate allowed) {
        return connectives.signs(p, allowed);
    }

    private Literal hasSign(Polynomial p, int sign) {
        Work.spend(20L * p.termCount());
        if (!p.contains(variable)) {
            return is(p, own -> own == sign);
        } else if (side == 0) {
            return atRoot(p, sign);
        }
        Polynomial[] coefficients = p.coefficients(variable);
        if (sign == 0) {
            return connectives.and(
                    Arrays.stream(coefficients).map(c -> is(c, own -> own == 0)).toList());
        } else if (equation == null) {
            int degree = coefficients.length - 1;
            int wanted = degree % 2 == 0 ? sign : sign * side;
            return orElse(
                    is(coefficients[degree], own -> own == wanted),
                    is(coefficients[degree], own -> own == 0),
                    hasSign(withoutLead(p, variable), sign));
        }
        return orElse(atRoot(p, sign), atRoot(p, 0), hasSign(p.derivative(variable), sign * side));
    }

    private Literal orElse(Literal decided, Literal tied, Literal next) {
        return connectives.or(decided, connectives.and(tied, next));
    }

    private Literal atRoot(Polynomial p, int sign) {
        Polynomial e = Objects.requireNonNull(equation);
        Polynomial rest = remainder(p, e, variable);
        if (!rest.contains(variable)) {
            return is(rest, own -> own == sign);
        }
        // Up to a positive factor it is a + b·√d there.
        Polynomial[] c = e.coefficients(variable);
        Polynomial[] r = (sign < 0 ? rest.negate() : rest).coefficients(variable);
        Polynomial plain = r[0].multiply(c[2]).scale(BigInteger.TWO).subtract(r[1].multiply(c[1]));
        Polynomial a = plain.multiply(c[2]);
        Polynomial b = r[1].multiply(c[2]).scale(BigInteger.valueOf(branch));
        Polynomial norm = plain.pow(2).subtract(r[1].pow(2).multiply(discriminant(e, variable)));
        if (sign == 0) {
            return connectives.and(is(norm, own -> own == 0), is(a.multiply(b), own -> own <= 0));
        }
        Literal rises = is(a, own -> own > 0);
        return connectives.or(
                connectives.and(rises, is(norm, own -> own > 0)),
                connectives.and(is(b, own -> own >= 0), connectives.or(rises, is(norm, own -> own < 0))));
    }

    /** Has the sign of p at the roots of e, and a lower degree than e. */
    static Polynomial remainder(Polynomial p, Polynomial e, int variable) {
        int steps = p.degree(variable) - e.degree(variable) + 1;
        if (steps <= 0) {
            return p;
        }
        Polynomial lead = lead(e, variable);
        Polynomial rest = Resultants.pseudoRemainder(p, e, variable);
        Polynomial lower = steps % 2 == 0 ? rest : rest.divideExactly(lead);
        return lower != null ? lower : rest.multiply(lead);
    }

    static Polynomial lead(Polynomial p, int variable) {
        return p.coefficients(variable)[p.degree(variable)];
    }

    static Polynomial withoutLead(Polynomial p, int variable) {
        return Polynomial.of(Arrays.copyOf(p.coefficients(variable), p.degree(variable)), variable);
    }

    static Polynomial discriminant(Polynomial quadratic, int variable) {
        Polynomial[] c = quadratic.coefficients(variable);
        return c[1].pow(2).subtract(c[2].multiply(c[0]).scale(BigInteger.valueOf(4)));
    }
}
