package org.calcert.solver.search.block;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The ways to satisfy a block, each as the conjunction that is left of it once the local variables are eliminated. */
final class BlockCases {
    /** The literals are the constraints that remain, and those that were taken over as they are. */
    record ProjectedCase(Set<Literal> literals, CaseProjection projection) {}

    /** A clause that is still to be satisfied, other than by its guard. */
    private record Duty(Step clause, @Nullable Literal guard) {}

    private final Formulas formulas;
    private final ClauseGraph graph;
    private final LocalBlock block;
    private final int limit;
    private final List<ProjectedCase> found = new ArrayList<>();
    /** With the block's clauses, these imply that some case holds. */
    private final List<Step> lemmas = new ArrayList<>();

    private final Set<WeightedSum> proved = new HashSet<>();

    private BlockCases(Formulas formulas, ClauseGraph graph, LocalBlock block, int limit) {
        this.limit = limit;
        this.formulas = formulas;
        this.graph = graph;
        this.block = block;
    }

    /** Null if they are more than the limit. */
    static @Nullable BlockCases of(Formulas formulas, ClauseGraph graph, LocalBlock block, int limit) {
        BlockCases cases = new BlockCases(formulas, graph, block, limit);
        Deque<Duty> duties = new ArrayDeque<>();
        for (Step root : block.roots) {
            duties.add(new Duty(root, null));
        }
        return cases.explore(new PartialCase(
                        new LinkedHashSet<>(), new CaseProjection(block::isLocal, block::isFactor), duties))
                ? cases
                : null;
    }

    private record PartialCase(Set<Literal> chosen, CaseProjection projection, Deque<Duty> duties) {
        PartialCase copy() {
            Work.spend(10 + 4L * chosen.size() + duties.size());
            return new PartialCase(
                    new LinkedHashSet<>(chosen), new CaseProjection(projection), new ArrayDeque<>(duties));
        }
    }

    private boolean explore(PartialCase branch) {
        List<Duty> choices = new ArrayList<>();
        while (!branch.duties().isEmpty() && branch.projection().contradiction() == null) {
            Duty duty = branch.duties().poll();
            if (duty.clause().clause().length > (duty.guard() == null ? 1 : 2)) {
                choices.add(duty);
            } else if (!chooseSole(branch, duty)) {
                return true;
            }
        }
        choices.removeIf(duty -> isSatisfied(branch, duty));
        if (choices.isEmpty() || branch.projection().contradiction() != null) {
            finish(branch);
            return found.size() <= limit;
        }
        // Equations go first, since they may settle a choice between inequalities.
        Duty next = choices.stream()
                .filter(duty -> !hasInequality(duty))
                .findFirst()
                .orElse(choices.get(0));
        choices.remove(next);
        branch.duties().addAll(choices);
        for (Literal literal : next.clause().clause()) {
            PartialCase child = branch.copy();
            if (choose(child, literal) && !explore(child)) {
                return false;
            }
        }
        return true;
    }

    private boolean chooseSole(PartialCase branch, Duty duty) {
        for (Literal literal : duty.clause().clause()) {
            if (literal != duty.guard()) {
                return choose(branch, literal);
            }
        }
        return false;
    }

    private static boolean hasInequality(Duty duty) {
        return Arrays.stream(duty.clause().clause()).anyMatch(l -> l.isConstraint() && l.direction() != 0);
    }

