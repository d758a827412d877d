package org.calcert.solver.derive.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.resultant.Resultants;
import org.calcert.solver.core.formula.Literal;

/**
 * Eliminates a variable of low degree by the one test point that the model calls for (Weispfenning). This says far less
 * about the other variables than a cell does, and keeps linear constraints linear.
 */
final class VirtualSubstitution {
    /** The constraint slope·x + rest &gt; 0, or ≥ 0. */
    private record Inequality(Polynomial slope, Polynomial rest, boolean strict) {}

    private final Residue residue;
    private final int variable;
    private final List<Literal> taken;

    VirtualSubstitution(Residue residue, int variable) {
        this.residue = residue;
        this.variable = variable;
        this.taken = residue.take(variable);
    }

    /** By an equation of degree 1 or 2. If its leading coefficient is 0 in the model, only its degree falls. */
    void solve(Literal equation) {
        taken.remove(equation);
        Polynomial lead = leading(equation.polynomial());
        int sign = residue.sign(lead);
        if (sign == 0) {
            residue.constraints().addAll(taken);
            lowerDegree(equation);
            return;
        }
        boolean signMatters = taken.stream().anyMatch(constraint -> constraint.direction() != 0);
        boolean quadratic = equation.polynomial().degree(variable) == 2;
        residue.require(lead, other -> other == sign || other != 0 && !signMatters && (!quadratic || taken.isEmpty()));
        Polynomial e = sign > 0 ? equation.polynomial() : equation.polynomial().negate();
        if (quadratic) {
            residue.require(discriminant(e), other -> other >= 0);
        }
        for (Literal constraint : taken) {
            Polynomial rest = remainder(constraint.polynomial(), e);
            if (rest.contains(variable)) {
                atRoot(e, rest, constraint);
            } else {
                residue.require(rest, constraint::allows);
            }
        }
    }

    private void lowerDegree(Literal constraint) {
        Polynomial[] coefficients = constraint.polynomial().coefficients(variable);
        residue.keepSign(coefficients[coefficients.length - 1]);
        residue.require(
                Polynomial.of(Arrays.copyOf(coefficients, coefficients.length - 1), variable), constraint::allows);
    }

    /** What has the sign of p at the roots of e, whose leading coefficient is positive. */
    private Polynomial remainder(Polynomial p, Polynomial e) {
        if (p.degree(variable) < e.degree(variable)) {
            return p;
        }
        Polynomial rest = Resultants.pseudoRemainder(p, e, variable);
        Polynomial lead = leading(e);
        while (!lead.isConstant() && !rest.isZero()) {
            Polynomial quotient = rest.divideExactly(lead);
            if (quotient == null) {
                break;
            }
            rest = quotient;
        }
        return rest;
    }

    /** At the model's root of the quadratic e, a linear polynomial has the sign of a + b·√d. */
    private void atRoot(Polynomial e, Polynomial linear, Literal constraint) {
        Polynomial[] c = e.coefficients(variable);
        Polynomial[] r = linear.coefficients(variable);
        Polynomial a = r[0].multiply(c[2]).scale(BigInteger.TWO).subtract(r[1].multiply(c[1]));
        Polynomial b = residue.sign(e.derivative(variable)) < 0 ? r[1].negate() : r[1];
        int signA = residue.sign(a);
        int signB = residue.sign(b);
        boolean weak = !constraint.isStrict();
        if (signA != 0 && signA * signB >= 0) {
            residue.require(a, sign -> sign == signA || sign == 0 && weak);
            residue.require(b, sign -> sign != -signA);
            return;
        }
        Polynomial norm = a.pow(2).subtract(b.pow(2).multiply(discriminant(e)));
        int signNorm = residue.sign(norm);
        if (signNorm == 0) {
            residue.keepSign(norm);
            residue.require(a.multiply(b), sign -> sign <= 0);
        } else {
            int own = signNorm > 0 ? signA : signB;
            residue.require(norm, sign -> sign == signNorm || sign == 0 && weak);
            residue.require(signNorm > 0 ? a : b, sign -> sign == own || sign == 0 && weak);
        }
    }

    /** For a variable that occurs in one inequality alone, of degree 2. */
    void satisfyQuadratic() {
        Literal constraint = taken.get(0);
        Polynomial lead = leading(constraint.polynomial());
        int sign = residue.sign(lead);
        Polynomial discriminant = discriminant(constraint.polynomial());
        if (sign != 0 && constraint.allows(sign)) {
            residue.require(lead, other -> other != 0 && constraint.allows(other));
        } else if (residue.sign(discriminant) > 0 && constraint.isStrict()) {
            residue.keepSign(discriminant);
        } else if (sign == 0) {
            lowerDegree(constraint);
        } else {
            residue.require(lead, other -> other != 0);
            residue.require(discriminant, other -> other >= 0);
        }
    }

    /** For a variable of degree 1 in all its constraints, none of which is an equation (Loos and Weispfenning). */
    void compareBounds() {
        List<Inequality> lower = new ArrayList<>();
        List<Inequality> upper = new ArrayList<>();
        boolean onlyDisequations = taken.stream().allMatch(Literal::isDisequation);
        for (Literal constraint : taken) {
            Polynomial p = constraint.polynomial();
            int slope = residue.sign(leading(p));
            if (slope == 0) {
                lowerDegree(constraint);
            } else if (onlyDisequations || taken.size() == 1) {
                residue.require(leading(p), sign -> sign != 0);
            } else {
                residue.keepSign(leading(p));
                int direction = constraint.isDisequation() ? residue.sign(p) : constraint.direction();
                Polynomial[] c = (direction > 0 ? p : p.negate()).coefficients(variable);
                boolean isLower = slope * direction > 0;
                (isLower ? lower : upper)
                        .add(new Inequality(isLower ? c[1] : c[1].negate(), c[0], constraint.isStrict()));
            }
        }
        if (!lower.isEmpty() && !upper.isEmpty()) {
            resolve(lower.size() <= upper.size() ? lower : upper, lower.size() <= upper.size() ? upper : lower);
        }
    }

    /** With the slopes made positive, the bounds of one side read slope·x + rest, and the others rest − slope·x. */
    private void resolve(List<Inequality> side, List<Inequality> opposite) {
        Inequality tightest = side.get(0);
        for (Inequality other : side) {
            int order = residue.sign(slack(other, tightest));
            tightest = order < 0 || order == 0 && other.strict ? other : tightest;
        }
        for (Inequality other : side) {
            boolean mayTie = tightest.strict || !other.strict;
            residue.require(slack(other, tightest), sign -> sign > 0 || sign == 0 && mayTie);
        }
        for (Inequality other : opposite) {
            boolean mayTie = !tightest.strict && !other.strict;
            Polynomial sum = other.rest.multiply(tightest.slope).add(tightest.rest.multiply(other.slope));
            residue.require(sum, sign -> sign > 0 || sign == 0 && mayTie);
        }
    }

    /** Has the sign of one bound's polynomial where that of another, on the same side, is 0. */
    private static Polynomial slack(Inequality bound, Inequality at) {
        return bound.rest.multiply(at.slope).subtract(at.rest.multiply(bound.slope));
    }

    private Polynomial discriminant(Polynomial quadratic) {
        Polynomial[] c = quadratic.coefficients(variable);
        return c[1].pow(2).subtract(c[2].multiply(c[0]).scale(BigInteger.valueOf(4)));
    }

    private Polynomial leading(Polynomial p) {
        return p.coefficients(variable)[p.degree(variable)];
    }
}
