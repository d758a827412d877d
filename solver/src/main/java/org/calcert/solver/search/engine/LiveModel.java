package org.calcert.solver.search.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Snapshot;
import org.calcert.solver.core.formula.Truths;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.work.Work;

/**
 * The model as it goes from query to query, and the facts that it is not known to satisfy. Values change only for a set
 * of leaves at once, and only if all the facts that reach them are then seen to be true. So no other fact is evaluated
 * twice, and independent parts keep their values.
 */
final class LiveModel {
    private static final int MAX_EARLIER = 12;

    private final Formulas formulas;
    private final Algebra algebra;
    private final Truths scratch = new Truths();
    private Snapshot values = Snapshot.EMPTY;

    /** The models of recent answers, the latest first. */
    private final Deque<Snapshot> earlier = new ArrayDeque<>();

    /** The number of facts that have been looked at. */
    private int seen;

    private final Set<Fact> unsatisfied = new LinkedHashSet<>();

    LiveModel(Formulas formulas, Algebra algebra) {
        this.formulas = formulas;
        this.algebra = algebra;
    }

    void retracting(Fact fact) {
        seen = Math.min(seen, fact.position);
        unsatisfied.remove(fact);
        for (Node leaf : fact.leaves) {
            values = without(values, leaf);
        }
    }

    private static Snapshot without(Snapshot snapshot, Node leaf) {
        return leaf.formula == null ? snapshot.without(leaf.variable) : snapshot.without(leaf.formula);
    }

    /** Evaluates the new facts, once there has been a model. The leaves of a false one stay without values. */
    void extend(FactStack facts) {
        Interpretation model = sparing(new Assignment(), values);
        for (; seen < facts.size(); seen++) {
            Fact fact = facts.get(seen);
            if (earlier.isEmpty() || !holds(model, fact) || !save(model, fact.leaves)) {
                unsatisfied.add(fact);
            }
        }
    }

    private static boolean holds(Interpretation model, Fact fact) {
        for (Literal literal : fact.step.clause()) {
            if (model.holds(literal)) {
                return true;
            }
        }
        return false;
    }

    private boolean save(Interpretation model, List<Node> leaves) {
        for (Node leaf : leaves) {
            if (leaf.formula == null) {
                model.value(leaf.variable);
            }
        }
        if (!model.fitsDefinitions()) {
            return false;
        }
        Work.spend(10L * leaves.size());
        Snapshot next = values;
        for (Node leaf : leaves) {
            if (leaf.formula == null) {
                next = model.copy(leaf.variable, next);

            } else {
                Literal bool = leaf.formula.literal();
                next = next.with(model.holds(bool) ? bool : bool.not());
            }
        }
        values = next;
        return true;
    }

    /** The unsatisfied facts, by the roots of their parts. */
    Map<Fact, List<Fact>> unsatisfied() {
        Work.spend(10L * unsatisfied.size());
        Map<Fact, List<Fact>> byRoot = new LinkedHashMap<>();
        for (Fact fact : unsatisfied) {
            Fact root = fact.root();
            List<Fact> own = byRoot.get(root);
            if (own == null) {
                own = new ArrayList<>();
                byRoot.put(root, own);
            }
            own.add(fact);
        }
        return byRoot;
    }

    boolean isComplete() {
        return unsatisfied.isEmpty();
    }

    boolean hasPast() {
        return !earlier.isEmpty();
    }

    Snapshot values() {
        return values;
    }

    /** Takes a solution of a part. */
    void replace(Part part, Assignment solution) {
        require(take(sparing(solution, Snapshot.EMPTY), part.facts(), part.leaves()));
    }

    /** Takes new values for some leaves, given all the facts that reach those. */
    void amend(List<Fact> facts, List<Node> leaves, Assignment solution) {
        Snapshot others = values;
        for (Node leaf : leaves) {
            others = without(others, leaf);
        }
        require(take(sparing(solution, others), facts, leaves));
    }

    private static void require(boolean satisfied) {
        if (!satisfied) {
            throw new IllegalStateException("a strategy's solution does not satisfy the assertions");
        }
    }

    private boolean take(Interpretation model, List<Fact> facts, List<Node> leaves) {
        // An old model most likely fails on the newest facts.
        for (int i = facts.size() - 1; i >= 0; i--) {
            if (!holds(model, facts.get(i))) {
                return false;
            }
        }
        if (!save(model, leaves)) {
            return false;
        }
        for (int i = facts.size() - 1; i >= 0 && !unsatisfied.isEmpty(); i--) {
            unsatisfied.remove(facts.get(i));
        }
        return true;
    }

    /** Gives a part the values that it had in a recent model, if one satisfies it. */
    boolean recall(Fact root, List<Fact> unmet) {
        for (Snapshot old : earlier) {
            Interpretation model = sparing(new Assignment(), old);
            int untested = unmet.size();
            while (untested > 0 && holds(model, unmet.get(untested - 1))) {
                untested--;
            }
            Part part = untested == 0 ? Part.of(List.of(root)) : null;
            if (part != null && take(model, part.facts(), part.leaves())) {
                earlier.remove(old);
                return true;
            }
        }
        return false;
    }

    /** The latest model's values for some leaves. */
    Assignment hints(List<Node> leaves) {
        Assignment hints = new Assignment();
        Snapshot latest = earlier.peekFirst();
        for (int i = 0; latest != null && i < leaves.size(); i++) {
            int variable = leaves.get(i).variable;
            Real number = variable < 0 ? null : latest.number(variable);
            if (number != null && number.isRational()) {
                hints.add(variable, number.rational());
            }
        }
        return hints;
    }

    /** See {@link Step#congruences}. */
    List<Step> congruences() {
        return values.hasClash() ? Step.congruences(interpretation()) : List.of();
    }

    /** The model of a query that has no unsatisfied fact and no clash. */
    Interpretation finish() {
        if (earlier.peekFirst() != values) {
            earlier.addFirst(values);
        }
        if (earlier.size() > MAX_EARLIER) {
            earlier.removeLast();
        }
        return interpretation();
    }

    private Interpretation sparing(Assignment proposal, Snapshot snapshot) {
        return Interpretation.sparing(formulas, algebra, proposal, snapshot, scratch);
    }

    private Interpretation interpretation() {
        return new Interpretation(formulas, algebra, values);
    }
}
