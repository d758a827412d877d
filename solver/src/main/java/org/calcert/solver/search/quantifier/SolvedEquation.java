package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** ∃y (y = t ∧ φ) is φ with t for y. */
final class SolvedEquation {
    /** Past about this many new terms, a covering does better with the equation as it is. */
    private static final double MAX_GROWTH = 3000;

    private final Literal equation;
    private final Instantiation instantiation;
    private final Map<Literal, Step> lemmas = new HashMap<>();

    private SolvedEquation(Literal equation, Instantiation instantiation) {
        this.equation = equation;
        this.instantiation = instantiation;
    }

    /** Removes the one of the variables that is cheapest to solve for; null if there is none. */
    static @Nullable Equivalence rewrite(Occurrences occurrences, Existential f, int[] variables) {
        Formulas formulas = occurrences.formulas();
        Set<Formula> leaves = occurrences.leaves(List.of(f.body()));
        Literal best = null;
        int solved = -1;
        double least = MAX_GROWTH;
        for (Literal conjunct : f.conjuncts()) {
            for (int variable : conjunct.isEquation() ? variables : new int[0]) {
                LinearBound bound = LinearBound.of(conjunct, variable);
                double growth = bound == null || !formulas.sort(variable).accepts(formulas.sortOf(bound.term()))
                        ? MAX_GROWTH
                        : growth(conjunct.polynomial(), variable, leaves);
                if (growth < least) {
                    best = conjunct;
                    solved = variable;
                    least = growth;
                }
            }
        }
        return best == null ? null : rewrite(occurrences, f, best, solved);
    }

    private static double growth(Polynomial equation, int variable, Set<Formula> leaves) {
        Work.spend(5L * leaves.size());
        double growth = 0;
        for (Formula leaf : leaves) {
            if (leaf.isAtom()
                    && leaf.polynomial().contains(variable)
                    && !leaf.polynomial().equals(equation)) {
                int degree = leaf.polynomial().degree(variable);
                growth += Math.pow(equation.termCount() - 1.0, Math.min(degree, 1 + Math.sqrt(degree)))
                        * degree
                        * equation.totalDegree();
            }
        }
        return equation.termCount() <= 2 && equation.totalDegree() == 1 ? 0 : growth;
    }

    private static Equivalence rewrite(Occurrences occurrences, Existential f, Literal equation, int variable) {
        Map<Integer, RationalPolynomial> images = Map.of(
                variable,
                Objects.requireNonNull(LinearBound.of(equation, variable)).term());
        Instantiation instantiation = new Instantiation(occurrences, images);
        Existential g = Existential.of(occurrences.formulas(), f.without(variable), instantiation.apply(f.body()));
        return new Equivalence(
                f.literal(),
                g.literal(),
                () -> f.implies(
                        g.literal(),
                        List.of(new SolvedEquation(equation, instantiation).lemma(f.body()), g.definition())),
                () -> g.generalize(
                        QuantifierLemmas.instance(occurrences, f.literal().formula(), images)));
    }

    /** The clause that the equation and the literal imply its image. */
    private Step lemma(Literal literal) {
        Step lemma = lemmas.get(literal);
        if (lemma == null) {
            lemma = prove(literal, instantiation.apply(literal));
            lemmas.put(literal, lemma);
        }
        return lemma;
    }

    private Step prove(Literal literal, Literal image) {
        Formula formula = literal.formula();
        if (image == literal) {
            return Step.resolution(List.of(), literal, literal.not());
        } else if (formula.isAtom()) {
            Polynomial from = formula.polynomial();
            RationalPolynomial to = instantiation.apply(from);
            Polynomial difference = to.numerator().subtract(from.scale(to.denominator()));
            Polynomial multiplier = Objects.requireNonNull(difference.divideExactly(equation.polynomial()));
            List<Rule.Equation> sum = List.of(new Rule.Equation(equation, Rational.ONE, multiplier));
            Rule rule = new Rule.Rewrite(formula.sign(), from, to.numerator(), Rational.of(to.denominator()), sum);
            return new Step(rule, equation.not(), literal.not(), image);
        } else if (formula.kind() == Formula.Kind.EXISTS) {
            Existential source = Existential.of(literal.isNegated() ? image.formula() : formula);
            Existential target = Existential.of(literal.isNegated() ? formula : image.formula());
            Step bodies = lemma(literal.isNegated() ? formula.body().not() : formula.body());
            return source.generalize(Step.resolution(
                    List.of(target.definition(), bodies),
                    equation.not(),
                    source.body().not(),
                    target.literal()));
        }
        List<Step> parts = new ArrayList<>();
        for (Literal arg : formula.args()) {
            parts.add(lemma(literal.isNegated() ? arg.not() : arg));
            if (formula.kind() != Formula.Kind.AND) {
                parts.add(lemma(literal.isNegated() ? arg : arg.not()));
            }
        }
        return Entailment.prove(List.of(equation.not(), literal.not(), image), parts, List.of(literal, image));
    }
}
