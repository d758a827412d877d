package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.Learner;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Sequence interpolants of parts that have no quantifier and no auxiliary variable. Each follows from the one before it
 * and the part between them, and has only symbols that occur both up to that part and behind it.
 */
public final class Interpolants {
    private final Workspace space;

    /** The conjuncts of each part, and later those that the refutation needs. */
    private final List<List<Literal>> parts = new ArrayList<>();

    private Interpolants(Workspace space) {
        this.space = space;
    }

    /** One fewer than the parts; null if these are satisfiable. */
    public static @Nullable List<Literal> of(Workspace space, List<Literal> parts) {
        Interpolants interpolants = new Interpolants(space);
        for (Literal part : parts) {
            interpolants.parts.add(Connectives.allConjuncts(space.connectives().plain(part)));
        }
        long start = Work.spent();
        Step refutation = interpolants.refute();
        if (refutation == null) {
            return null;
        }
        long budget = Efforts.QUICK_SHORTENING + (Work.spent() - start) / parts.size();
        List<Literal> found = interpolants.isLinear() ? interpolants.fromProof(refutation) : null;
        return found == null ? interpolants.learned() : interpolants.shortened(found, budget);
    }

    private boolean isLinear() {
        return space.vocabulary(space.formulas().and(from(0))).isLinear();
    }

    private List<Literal> from(int first) {
        return parts.subList(first, parts.size()).stream().flatMap(List::stream).toList();
    }

    private @Nullable Step refute() {
        Step refutation = space.refutation(from(0));
        if (refutation != null) {
            Set<Literal> core = new HashSet<>(refutation.inputs());
            parts.replaceAll(part -> part.stream().filter(core::contains).toList());
        }
        return refutation;
    }

    private @Nullable List<Literal> fromProof(Step refutation) {
        List<Literal> found = ProofInterpolation.of(space, parts, refutation);
        if (found != null) {
            return found;
        }
        // Most likely the engine has solved an equation of one part in another, and so mixed their symbols.
        Map<Formula, Literal> done = new HashMap<>();
        parts.replaceAll(part ->
                Connectives.allConjuncts(withoutEquations(space.formulas().and(part), done)));
        return ProofInterpolation.of(space, parts, Objects.requireNonNull(refute()));
    }

    /** Each stays between its neighbours, which takes queries about two parts only. */
    private List<Literal> shortened(List<Literal> found, long budget) {
        List<Literal> chain = new ArrayList<>(List.of(space.formulas().truth()));
        found.forEach(interpolant -> chain.add(space.connectives().plain(interpolant)));
        chain.add(space.formulas().truth().not());
        for (int cut = 1; cut < parts.size(); cut++) {
            if (chain.get(cut).formula().args().length > 0) {
                Sandwich sandwich = new Sandwich(
                        space,
                        with(parts.get(cut - 1), chain.get(cut - 1)),
                        with(parts.get(cut), chain.get(cut + 1).not()));
                chain.set(cut, Shortening.of(space, chain.get(cut), sandwich, budget, true));
            }
        }
        return chain.subList(1, parts.size());
    }

    /** Not through {@link Connectives}, which would join the two inequalities again. */
    private Literal withoutEquations(Literal literal, Map<Formula, Literal> done) {
        Formula formula = literal.formula();
        Literal result = done.get(formula);
        if (result == null) {
            Work.spend(20);
            Formulas formulas = space.formulas();
            List<Literal> args = new ArrayList<>();
            if (formula.kind() == Formula.Kind.ZERO) {
                args.add(formulas.positive(formula.polynomial()).not());
                args.add(formulas.negative(formula.polynomial()).not());
            }
            for (Literal arg : formula.args()) {
                args.add(withoutEquations(arg, done));
            }
            result = args.isEmpty() ? formula.literal() : formulas.and(args);
            done.put(formula, result);
        }
        return literal.isNegated() ? result.not() : result;
    }

    private List<Literal> learned() {
        List<Literal> interpolants = new ArrayList<>();
        Literal previous = space.formulas().truth();
        for (int cut = 1; cut < parts.size(); cut++) {
            List<Literal> left = with(parts.get(cut - 1), previous);
            List<Literal> right = from(cut);
            Step refutation = space.refutation(
                    Stream.concat(left.stream(), right.stream()).toList());
            Set<Literal> core = new HashSet<>(Objects.requireNonNull(refutation).inputs());
            Sandwich sandwich = new Sandwich(
                    space,
                    left.stream().filter(core::contains).toList(),
                    right.stream().filter(core::contains).toList());
            previous = new Learner(space, sandwich, sandwich.sharedLeaves(), sandwich.sharedVariables()).learn();
            interpolants.add(previous);
        }
        return interpolants;
    }

    private static List<Literal> with(List<Literal> conjuncts, Literal more) {
        List<Literal> all = new ArrayList<>(conjuncts);
        all.addAll(Connectives.allConjuncts(more));
        return all;
    }
}
