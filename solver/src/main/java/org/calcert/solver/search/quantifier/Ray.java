package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.jspecify.annotations.Nullable;

/**
 * The virtual substitution of ±∞ for a variable y. Inequalities a·y + b ≥ 0 hold for all large y if each has a &gt; 0, or
 * a = 0 and b ≥ 0. That is linear in a and b, and says what no finite number of instances can.
 *
 * @param direction 1 for +∞, and −1 for −∞
 * @param moving the inequalities, each of which is linear in the variable
 */
record Ray(Occurrences occurrences, int variable, int direction, List<Literal> moving) {
    /** The ray along which the constraints stay true in the model, if there is one. */
    static @Nullable Ray of(Occurrences occurrences, int variable, List<Literal> constraints, Interpretation model) {
        List<Literal> moving = constraints.stream()
                .filter(literal -> Occurrences.contains(occurrences.free(literal), variable))
                .distinct()
                .toList();
        if (moving.isEmpty()
                || moving.stream()
                        .anyMatch(literal ->
                                literal.direction() == 0 || literal.polynomial().degree(variable) != 1)) {
            return null;
        }
        for (int direction = 1; direction >= -1; direction -= 2) {
            Ray ray = new Ray(occurrences, variable, direction, moving);
            if (moving.stream()
                    .allMatch(c -> model.holds(ray.inTheLimit(ray.part(c, 1), ray.part(c, 0), c.isStrict())))) {
                return ray;
            }
        }
        return null;
    }

    /** A constraint's b, or with power 1 its a as seen along the ray. */
    private Polynomial part(Literal constraint, int power) {
        Polynomial part = constraint.polynomial().coefficients(variable)[power];
        return constraint.direction() * (power == 1 ? direction : 1) > 0 ? part : part.negate();
    }

    private Literal inTheLimit(Polynomial a, Polynomial b, boolean strict) {
        Formulas formulas = occurrences.formulas();
        Literal level = formulas.and(List.of(formulas.zero(a), LinearBound.exceedsZero(formulas, b, strict)));
        return formulas.and(List.of(formulas.positive(a).not(), level.not())).not();
    }

    /** That some value of the variable satisfies the inequalities. */
    Existential existential() {
        Formulas formulas = occurrences.formulas();
        return Existential.of(formulas, new int[] {variable}, Existential.conjunction(formulas, moving));
    }

    /**
     * The clause that the conditions in the limit imply {@link #existential}, which is its first literal. It is proved
     * with new variables for each a and b, by the instance y = 1 + Σ (b/a)².
     */
    Step lemma() {
        Formulas formulas = occurrences.formulas();
        Map<Integer, RationalPolynomial> images = new HashMap<>();
        List<Integer> ratios = new ArrayList<>();
        List<Literal> schema = new ArrayList<>();
        Polynomial far = Polynomial.ONE;
        Polynomial along = Polynomial.variable(variable).scale(BigInteger.valueOf(direction));
        for (Literal constraint : moving) {
            int slope = formulas.bound("slope");
            int offset = formulas.bound("offset");
            images.put(slope, RationalPolynomial.of(part(constraint, 1)));
            images.put(offset, RationalPolynomial.of(part(constraint, 0)));
            Polynomial a = Polynomial.variable(slope);
            Polynomial b = Polynomial.variable(offset);
            ratios.add(formulas.quotient(RationalPolynomial.of(b), RationalPolynomial.of(a)));
            far = far.add(Polynomial.variable(ratios.get(ratios.size() - 1)).pow(2));
            schema.add(LinearBound.exceedsZero(formulas, a.multiply(along).add(b), constraint.isStrict()));
        }
        Literal exists =
                new Ray(occurrences, variable, direction, schema).existential().literal();
        RationalPolynomial point = RationalPolynomial.of(far.scale(BigInteger.valueOf(direction)));
        Step instance = QuantifierLemmas.instance(occurrences, exists.formula(), Map.of(variable, point));
        List<Step> lemmas = new ArrayList<>(List.of(instance));
        List<Literal> clause = new ArrayList<>(List.of(exists));
        for (int i = 0; i < moving.size(); i++) {
            lemmas.add(holdsFarOut(ratios, i, far));
            clause.add(lemmas.get(i + 1).clause()[0]);
        }
        return QuantifierLemmas.instance(
                occurrences, Entailment.prove(clause, lemmas, List.of(instance.clause()[1])), images);
    }

    /** The clause that one inequality's condition in the limit implies it at the far point. */
    private Step holdsFarOut(List<Integer> ratios, int index, Polynomial far) {
        Formulas formulas = occurrences.formulas();
        int ratio = ratios.get(index);
        Quotient parts = (Quotient) formulas.variable(ratio);
        Polynomial a = parts.denominator().numerator();
        Polynomial b = parts.numerator().numerator();
        Polynomial q = Polynomial.variable(ratio);
        boolean strict = moving.get(index).isStrict();
        Literal goal = LinearBound.exceedsZero(formulas, a.multiply(far).add(b), strict);
        Literal rising = formulas.positive(a);
        Literal[] definition = formulas.definingClauses(ratio).get(0);
        // With b = q·a, 4·(a·far + b) is a times the sum of 3, (2q + 1)² and the other ratios' (2q)².
        Polynomial remainder = b.subtract(q.multiply(a));
        Contradiction steep = new Contradiction()
                .product(Rational.of(4), null, goal.not())
                .product(Rational.of(3), null, rising)
                .product(Rational.ONE, q.add(q).add(Polynomial.ONE), rising)
                .equation(definition[1], Rational.of(4L * remainder.leadingSign()), Polynomial.ONE);
        ratios.stream()
                .filter(other -> other != ratio)
                .forEach(other -> steep.product(Rational.of(4), Polynomial.variable(other), rising));
        Contradiction level = new Contradiction()
                .product(Rational.ONE, null, goal.not())
                .product(Rational.ONE, null, LinearBound.exceedsZero(formulas, b, strict))
                .equation(formulas.zero(a), Rational.ONE, far);
        List<Step> lemmas =
                new ArrayList<>(List.of(steep.step(), level.step(), new Step(new Rule.Auxiliary(ratio), definition)));
        lemmas.addAll(SignLemmas.among(formulas, a, Set.of(rising.formula(), definition[0].formula())));
        Literal limit = inTheLimit(a, b, strict);
        return Entailment.prove(
                List.of(limit.not(), goal),
                lemmas,
                List.of(limit, limit.formula().args()[1]));
    }
}
