package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Fourier-Motzkin elimination: a variable that occurs only in bounds has a value just if each lower bound lies below
 * each upper one. It is used where it adds no constraint, or leaves no quantifier. Both directions are proved with new
 * variables in the place of the bounds' terms, which makes them linear, and then instantiated.
 */
record LinearElimination(Occurrences occurrences, Function<List<Literal>, Step> prover) {
    /** The rewriting and its proof take time and room in proportion to the pairs. */
    private static final int MOST_PAIRS = 10_000;

    /** Removes one of the variables; null if none suits. */
    @Nullable
    Equivalence rewrite(Existential f, int[] variables) {
        for (int variable : variables) {
            List<LinearBound> bounds = new ArrayList<>();
            List<Literal> others = new ArrayList<>();
            boolean suits = occurrences.formulas().sort(variable) == Sort.REAL;
            int lower = 0;
            for (Literal conjunct : f.conjuncts()) {
                Work.spend(5);
                if (!Occurrences.contains(occurrences.free(conjunct), variable)) {
                    others.add(conjunct);
                } else if (suits) {
                    LinearBound bound = LinearBound.of(conjunct, variable);
                    suits = bound != null && bound.side() != 0 && bounds.add(bound);
                    lower += bound != null && bound.side() > 0 ? 1 : 0;
                }
            }
            long pairs = (long) lower * (bounds.size() - lower);
            if (suits && pairs <= (f.variables().length == 1 ? MOST_PAIRS : bounds.size())) {
                return eliminate(f, variable, bounds, others);
            }
        }
        return null;
    }

    private Equivalence eliminate(Existential f, int variable, List<LinearBound> bounds, List<Literal> others) {
        Formulas formulas = occurrences.formulas();
        Map<Integer, RationalPolynomial> images = new HashMap<>();
        List<LinearBound> schema = new ArrayList<>();
        for (LinearBound bound : bounds) {
            int name = formulas.bound("bound");
            images.put(name, bound.term());
            schema.add(LinearBound.of(
                    formulas,
                    variable,
                    RationalPolynomial.of(Polynomial.variable(name)),
                    bound.side(),
                    bound.isStrict()));
        }
        List<Step> pairs = pairs(schema);
        Instantiation instantiation = new Instantiation(occurrences, images);
        List<Literal> conjuncts = new ArrayList<>(others);
        pairs.forEach(pair -> conjuncts.add(instantiation.apply(pair.clause()[0])));
        Existential g = Existential.of(formulas, f.without(variable), Existential.conjunction(formulas, conjuncts));
        Supplier<Step> forward = () -> {
            List<Step> lemmas = new ArrayList<>(List.of(g.definition()));
            pairs.forEach(pair -> lemmas.add(QuantifierLemmas.instance(occurrences, pair, images)));
            return f.implies(g.literal(), lemmas, g.body());
        };
        return new Equivalence(f.literal(), g.literal(), forward, () -> {
            Existential within = within(variable, bounds);
            List<Literal> premises = new ArrayList<>(others);
            premises.add(within.body());
            Step inhabited = QuantifierLemmas.instance(
                    occurrences,
                    new Midpoint(occurrences, prover, variable, schema)
                            .inhabited(within(variable, schema).literal()),
                    images);
            return g.implies(f.literal(), List.of(inhabited, within.generalize(f.followsFrom(premises))));
        });
    }

    private Existential within(int variable, List<LinearBound> bounds) {
        Formulas formulas = occurrences.formulas();
        List<Literal> constraints = bounds.stream().map(LinearBound::constraint).toList();
        return Existential.of(formulas, new int[] {variable}, Existential.conjunction(formulas, constraints));
    }

    /** For each lower and upper bound, the clause that they are in order, which is its first literal. */
    private List<Step> pairs(List<LinearBound> schema) {
        List<Step> pairs = new ArrayList<>();
        for (LinearBound lower : schema) {
            for (LinearBound upper : schema) {
                if (lower.side() > 0 && upper.side() < 0) {
                    Literal ordered = lower.orderedWith(occurrences.formulas(), upper);
                    pairs.add(new Contradiction()
                            .add(ordered.not(), Rational.ONE)
                            .add(lower.constraint(), Rational.ONE)
                            .add(upper.constraint(), Rational.ONE)
                            .step());
                }
            }
        }
        return pairs;
    }
}
