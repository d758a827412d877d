package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

/**
 * Gives an existential quantifier the scope that suits a search. It moves into a disjunction and past conjuncts that
 * do not need it. One that is directly under it joins it, which leaves the order of their variables free.
 */
record Miniscoping(Occurrences occurrences) {
    /** Null if the scope stays. */
    @Nullable
    Equivalence rewrite(Existential f) {
        Equivalence step = separate(f);
        if (step == null && f.body().isNegated() && f.body().formula().kind() == Formula.Kind.AND) {
            return distribute(f);
        }
        return step != null ? step : merge(f);
    }

    /** ∃y (a ∨ b) is ∃y a ∨ ∃y b. */
    private Equivalence distribute(Existential f) {
        Formulas formulas = occurrences.formulas();
        List<Existential> parts = new ArrayList<>();
        for (Literal arg : f.body().formula().args()) {
            Work.spend(20 + f.variables().length);
            parts.add(Existential.of(formulas, f.variables(), arg.not()));
        }
        Literal to = formulas.and(
                        parts.stream().map(part -> part.literal().not()).toList())
                .not();
        return new Equivalence(f.literal(), to, () -> f.implies(to, definitions(parts), to), () -> {
            List<Step> lemmas = new ArrayList<>();
            for (Existential part : parts) {
                Step disjunct = new Step(
                        new Rule.Connective(f.body().formula()),
                        f.body(),
                        part.body().not());
                lemmas.add(part.generalize(Step.resolution(
                        List.of(disjunct, f.definition()), part.body().not(), f.literal())));
            }
            return Entailment.prove(List.of(to.not(), f.literal()), lemmas, List.of(to));
        });
    }

    private static List<Step> definitions(List<Existential> parts) {
        return parts.stream().map(Existential::definition).toList();
    }

    /** ∃y z w (a ∧ b(y) ∧ c(z)) is a ∧ ∃y b ∧ ∃z c. */
    private @Nullable Equivalence separate(Existential f) {
        List<Existential> parts = components(f);
        if (parts.size() == 1 && parts.get(0).variables().length == f.variables().length) {
            return null;
        }
        Literal to = Existential.conjunction(
                occurrences.formulas(), parts.stream().map(Existential::literal).toList());
        List<Literal> bodies = parts.stream().map(Existential::body).toList();
        List<Literal> unfolded = new ArrayList<>(bodies);
        unfolded.add(to);
        return new Equivalence(
                f.literal(), to, () -> f.implies(to, definitions(parts), unfolded.toArray(new Literal[0])), () -> {
                    Step step = f.followsFrom(bodies);
                    for (Existential part : parts) {
                        step = part.generalize(step);
                    }
                    return Entailment.prove(List.of(to.not(), f.literal()), List.of(step), List.of(to));
                });
    }

    /** The groups of conjuncts that the variables connect, each with its own. */
    private List<Existential> components(Existential f) {
        int[] bound = Occurrences.sorted(f.variables());
        List<Literal> rest = new ArrayList<>(f.conjuncts());
        List<Existential> parts = new ArrayList<>();
        while (!rest.isEmpty()) {
            Literal first = rest.get(0);
            int[] reached = among(bound, first);
            for (int before = 0; before < reached.length; ) {
                before = reached.length;
                for (Literal conjunct : rest) {
                    if (Occurrences.intersect(reached, occurrences.free(conjunct))) {
                        reached = Occurrences.union(List.of(reached, among(bound, conjunct)));
                    }
                }
            }
            List<Literal> group = new ArrayList<>();
            List<Literal> others = new ArrayList<>();
            for (Literal conjunct : rest) {
                boolean belongs = conjunct == first || Occurrences.intersect(reached, occurrences.free(conjunct));
                (belongs ? group : others).add(conjunct);
            }
            rest = others;
            Formulas formulas = occurrences.formulas();
            parts.add(Existential.of(formulas, reached, Existential.conjunction(formulas, group)));
        }
        return parts;
    }

    private int[] among(int[] variables, Literal literal) {
        int[] free = occurrences.free(literal);
        return Occurrences.minus(free, Occurrences.minus(free, variables));
    }

    /** ∃y (a ∧ ∃z b) is ∃y z (a ∧ b). */
    private @Nullable Equivalence merge(Existential f) {
        List<Literal> conjuncts = new ArrayList<>(f.conjuncts());
        for (int i = 0; i < conjuncts.size(); i++) {
            Literal nested = conjuncts.get(i);
            if (!nested.isNegated() && nested.formula().kind() == Formula.Kind.EXISTS) {
                conjuncts.remove(i);
                boolean clashes = conjuncts.stream()
                        .anyMatch(other -> Occurrences.intersect(
                                occurrences.binders(other), nested.formula().boundVariables()));
                Formula written =
                        clashes ? Instantiation.withNewVariables(occurrences, nested.formula()) : nested.formula();
                conjuncts.add(i, written.body());
                return merge(f, nested.formula(), written, conjuncts);
            }
        }
        return null;
    }

    private Equivalence merge(Existential f, Formula nested, Formula written, List<Literal> conjuncts) {
        Formulas formulas = occurrences.formulas();
        int[] variables = IntStream.concat(Arrays.stream(f.variables()), Arrays.stream(written.boundVariables()))
                .toArray();
        Work.spend(10L * (variables.length + conjuncts.size()));
        Existential g = Existential.of(formulas, variables, Existential.conjunction(formulas, conjuncts));
        return new Equivalence(
                f.literal(),
                g.literal(),
                () -> f.implies(
                        g.literal(), List.of(QuantifierLemmas.generalize(nested, written, g.followsFrom(conjuncts)))),
                () -> g.implies(
                        f.literal(), List.of(QuantifierLemmas.definition(nested, written), f.definition()), f.body()));
    }
}
