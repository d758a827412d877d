package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.Collections;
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
 * Interpolants for a sequence or tree of parts that have no quantifier, and no auxiliary variable but roundings. Each
 * follows from its part and the interpolants of that part's children, and has only symbols that occur both in that
 * subtree and outside. The root's part contradicts the interpolants of its children.
 */
public final class Interpolants {
    /** From so many parts on, what is done for each must be cheap, and a sweep may be quicker than a refutation. */
    private static final int MANY_PARTS = 20;
    /** What the refutation of many parts may take for each, before a sweep is tried. */
    private static final long REFUTING_PER_PART = 20_000;

    private final Workspace space;
    private final PartTree tree;
    /** The conjuncts of each part, and later those that the refutation needs. */
    private final List<List<Literal>> parts = new ArrayList<>();

    private Interpolants(Workspace space, List<Literal> parts, PartTree tree) {
        this.space = space;
        this.tree = tree;
        parts.forEach(part ->
                this.parts.add(Connectives.allConjuncts(space.connectives().plain(part))));
    }

    /**
     * One for each part but the last; null if the parts are satisfiable.
     *
     * @param parents for the parts in postorder, the index of each one's parent, and −1 for the last
     */
    public static @Nullable List<Literal> of(Workspace space, List<Literal> parts, List<Integer> parents) {
        return new Interpolants(space, parts, new PartTree(parents)).find();
    }

    private @Nullable List<Literal> find() {
        long start = Work.spent();
        Step refutation = parts.size() < MANY_PARTS
                ? null
                : Work.within(Efforts.SECOND_OPINION + REFUTING_PER_PART * parts.size(), this::refute);
        List<Literal> images = refutation == null ? sweep() : null;
        refutation = refutation != null || images != null ? refutation : refute();
        if (refutation == null) {
            return images;
        }
        long budget = Efforts.QUICK_SHORTENING * MANY_PARTS / Math.max(parts.size(), MANY_PARTS)
                + (Work.spent() - start) / parts.size();
        boolean linear = space.vocabulary(space.formulas().and(from(0))).isLinear();
        List<Literal> found = linear ? ProofInterpolation.of(space, tree, parts, refutation) : null;
        if (found == null) {
            // Without the conjuncts that are not needed, the images may stay small.

            images = sweep();
        }
        if (images != null) {
            return images;
        }
        found = found == null && linear ? withoutEquations() : found;
        return found == null ? oneByOne(linear, budget) : shortened(found, budget);
    }

    private @Nullable List<Literal> sweep() {
        return parts.size() < MANY_PARTS ? null : new Images(space).sweep(tree, parts);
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

    /** Most likely the engine has solved an equation of one part in another, and so mixed their symbols. */
    private @Nullable List<Literal> withoutEquations() {
        List<List<Literal>> before = List.copyOf(parts);
        Map<Formula, Literal> done = new HashMap<>();
        parts.replaceAll(part ->
                Connectives.allConjuncts(withoutEquations(space.formulas().and(part), done)));
        List<Literal> found = ProofInterpolation.of(space, tree, parts, Objects.requireNonNull(refute()));
        if (found == null) {
            // A projection can solve an equation.
            Collections.copy(parts, before);
        }
        return found;
    }

    /** A node's part and the interpolants of its children, but for one. */
    private List<Literal> given(int node, List<Literal> interpolants, int except) {
        List<Literal> given = new ArrayList<>(parts.get(node));
        tree.children(node).stream()
                .filter(child -> child != except)
                .forEach(child -> given.addAll(Connectives.allConjuncts(interpolants.get(child))));
        return given;
    }

    /** Each stays between its neighbours, which takes queries about two parts only. */
    private List<Literal> shortened(List<Literal> found, long budget) {
        Map<Formula, Literal> done = new HashMap<>();
        List<Literal> all = new ArrayList<>();
        found.forEach(interpolant -> all.add(space.connectives().replace(interpolant, Formula::literal, done)));
        all.add(space.connectives().of(false));
        for (int node = 0; node < tree.root(); node++) {
            if (all.get(node).formula().isConnective()) {
                List<Literal> outside = given(tree.parent(node), all, node);
                outside.addAll(
                        Connectives.allConjuncts(all.get(tree.parent(node)).not()));
                all.set(
                        node,
                        Shortening.of(
                                space,
                                all.get(node),
                                new Sandwich(space, given(node, all, -1), outside),
                                budget,
                                true));
            } else {
                all.set(node, Shortening.tidied(space, all.get(node)));
            }
        }
        return all.subList(0, tree.root());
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

    /** Each subtree in turn gives way to its interpolant against all else, which keeps the whole contradictory. */
    private List<Literal> oneByOne(boolean linear, long budget) {
        List<Literal> interpolants = new ArrayList<>();
        for (int node = 0; node < tree.root(); node++) {
            List<Literal> inside = given(node, interpolants, -1);
            List<Literal> outside = new ArrayList<>(from(node + 1));
            for (int earlier = tree.first(node) - 1; earlier >= 0; earlier = tree.first(earlier) - 1) {
                outside.addAll(Connectives.allConjuncts(interpolants.get(earlier)));
            }
            Step refutation = space.refutation(
                    Stream.concat(inside.stream(), outside.stream()).toList());
            Set<Literal> core = new HashSet<>(Objects.requireNonNull(refutation).inputs());
            inside.retainAll(core);
            outside.retainAll(core);
            Sandwich sandwich = new Sandwich(space, inside, outside);
            interpolants.add(
                    linear
                            ? Shortening.of(space, new Images(space).between(inside, outside), sandwich, budget, true)
                            : new Learner(space, sandwich, sandwich.sharedLeaves(), sandwich.sharedVariables())
                                    .learn());
        }
        return interpolants;
    }
}
