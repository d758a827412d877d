package org.calcert.solver.search.combination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A primitive polynomial that is 0 wherever some constraints hold, with the reason. Compared by identity. */
final class Consequence {
    /** coefficient·monomial·p, for the polynomial p of a consequence. */
    record Multiple(Consequence of, Rational coefficient, Monomial monomial) {}

    final Polynomial polynomial;
    final Monomial lead;
    final Rational leadingCoefficient;
    /** The degree that it would have if all the polynomials that it comes from were homogeneous. */
    final int sugar;

    private final List<Multiple> summands;
    private final List<Step> lemmas;
    private final @Nullable Literal source;

    private Consequence(Polynomial p, int sugar, List<Multiple> summands, @Nullable Literal source, List<Step> lemmas) {
        Map.Entry<Monomial, Rational> top = GradedSum.of(p).terms().lastEntry();
        this.polynomial = p;
        this.lead = top.getKey();
        this.leadingCoefficient = top.getValue();
        this.sugar = sugar;
        this.summands = summands;
        this.source = source;
        this.lemmas = lemmas;
    }

    /** An equation that unit propagation over the lemmas gets from a constraint. */
    static Consequence of(Polynomial p, Literal source, List<Step> lemmas) {
        return new Consequence(p, p.totalDegree(), List.of(), source, lemmas);
    }

    /** The primitive part of a sum of multiples that is not 0. */
    static Consequence of(GradedSum sum, List<Multiple> summands) {
        Polynomial p = sum.numerator().primitive();
        Rational scale = Rational.of(p.coefficient(0))
                .divide(Objects.requireNonNull(sum.terms().get(p.monomial(0))));
        List<Multiple> scaled = new ArrayList<>();
        int sugar = 0;
        for (Multiple summand : summands) {
            Work.spend(10L + scale.bitLength() / 3);
            scaled.add(new Multiple(summand.of(), summand.coefficient().multiply(scale), summand.monomial()));
            sugar = Math.max(sugar, summand.of().sugar + summand.monomial().degree());
        }
        return new Consequence(p, sugar, scaled, null, List.of());
    }

    /** For the consequence 1 = 0, the clause that denies the constraints that it comes from. */
    Step absurdity(Formulas formulas) {
        return close(formulas, new Contradiction().product(Rational.ONE, null), negated(summands));
    }

    /** The clause that denies a strict constraint on this polynomial, and the constraints that it comes from. */
    Step against(Formulas formulas, Literal strict) {
        List<Multiple> multiples = new ArrayList<>();
        Polynomial factor = strict.isDisequation() ? polynomial : Polynomial.constant(strict.direction());
        for (int term = 0; term < factor.termCount(); term++) {
            multiples.add(
                    new Multiple(this, Rational.of(factor.coefficient(term).negate()), factor.monomial(term)));
        }
        return close(formulas, new Contradiction().product(Rational.ONE, null, strict), multiples);
    }

    private static List<Multiple> negated(List<Multiple> multiples) {
        return multiples.stream()
                .map(each -> new Multiple(each.of(), each.coefficient().negate(), each.monomial()))
                .toList();
    }

    /**
     * Finishes a sum that the multiples make 0. Each consequence that is needed gets a step of its own, because its
     * multipliers in terms of the constraints can be exponentially longer.
     *
     * @return the clause that denies the sum's factors, and the constraints that the multiples come from
     */
    static Step close(Formulas formulas, Contradiction sum, List<Multiple> multiples) {
        if (multiples.isEmpty()) {
            return sum.step();
        }
        Set<Literal> clause = new LinkedHashSet<>(List.of(sum.step().clause()));
        Set<Consequence> needed = new LinkedHashSet<>();
        multiples.forEach(multiple -> multiple.of().collect(needed));
        List<Step> hints = new ArrayList<>();
        for (Consequence each : needed) {
            if (each.source != null) {
                clause.add(each.source.not());
                hints.addAll(each.lemmas);
            } else {
                hints.add(ProductLemmas.sum(formulas, each.polynomial, equations(formulas, each.summands)));
            }
        }
        for (Rule.Equation equation : equations(formulas, multiples)) {
            sum.equation(equation.literal(), equation.coefficient(), equation.multiplier());
        }
        hints.add(sum.step());
        return Step.resolution(hints, clause.toArray(new Literal[0]));
    }

    /** Adds this after all that it comes from. */
    private void collect(Set<Consequence> needed) {
        Work.spend(5);
        if (!needed.contains(this)) {
            summands.forEach(summand -> summand.of().collect(needed));
            needed.add(this);
        }
    }

    private static List<Rule.Equation> equations(Formulas formulas, List<Multiple> multiples) {
        Map<Polynomial, GradedSum> multipliers = new LinkedHashMap<>();
        for (Multiple multiple : multiples) {
            Work.spend(30);
            multipliers
                    .computeIfAbsent(multiple.of().polynomial, key -> new GradedSum())
                    .add(multiple.coefficient(), multiple.monomial());
        }
        multipliers.values().removeIf(GradedSum::isZero);
        List<Rule.Equation> equations = new ArrayList<>();
        multipliers.forEach((p, multiplier) -> equations.add(new Rule.Equation(
                formulas.zero(p), Rational.of(BigInteger.ONE, multiplier.denominator()), multiplier.numerator())));
        return equations;
    }
}
