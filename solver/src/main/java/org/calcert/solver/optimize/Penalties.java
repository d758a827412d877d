package org.calcert.solver.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;

/**
 * A cost as a constant plus the weights of the <i>soft</i> literals that are false, with the proof that the cost is at
 * least that. The penalty u(l) of a literal is the variable choice(l, 0, 1). Each rewriting leaves a lemma P ≥ 0, and
 * the invariant is an identity of polynomials: cost = paid + Σ weight·P + Σ weight·u(soft).
 */
final class Penalties {
    /** A multiple of a polynomial, and the unit clause that this is not negative. */
    private record Share(Rational weight, RationalPolynomial polynomial, Step lemma) {}

    private final Objective objective;
    private final Formulas formulas;
    private final Map<Literal, Rational> weights = new LinkedHashMap<>();
    private final Map<Literal, Step> notNegative = new HashMap<>();
    private final List<Share> shares = new ArrayList<>();
    private Rational paid;

    /** For a cost that is linear in choices between constants. */
    Penalties(Objective objective) {
        this.objective = objective;
        this.formulas = objective.formulas();
        RationalPolynomial cost = objective.cost();
        Polynomial p = cost.numerator();
        paid = cost.constantValue();
        for (int term = 0; term < p.termCount(); term++) {
            if (p.monomial(term).degree() > 0) {
                take(p.monomial(term).variable(0), Rational.of(p.coefficient(term), cost.denominator()));
            }
        }
    }

    private void take(int variable, Rational factor) {
        Choice choice = (Choice) formulas.variable(variable);
        Rational then = choice.then().constantValue().multiply(factor);
        Rational otherwise = choice.otherwise().constantValue().multiply(factor);
        boolean thenIsCheaper = then.compareTo(otherwise) <= 0;
        Literal soft = thenIsCheaper ? choice.condition() : choice.condition().not();
        Rational least = thenIsCheaper ? then : otherwise;
        Rational weight = then.subtract(otherwise).abs();
        RationalPolynomial term =
                RationalPolynomial.of(Polynomial.variable(variable)).scale(factor);
        note(
                Rational.ONE,
                term.subtract(RationalPolynomial.of(least))
                        .subtract(penalty(soft).scale(weight)),
                new Entailment());
        paid = paid.add(least);
        add(soft, weight);
    }

    /** The soft literals, with their positive weights. */
    Map<Literal, Rational> weights() {
        return weights;
    }

    /** No solution costs less. */
    Rational paid() {
        return paid;
    }

    private RationalPolynomial penalty(Literal soft) {
        return RationalPolynomial.of(
                Polynomial.variable(formulas.choice(soft, RationalPolynomial.ZERO, RationalPolynomial.ONE)));
    }

    private void add(Literal soft, Rational weight) {
        notNegative.computeIfAbsent(soft, unused -> byCases(penalty(soft), new Entailment()));
        if (weights.merge(soft, weight, Rational::add).isZero()) {
            weights.remove(soft);
        }
    }

    /**
     * Pays the least weight of some soft literals, of which the clause says that one is false. Two literals cost as much
     * as their conjunction and their disjunction. So pairing them off leaves the conjunction of all, which is false, and
     * the disjunctions, which are the new soft literals that this returns (MaxSAT resolution, in a balanced tree).
     */
    List<Literal> relax(List<Literal> core, Step clause) {
        Rational weight =
                core.stream().map(weights::get).min(Comparator.naturalOrder()).orElseThrow();
        core.forEach(soft -> add(soft, weight.negate()));
        Entailment whole = new Entailment();
        whole.add(clause);
        List<Literal> fresh = new ArrayList<>();
        Deque<Literal> open = new ArrayDeque<>(core);
        while (open.size() > 1) {
            Literal a = open.remove();
            Literal b = open.remove();
            Literal both = formulas.and(List.of(a, b));
            Literal either = formulas.and(List.of(a.not(), b.not())).not();
            Entailment pair = new Entailment();
            pair.unfold(both.formula());
            pair.unfold(either.formula());
            whole.unfold(both.formula());
            note(weight, penalty(a).add(penalty(b)).subtract(penalty(both)).subtract(penalty(either)), pair);
            add(either, weight);
            fresh.add(either);
            open.add(both);
        }
        note(weight, penalty(open.remove()).subtract(RationalPolynomial.ONE), whole);
        paid = paid.add(weight);
        return fresh;
    }

    private void note(Rational weight, RationalPolynomial p, Entailment reasoning) {
        if (!p.isConstant()) {
            shares.add(new Share(weight, p, byCases(p, reasoning)));
        }
    }

    /** That a linear polynomial in a few choices is not negative: the reasoning rules out the branches where it is. */
    private Step byCases(RationalPolynomial polynomial, Entailment reasoning) {
        Polynomial p = polynomial.numerator();
        Literal negative = formulas.negative(p);
        int[] variables = p.variables();
        Work.spend(300L << variables.length);
        for (int variable : variables) {
            formulas.definingClauses(variable)
                    .forEach(clause -> reasoning.add(new Step(new Rule.Auxiliary(variable), clause)));
        }
        for (int branches = 0; branches < 1 << variables.length; branches++) {
            Contradiction sum = new Contradiction().product(Rational.of(p.content()), null, negative);
            Rational value = Rational.of(p.constantTerm());
            for (int i = 0; i < variables.length; i++) {
                Choice choice = (Choice) formulas.variable(variables[i]);
                RationalPolynomial branch = (branches >> i & 1) == 0 ? choice.then() : choice.otherwise();
                Literal equation = formulas.equal(variables[i], branch);
                Rational slope = slope(p, variables[i]);
                sum.add(equation, slope.divide(slope(equation.polynomial(), variables[i])));
                value = value.add(slope.multiply(branch.constantValue()));
            }
            if (value.signum() >= 0) {
                reasoning.add(sum.linear());
            }
        }
        return Step.resolution(List.of(Objects.requireNonNull(reasoning.refute(List.of(negative)))), negative.not());
    }

    private static Rational slope(Polynomial p, int variable) {
        return Rational.of(p.coefficients(variable)[1].constantTerm());
    }

    /** Refutes that the cost is below what is paid now, whatever is relaxed later. */
    Supplier<Step> refutation() {
        Work.spend(10L * weights.size());
        Map<Literal, Rational> remaining = new LinkedHashMap<>(weights);
        int count = shares.size();
        RationalPolynomial value = objective.level(paid).value();
        return () -> {
            List<Share> all = new ArrayList<>(shares.subList(0, count));
            remaining.forEach((soft, weight) ->
                    all.add(new Share(weight, penalty(soft), Objects.requireNonNull(notNegative.get(soft)))));
            all.add(new Share(
                    Rational.ONE, objective.polynomial().subtract(value), Step.input(objective.better(value))));
            Contradiction sum = new Contradiction();
            Map<Literal, Step> units = new LinkedHashMap<>();
            for (Share share : all) {
                Rational scale = Rational.of(share.polynomial.numerator().content(), share.polynomial.denominator());
                sum.product(share.weight.multiply(scale), null, share.lemma.clause()[0]);
                units.putIfAbsent(share.lemma.clause()[0], share.lemma);
            }
            List<Step> hints = new ArrayList<>(units.values());
            hints.add(sum.step());
            return Step.resolution(hints);
        };
    }
}