    private boolean isSatisfied(PartialCase branch, Duty duty) {
        for (Literal literal : duty.clause().clause()) {
            if (branch.chosen().contains(literal)
                    || isPlain(literal) && branch.projection().reduce(literal).isTrue()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlain(Literal literal) {
        return literal.isConstraint() && !literal.isDisequation();
    }

    /** Whether the literal is no negation of one that was chosen before, as a guard is. */
    private boolean choose(PartialCase branch, Literal literal) {
        Work.spend(10);
        if (branch.chosen().contains(literal.not())) {
            return false;
        }
        if (!branch.chosen().add(literal)) {
            return true;
        }
        if (isPlain(literal)) {
            branch.projection().add(literal);
        } else if (literal.isConstraint() && block.hasLocal(literal.polynomial())) {
            Step sides = SignLemmas.someSign(formulas, literal.polynomial());
            lemmas.add(sides);
            branch.duties().add(new Duty(sides, literal.not()));
        }
        for (Step clause : graph.definition(literal)) {
            branch.duties().add(new Duty(clause, literal.not()));
        }
        return true;
    }

    private void finish(PartialCase branch) {
        CaseProjection projection = branch.projection();
        if (projection.contradiction() == null) {
            projection.project();
        }
        WeightedSum contradiction = projection.contradiction();
        if (contradiction != null) {
            prove(contradiction);
            return;
        }
        Set<Literal> literals = new TreeSet<>();
        for (Literal literal : branch.chosen()) {
            if (literal.isConstraint()
                    ? literal.isDisequation() && !block.hasLocal(literal.polynomial())
                    : !literal.formula().isConnective()) {
                literals.add(literal);
            }
        }
        for (WeightedSum constraint : projection.constraints()) {
            literals.add(constraint.literal(formulas));
        }
        found.add(new ProjectedCase(literals, projection));
    }

    private void prove(WeightedSum constraint) {
        Step lemma = proved.add(constraint) ? constraint.lemma(formulas) : null;
        if (lemma != null) {
            lemmas.add(lemma);
        }
    }

    /** The cases that imply no other. */
    List<ProjectedCase> weakest() {
        List<ProjectedCase> kept = new ArrayList<>();
        for (ProjectedCase each : found) {
            if (kept.stream().noneMatch(other -> implies(each, other))) {
                kept.removeIf(other -> implies(other, each));
                kept.add(each);
            }
        }
        return kept;
    }

    private boolean implies(ProjectedCase strong, ProjectedCase weak) {
        for (Literal literal : weak.literals()) {
            Work.spend(6);
            if (!strong.literals().contains(literal) && !(isWeak(literal) && hasStronger(strong, literal))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWeak(Literal literal) {
        return literal.isConstraint() && literal.direction() != 0 && !literal.isStrict();
    }

    private boolean hasStronger(ProjectedCase each, Literal weak) {
        return each.literals().contains(formulas.zero(weak.polynomial()))
                || each.literals().contains(formulas.hasSign(weak.polynomial(), weak.direction()));
    }

    /**
     * Clauses that follow from the block and say that one of the {@link #weakest} cases holds: a unit for each literal
     * that they share, and the disjunction of their other parts.
     */
    List<Step> disjunction(List<ProjectedCase> cases) {
        Set<Literal> all = new LinkedHashSet<>();
        Set<Literal> shared =
                new TreeSet<>(cases.isEmpty() ? Set.of() : cases.get(0).literals());
        for (ProjectedCase each : cases) {
            all.addAll(each.literals());
            shared.retainAll(each.literals());
        }
        Entailment entailment = entailment(all);
        List<Literal> alternatives = new ArrayList<>();
        for (ProjectedCase each : cases.size() == 1 ? List.<ProjectedCase>of() : cases) {
            List<Literal> own = new ArrayList<>(each.literals());
            own.removeIf(shared::contains);
            Literal alternative = own.size() == 1 ? own.get(0) : graph.conjunction(formulas, own);
            if (own.size() != 1) {
                Clausifier.plainDefinition(alternative.not()).forEach(entailment::add);
            }
            alternatives.add(alternative);
        }
        List<Step> result = new ArrayList<>();
        for (Literal literal : shared) {
            result.add(entailment.prove(List.of(literal)));
        }
        if (cases.size() != 1 && alternatives.stream().noneMatch(l -> alternatives.contains(l.not()))) {
            result.add(entailment.prove(alternatives));
        }
        return result;
    }

    private Entailment entailment(Set<Literal> wanted) {
        Set<Polynomial> polynomials = new HashSet<>();
        for (Literal literal : wanted) {
            if (literal.isConstraint()) {
                polynomials.add(literal.polynomial());
            }
            if (isWeak(literal)) {
                Polynomial p = literal.polynomial();
                for (Literal stronger : List.of(formulas.zero(p), formulas.hasSign(p, literal.direction()))) {
                    lemmas.add(new Contradiction()
                            .add(stronger, Rational.of(literal.direction()))
                            .add(literal.not(), Rational.ONE)
                            .step());
                }
            }
        }
        for (ProjectedCase each : found) {
            for (WeightedSum constraint : each.projection().constraints()) {
                if (polynomials.contains(constraint.polynomial.primitive())) {
                    prove(constraint);
                }
            }
        }
        Entailment entailment = new Entailment();
        block.clauses.forEach(clause -> entailment.add(clause.step()));
        lemmas.forEach(entailment::add);
        return entailment;
    }
}
