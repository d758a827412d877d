package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.search.portfolio.Schedule;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Mends the model of a large part around the facts that it violates. A few leaves are free, at first the new ones. The
 * facts that reach them are solved with all other leaves pinned to their values, and a refutation frees the youngest of
 * the pins that it blames. One that blames none refutes the query.
 */
final class Repair implements Supplier<@Nullable Finding> {
    private final ThreadState state;
    private final Clausifier clausifier;
    private final Dependencies dependencies;
    private final LiveModel model;
    private final long limit;

    /** The free leaves, and all that uses them. */
    private final Set<Node> reached = new HashSet<>();

    final List<Node> leaves = new ArrayList<>();
    final List<Fact> facts = new ArrayList<>();

    /** Gives up when more nodes than the limit depend on the free leaves. */
    Repair(
            ThreadState state,
            Clausifier clausifier,
            Dependencies dependencies,
            LiveModel model,
            List<Fact> unsatisfied,
            long limit) {
        this.state = state;
        this.clausifier = clausifier;
        this.dependencies = dependencies;
        this.model = model;
        this.limit = limit;
        for (Fact fact : unsatisfied) {
            free(fact.node());
            for (Node leaf : fact.leaves) {
                free(leaf);
            }
        }
    }

    private void free(Node node) {
        if (reached.size() > limit || !reached.add(node)) {
            return;
        }
        Work.spend(10);
        if (node.isClause()) {
            facts.add(node.owner);
        } else if (node.isLeaf()) {
            leaves.add(node);
        }
        for (int i = 0; i < node.users.size() && reached.size() <= limit; i++) {
            free(node.users.get(i));
        }
    }

    /** A solution is for {@link #leaves}, and satisfies {@link #facts}. Null if it gives up. */
    @Override
    public @Nullable Finding get() {
        while (reached.size() <= limit) {
            facts.sort(Fact.OLDEST_FIRST);
            List<Problem.Clause> clauses = clausifier.new Gathering().add(Fact.steps(facts));
            Map<Literal, Node> pins = pins(new Problem(clauses));
            if (pins == null) {
                return null;
            }
            for (Literal pin : pins.keySet()) {
                clauses.add(new Problem.Clause(Step.input(pin), null));
            }
            // Cells and lemmas that rest on pins are of no use later.
            Schedule.Background background = new Schedule.Background(Set.of(), model.hints(leaves));
            Finding finding = new Schedule(state.bench().scratch(), new Problem(clauses), background)
                    .portfolio()
                    .run(Long.MAX_VALUE);
            if (!(finding instanceof Finding.Refutation refutation)) {
                return finding;
            }
            List<Node> blamed = new ArrayList<>();
            for (Literal input : refutation.step().inputs()) {
                if (pins.containsKey(input)) {
                    blamed.add(pins.get(input));
                }
            }
            if (blamed.isEmpty()) {
                return finding;
            }
            blamed.sort(Comparator.comparingInt(leaf -> leaf.users.size() > limit ? 1 : -leaf.owner.position));
            blamed.subList(0, (blamed.size() + 1) / 2).forEach(this::free);
        }
        return null;
    }

    /** Null if a value is irrational. */
    private @Nullable Map<Literal, Node> pins(Problem problem) {
        Map<Literal, Node> pins = new LinkedHashMap<>();
        for (int variable : problem.variables()) {
            Node leaf = Objects.requireNonNull(dependencies.node(variable));
            if (!reached.contains(leaf)) {
                Real number = Objects.requireNonNull(model.values().number(variable));
                if (!number.isRational()) {
                    return null;
                }
                pins.put(state.context().formulas().equal(variable, RationalPolynomial.of(number.rational())), leaf);
            }
        }
        for (Formula formula : problem.formulas()) {
            Node leaf = dependencies.node(formula);
            if (leaf != null && leaf.isLeaf() && !reached.contains(leaf)) {
                pins.put(Objects.requireNonNull(model.values().truth(formula)), leaf);
            }
        }
        return pins;
    }
}
