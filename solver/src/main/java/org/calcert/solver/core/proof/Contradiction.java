package org.calcert.solver.core.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/** Builds a combination step: a sum that is identically 0, although the constraints in it make it positive. */
public final class Contradiction {
    private final List<Rule.Summand> summands = new ArrayList<>();
    private final List<Rule.Equation> equations = new ArrayList<>();
    private final Set<Literal> clause = new LinkedHashSet<>();

    /** Adds weight·p for the constraint's polynomial p. For an inequality, the weight has the sign of its direction. */
    public Contradiction add(Literal constraint, Rational weight) {
        return constraint.isEquation()
                ? equation(constraint, weight, Polynomial.ONE)
                : product(weight.abs(), null, constraint);
    }

    /** As {@link #add}, for weight·form, where the constraint's polynomial is a multiple of the form plus a constant. */
    public Contradiction add(Literal constraint, Polynomial form, Rational weight) {
        return add(
                constraint,
                weight.multiply(
                        Rational.of(form.coefficient(0), constraint.polynomial().coefficient(0))));
    }

    /** Adds weight·multiplier·e for the equation e = 0. */
    public Contradiction equation(Literal equation, Rational weight, Polynomial multiplier) {
        if (!weight.isZero() && !multiplier.isZero()) {
            equations.add(new Rule.Equation(equation, weight, multiplier));
            clause.add(equation.not());
        }
        return this;
    }

    /** Adds weight·square²·Π factors for a weight that is not negative; see {@link Rule.Summand}. */
    public Contradiction product(Rational weight, @Nullable Polynomial square, Literal... factors) {
        if (!weight.isZero()) {
            summands.add(new Rule.Summand(weight, square, factors));
            for (Literal factor : factors) {
                clause.add(factor.not());
            }
        }
        return this;
    }

    /** Finishes a sum made by {@link #add} alone, in which all but the constant terms cancel (Farkas). */
    public Step linear() {
        return product(constant().negate(), null).step();
    }

    /** As {@link #linear()}, where the sum may be contradictory only once its inequalities over Int are rounded. */
    public Step linear(Formulas formulas) {
        Rational constant = constant();
        if (constant.signum() < 0 || constant.isZero() && summands.stream().anyMatch(s -> s.factors()[0].isStrict())) {
            return product(constant.negate(), null).step();
        }
        for (int i = 0; i < summands.size(); i++) {
            Rule.Summand summand = summands.get(i);
            Literal factor = summand.factors()[0];
            Polynomial p = factor.polynomial();
            if (formulas.isIntegral(p)) {
                Rational scale = Rational.of(p.withoutConstant().content().abs());
                Rational exact = constantTerm(factor)
                        .multiply(Rational.of(factor.direction()))
                        .divide(scale);
                Rational whole = factor.isStrict() ? exact.ceil().subtract(Rational.ONE) : exact.floor();
                Rational weight = summand.coefficient().multiply(scale);
                summands.set(i, new Rule.Summand(weight, null, factor));
                constant = constant.add(weight.multiply(whole.subtract(exact)));
            }
        }
        product(constant.negate(), null);
        return new Step(new Rule.Rounded(new Rule.Combination(summands, equations)), clause.toArray(new Literal[0]));
    }

    private Rational constant() {
        Rational constant = Rational.ZERO;
        for (Rule.Summand summand : summands) {
            Literal factor = summand.factors()[0];
            Rational term = summand.coefficient().multiply(constantTerm(factor));
            constant = factor.direction() > 0 ? constant.add(term) : constant.subtract(term);
        }
        for (Rule.Equation equation : equations) {
            constant = constant.add(equation.coefficient().multiply(constantTerm(equation.literal())));
        }
        return constant;
    }

    private static Rational constantTerm(Literal constraint) {
        return Rational.of(constraint.polynomial().constantTerm());
    }

    /** The clause that denies the constraints used. */
    public Step step() {
        return new Step(new Rule.Combination(summands, equations), clause.toArray(new Literal[0]));
    }
}
