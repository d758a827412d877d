package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.jspecify.annotations.Nullable;

/**
 * The virtual substitution of a quotient for a variable. Where the denominator is positive, a constraint holds at the
 * quotient just if it holds with the denominators cleared. That needs no new variable, and it makes the very
 * polynomials that a result without quantifiers has.
 *
 * @param bottom positive in the model that the quotient was chosen for
 */
record Ratio(Formulas formulas, int variable, Polynomial top, Polynomial bottom) {
    /** Each pair of bounds is a candidate. */
    private static final int MOST_CONSTRAINTS = 8;

    /** A zero of a linear constraint, a vertex of a quadratic one, or a point beside or between zeros; null if none keeps the constraints true. */
    static @Nullable Ratio of(int variable, List<Literal> constraints, Interpretation model) {
        List<Literal> own = constraints.stream()
                .filter(each -> each.isConstraint() && each.polynomial().contains(variable))
                .distinct()
                .toList();
        List<Ratio> candidates = new ArrayList<>();
        List<Ratio> open = new ArrayList<>();
        for (Literal constraint : own.size() > MOST_CONSTRAINTS ? List.<Literal>of() : own) {
            Polynomial p = constraint.polynomial();
            Polynomial[] c = (p.degree(variable) == 2 ? p.derivative(variable) : p).coefficients(variable);
            BigInteger sign = BigInteger.valueOf(c.length == 2 ? model.sign(c[1]) : 0);
            if (sign.signum() != 0) {
                Ratio zero = new Ratio(model.formulas(), variable, c[0].negate().scale(sign), c[1].scale(sign));
                (p.degree(variable) == 1 && constraint.isStrict() ? open : candidates).add(zero);
            }
        }
        for (Ratio zero : open) {
            candidates.add(zero.with(zero.top.add(zero.bottom), zero.bottom));
            candidates.add(zero.with(zero.top.subtract(zero.bottom), zero.bottom));
            open.subList(0, open.indexOf(zero)).forEach(other -> candidates.add(0, zero.midpoint(other)));
        }
        return candidates.stream()
                .filter(ratio -> !ratio.bottom.isConstant()
                        && own.stream().map(ratio::cleared).allMatch(model::holds))
                .findFirst()
                .orElse(null);
    }

    private Ratio with(Polynomial numerator, Polynomial denominator) {
        return new Ratio(formulas, variable, numerator, denominator);
    }

    private Ratio midpoint(Ratio other) {
        return bottom.equals(other.bottom)
                ? with(top.add(other.top), bottom.add(bottom))
                : with(
                        top.multiply(other.bottom).add(other.top.multiply(bottom)),
                        bottom.multiply(other.bottom).scale(BigInteger.TWO));
    }

    /** The constraints at the quotient, and that its denominator is positive. */
    List<Literal> conditions(List<Literal> constraints) {
        return Stream.concat(
                        Stream.of(formulas.positive(bottom)),
                        constraints.stream().map(this::cleared))
                .filter(each -> !each.isTrue())
                .toList();
    }

    private boolean occursIn(Literal literal) {
        return literal.isConstraint() && literal.polynomial().contains(variable);
    }

    private Literal cleared(Literal literal) {
        return occursIn(literal)
                ? formulas.alike(literal, numerator(literal.polynomial(), new ArrayList<>()))
                : literal;
    }

    /** The denominator without its content, as a combination reads the constraint that it is positive. */
    private Polynomial unit() {
        return bottom.divideCoefficients(bottom.content());
    }

    /** The numerator of p at the quotient, without its factors {@link #unit}. For each the list gets that constraint. */
    private Polynomial numerator(Polynomial p, List<Literal> dropped) {
        Polynomial[] c = p.coefficients(variable);
        Polynomial sum = Polynomial.ZERO;
        for (int power = c.length - 1; power >= 0; power--) {
            sum = sum.multiply(top).add(c[power].multiply(bottom.pow(c.length - 1 - power)));
        }
        while (!sum.isZero()) {
            Polynomial lower = sum.divideExactly(unit());
            if (lower == null) {
                break;
            }
            sum = lower;
            dropped.add(formulas.positive(bottom));
        }
        return sum;
    }

    /** From the clause that the constraints imply a literal, which is its first, the same for their {@link #conditions}. */
    Step apply(Occurrences occurrences, Step premise, List<Literal> constraints) {
        int quotient = formulas.quotient(RationalPolynomial.of(top), RationalPolynomial.of(bottom));
        RationalPolynomial image = RationalPolynomial.of(Polynomial.variable(quotient));
        Literal[] definition = formulas.definingClauses(quotient).get(0);
        List<Step> lemmas = new ArrayList<>(SignLemmas.among(
                formulas,
                bottom.primitive(),
                Set.of(definition[0].formula(), formulas.positive(bottom).formula())));
        lemmas.add(new Step(new Rule.Auxiliary(quotient), definition));
        lemmas.add(QuantifierLemmas.instance(occurrences, premise, Map.of(variable, image)));
        constraints.stream()
                .filter(this::occursIn)
                .forEach(constraint -> lemmas.add(holds(constraint, image, definition[1])));
        List<Literal> clause = new ArrayList<>(List.of(premise.clause()[0]));
        conditions(constraints).forEach(condition -> clause.add(condition.not()));
        return Entailment.prove(clause, lemmas, List.of());
    }

    /** The clause that a constraint other than ≠ holds at the quotient, given its definition and its condition. */
    private Step holds(Literal constraint, RationalPolynomial image, Literal definition) {
        Polynomial p = constraint.polynomial();
        int degree = p.degree(variable);
        Polynomial there = RationalPolynomial.of(p).substitute(variable, image).numerator();
        List<Literal> dropped = new ArrayList<>();
        Polynomial numerator = numerator(p, dropped);
        Polynomial units = unit().pow(dropped.size());
        Polynomial multiplier = Objects.requireNonNull(bottom.pow(degree)
                .multiply(there)
                .subtract(units.multiply(numerator))
                .divideExactly(definition.polynomial()));
        List<Literal> failing = new ArrayList<>(Collections.nCopies(degree, formulas.positive(bottom)));
        failing.add(formulas.alike(constraint, there).not());
        Contradiction sum = new Contradiction()
                .product(Rational.of(bottom.content().pow(degree)), null, failing.toArray(new Literal[0]));
        Literal condition = formulas.alike(constraint, numerator);
        Rational content = numerator.isZero() ? Rational.ZERO : Rational.of(numerator.content());
        if (constraint.isEquation()) {
            Rational weight = numerator.isZero() ? content : content.multiply(Rational.of(-numerator.leadingSign()));
            return sum.equation(condition, weight, there.multiply(units))
                    .equation(definition, Rational.ONE.negate(), there.multiply(multiplier))
                    .step();
        }
        if (condition.isConstraint()) {
            dropped.add(condition);
        }
        return sum.product(content, null, dropped.toArray(new Literal[0]))
                .equation(definition, Rational.of(constraint.direction()), multiplier)
                .step();
    }
}
