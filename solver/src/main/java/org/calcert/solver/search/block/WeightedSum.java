package org.calcert.solver.search.block;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A constraint p = 0, p ≥ 0 or p &gt; 0 that is a weighted sum of assumed constraints. */
final class WeightedSum {
    enum Relation {
        ZERO,
        WEAK,
        STRICT
    }

    /** A summand. Its weight is a positive constant unless it is an equation. */
    private record Addend(WeightedSum of, RationalPolynomial weight) {}

    final Polynomial polynomial;
    final Relation relation;
    private final List<Addend> parts;
    /** The weight of each assumed constraint's polynomial. Most derived constraints never need it. */
    private @Nullable Map<Literal, RationalPolynomial> weights;

    private WeightedSum(Polynomial polynomial, Relation relation, List<Addend> parts) {
        this.polynomial = polynomial;
        this.relation = relation;
        this.parts = parts;
    }

    /** For any constraint but a disequation. */
    static WeightedSum assumed(Literal constraint) {
        return assumed(constraint, constraint.polynomial());
    }

    /** With p in the place of the constraint's polynomial. What is derived from it has weights, but no {@link #lemma}. */
    static WeightedSum assumed(Literal constraint, Polynomial p) {
        Relation relation =
                constraint.isEquation() ? Relation.ZERO : constraint.isStrict() ? Relation.STRICT : Relation.WEAK;
        boolean flip = constraint.direction() < 0;
        WeightedSum result = new WeightedSum(flip ? p.negate() : p, relation, List.of());
        result.weights = Map.of(constraint, flip ? RationalPolynomial.ONE.negate() : RationalPolynomial.ONE);
        return result;
    }

    /** a·this + b·other, for a positive a, and a b that is a positive constant unless the other is an equation. */
    WeightedSum plus(BigInteger a, Polynomial b, WeightedSum other) {
        Polynomial sum = polynomial.scale(a).add(b.multiply(other.polynomial));
        Work.spend(40 + 6L * sum.termCount());
        BigInteger content = sum.content();
        Addend mine = new Addend(this, RationalPolynomial.of(Rational.of(a, content)));
        Addend theirs = new Addend(other, RationalPolynomial.of(b).scale(Rational.of(BigInteger.ONE, content)));
        return new WeightedSum(
                sum.divideCoefficients(content),
                relation.compareTo(other.relation) > 0 ? relation : other.relation,
                List.of(mine, theirs));
    }

    /** Substitutes a variable that the equation has with a constant coefficient. */
    WeightedSum without(int variable, WeightedSum equation) {
        WeightedSum result = this;
        while (result.polynomial.contains(variable)) {
            BigInteger c = equation.polynomial.derivative(variable).constantTerm();
            Polynomial[] powers = result.polynomial.coefficients(variable);
            int top = powers.length - 1;
            Polynomial lead = powers[top].multiply(Polynomial.of(Monomial.of(variable, top - 1)));
            result = result.plus(c.abs(), c.signum() > 0 ? lead.negate() : lead, equation);
        }
        return result;
    }

    boolean allows(int sign) {
        return sign == 0 ? relation != Relation.STRICT : sign > 0 && relation != Relation.ZERO;
    }

    boolean isTrue() {
        return polynomial.isConstant() && allows(polynomial.constantTerm().signum());
    }

    Literal literal(Formulas formulas) {
        return switch (relation) {
            case ZERO -> formulas.zero(polynomial);
            case WEAK -> formulas.negative(polynomial).not();
            case STRICT -> formulas.positive(polynomial);
        };
    }

    /** The clause that the assumed constraints imply this one; null if this is one of them. */
    @Nullable
    Step lemma(Formulas formulas) {
        Literal conclusion = literal(formulas);
        if (weights().containsKey(conclusion)) {
            return null;
        }
        if (relation == Relation.ZERO && !polynomial.isConstant()) {
            return equationLemma(formulas);
        }
        Rational sign = Rational.of(relation == Relation.ZERO ? -polynomial.leadingSign() : 1);
        Contradiction sum = new Contradiction();
        for (Map.Entry<Literal, RationalPolynomial> entry : weights().entrySet()) {
            RationalPolynomial weight = entry.getValue();
            if (entry.getKey().isEquation()) {
                sum.equation(entry.getKey(), sign.divide(Rational.of(weight.denominator())), weight.numerator());
            } else {
                sum.add(entry.getKey(), weight.constantValue());
            }
        }
        return polynomial.isConstant()
                ? sum.product(Rational.of(polynomial.constantTerm().abs()), null)
                        .step()
                : sum.product(Rational.ONE, null, conclusion.not()).step();
    }

    private Step equationLemma(Formulas formulas) {
        List<Rule.Equation> equations = new ArrayList<>();
        for (Map.Entry<Literal, RationalPolynomial> entry : weights().entrySet()) {
            RationalPolynomial weight = entry.getValue();
            equations.add(new Rule.Equation(
                    entry.getKey(), Rational.of(BigInteger.ONE, weight.denominator()), weight.numerator()));
        }
        return ProductLemmas.sum(formulas, polynomial, equations);
    }

    Map<Literal, RationalPolynomial> weights() {
        if (weights == null) {
            Map<Literal, RationalPolynomial> sum = new LinkedHashMap<>();
            for (Addend part : parts) {
                for (Map.Entry<Literal, RationalPolynomial> entry :
                        part.of().weights().entrySet()) {
                    Work.spend(25);
                    sum.merge(entry.getKey(), entry.getValue().multiply(part.weight()), RationalPolynomial::add);
                }
            }
            sum.values().removeIf(weight -> weight.numerator().isZero());
            weights = sum;
        }
        return weights;
    }
}
