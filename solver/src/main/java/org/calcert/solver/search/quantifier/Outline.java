package org.calcert.solver.search.quantifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The Boolean structure of a query around its outermost quantifiers. A link leads from such a formula to what stands
 * for it: its rewriting or, for an existential one, its body, whose variables then count as constants. The search
 * assumes the links, and {@link #discharge} takes them out of its refutation.
 */
final class Outline {
    /**
     * The hypothesis that a literal implies its target.
     *
     * @param opened the existential formula whose body the target is, which is the literal's up to renaming
     * @param rewriting or else the equivalence of the two
     */
    record Link(
            Literal literal,
            Literal target,
            Literal hypothesis,
            @Nullable Formula opened,
            @Nullable Equivalence rewriting) {
        /** That the literal is true, in a model where the target is. */
        Claim claim() {
            return new Claim(
                    literal,
                    opened != null
                            ? QuantifierLemmas.definition(literal.formula(), opened)
                            : Objects.requireNonNull(rewriting).backward());
        }
    }

    /**
     * A conjunction that implies the query.
     *
     * @param ground its literals without an outermost quantifier
     * @param universals its negated existential formulas
     * @param links those that lead to them
     */
    record Cube(List<Literal> ground, List<Literal> universals, List<Link> links) {
        /** The quantified literals that are true wherever the cube is. */
        List<Literal> settled() {
            return Stream.concat(universals.stream(), links.stream().map(Link::literal))
                    .toList();
        }

        /** What an engine must satisfy, to which the condition of a choice may be a quantified formula. */
        List<Literal> forEngine() {
            return Stream.concat(ground.stream(), settled().stream()).toList();
        }

        /** A clause without proof, which keeps the cube from being found again. */
        Step blocking() {
            return new Step(
                    new Rule.Input(),
                    Stream.concat(ground.stream(), universals.stream())
                            .map(Literal::not)
                            .toArray(Literal[]::new));
        }
    }

    private final Occurrences occurrences;
    private final @Nullable Normalizer normalizer;
    private final List<Literal> roots;
    private final Map<Literal, Link> links = new LinkedHashMap<>();
    private final Set<Literal> visited = new LinkedHashSet<>();
    private final Set<Integer> taken = new HashSet<>();

    /** For each quantified condition of a real {@code ite}, that it is true or false: a model must say which. */
    private final Set<Literal> alternatives = new LinkedHashSet<>();

    /** For a disjunction, that of its arguments without a quantifier: one cube serves them all. */
    private final Map<Literal, Literal> groundParts = new LinkedHashMap<>();

    private boolean universal;

    /** Without a normalizer, nothing is rewritten. */
    Outline(Occurrences occurrences, @Nullable Normalizer normalizer, List<Literal> literals) {
        this.occurrences = occurrences;
        this.normalizer = normalizer;
        this.roots = literals;
        for (Literal literal : literals) {
            Arrays.stream(occurrences.free(literal)).forEach(taken::add);
        }
        literals.forEach(this::visit);
    }

    /** Whether a negated existential formula is left, which the engine cannot decide. */
    boolean hasUniversal() {
        return universal;
    }

    boolean hasQuantifiedCondition() {
        return !alternatives.isEmpty();
    }

    private void visit(Literal literal) {
        Work.spend(10);
        if (occurrences.binders(literal).length == 0 || !visited.add(literal)) {
            return;
        }
        Formula formula = literal.formula();
        if (formula.args().length == 0) {
            visitConditions(literal);
        }
        if (formula.kind() == Formula.Kind.EXISTS) {
            link(literal);
        } else if (formula.kind() == Formula.Kind.AND && literal.isNegated() && occurrences.isQuantified(literal)) {
            List<Literal> ground = Arrays.stream(formula.args())
                    .filter(arg -> !occurrences.isQuantified(arg))
                    .toList();
            groundParts.put(
                    literal,
                    Existential.conjunction(occurrences.formulas(), ground).not());
        }
        for (int i = 0; i < formula.args().length; i++) {
            Literal arg = literal.isNegated() ? formula.args()[i].not() : formula.args()[i];
            visit(arg);
            if (formula.kind() == Formula.Kind.XOR || formula.kind() == Formula.Kind.ITE && i == 0) {
                visit(arg.not());
            }
        }
    }

    private void visitConditions(Literal literal) {
        Formulas formulas = occurrences.formulas();
        for (int variable : occurrences.withParts(occurrences.parameters(literal))) {
            if (formulas.variable(variable) instanceof Choice choice && occurrences.isQuantified(choice.condition())) {
                Literal either =
                        formulas.xor(choice.condition(), choice.condition().not());
                alternatives.add(either);
                visit(either);
            }
        }
    }

    private void link(Literal literal) {
        Equivalence rewriting = normalizer == null ? null : normalizer.rewrite(literal);
        if (rewriting != null && !rewriting.isIdentity()) {
            link(literal, rewriting.to, null, rewriting);
        } else if (literal.isNegated()) {
            universal = true;
        } else {
            Formula exists = literal.formula();
            boolean clashes = Arrays.stream(exists.boundVariables()).anyMatch(taken::contains);
            Formula opened = clashes ? Instantiation.withNewVariables(occurrences, exists) : exists;
            Arrays.stream(opened.boundVariables()).forEach(taken::add);
            link(literal, opened.body(), opened, null);
        }
    }

    private void link(Literal literal, Literal target, @Nullable Formula opened, @Nullable Equivalence rewriting) {
        Literal hypothesis =
                occurrences.formulas().and(List.of(literal, target.not())).not();
        links.put(literal, new Link(literal, target, hypothesis, opened, rewriting));
        visit(target);
    }

    /** The query and the hypotheses. */
    List<Literal> assumptions() {
        List<Literal> all = new ArrayList<>(roots);
        all.addAll(alternatives);
        links.values().forEach(link -> all.add(link.hypothesis()));
        return all;
    }

    /** Knows the connectives that lead to a quantifier, and those of the hypotheses. */
    Entailment skeleton() {
        Entailment skeleton = new Entailment();
        Stream.concat(visited.stream(), links.values().stream().map(Link::hypothesis))
                .filter(occurrences::isQuantified)
                .map(Literal::formula)
                .distinct()
                .forEach(skeleton::unfold);
        groundParts.values().stream().map(Literal::formula).distinct().forEach(skeleton::unfold);
        return skeleton;
    }

    /** The cube that truth values select which satisfy the assumptions. */
    Cube cube(Predicate<Literal> holds) {
        Cube cube = new Cube(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<Literal> seen = new HashSet<>();
        Deque<Literal> open = new ArrayDeque<>(roots);
        open.addAll(alternatives);
        while (!open.isEmpty()) {
            Literal literal = open.poll();
            Work.spend(10 + 5L * literal.formula().args().length);
            Link link = links.get(literal);
            if (literal.isTrue() || !seen.add(literal)) {
                continue;
            }
            if (link != null) {
                cube.links().add(link);
                open.add(link.target());
            } else if (literal.formula().kind() == Formula.Kind.EXISTS) {
                cube.universals().add(literal);
            } else if (!occurrences.isQuantified(literal)) {
                cube.ground().add(literal);
            } else {
                open.addAll(reasons(literal, holds));
            }
        }
        return cube;
    }

    /** The literals of a true connective's arguments that make it so. */
    private List<Literal> reasons(Literal literal, Predicate<Literal> holds) {
        Formula formula = literal.formula();
        if (!Grounds.isDisjunction(literal)) {
            return Grounds.allReasons(literal, holds);
        }
        Literal ground = Objects.requireNonNull(groundParts.get(literal));
        return List.of(
                holds.test(ground)
                        ? ground
                        : Arrays.stream(formula.args())
                                .map(Literal::not)
                                .filter(holds)
                                .findFirst()
                                .orElseThrow());
    }

    /**
     * Removes the denials of hypotheses from a clause. The latest link goes first, as it may speak of an earlier one's
     * variables.
     */
    Step discharge(Step refutation) {
        Step step = refutation;
        for (Literal either : alternatives) {
            if (List.of(step.clause()).contains(either.not())) {
                step = Entailment.prove(without(step, either.not()), List.of(step), List.of(either));
            }
        }
        return discharge(step, links.values(), roots);
    }

    /** Likewise for any links, in the order in which they were made. A hypothesis that is one of the roots stays. */
    static Step discharge(Step refutation, Collection<Link> links, List<Literal> roots) {
        Step step = refutation;
        List<Link> latestFirst = new ArrayList<>(links);
        Collections.reverse(latestFirst);
        for (Link link : latestFirst) {
            Work.spend(10 + step.clause().length);
            Literal denial = link.hypothesis().not();
            if (List.of(step.clause()).contains(denial) && !roots.contains(link.hypothesis())) {
                step = discharge(step, link, denial);
            }
        }
        return step;
    }

    private static Step discharge(Step step, Link link, Literal denial) {
        List<Literal> rest = without(step, denial);
        Rule conjunct = new Rule.Connective(denial.formula());
        Step literal = new Step(conjunct, denial.not(), link.literal());
        Step target = new Step(conjunct, denial.not(), link.target().not());
        Step last;
        if (link.opened() == null) {
            last = Objects.requireNonNull(link.rewriting()).forward();
        } else {
            Literal[] withBody =
                    Stream.concat(rest.stream(), Stream.of(link.target().not())).toArray(Literal[]::new);
            last = QuantifierLemmas.generalize(
                    link.literal().formula(), link.opened(), Step.resolution(List.of(step, target), withBody));
        }
        return Step.resolution(List.of(step, literal, target, last), rest.toArray(new Literal[0]));
    }

    private static List<Literal> without(Step step, Literal literal) {
        return Arrays.stream(step.clause()).filter(other -> other != literal).toList();
    }
}
