package org.calcert.solver.search.engine;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** The facts of the latest query. To go from one query to the next costs only what lies behind their common beginning. */
final class FactStack {
    /** An assertion (or null for a lemma), with the sizes that the lists of facts and of conjuncts had before it. */
    private record Frame(
            @Nullable Literal assertion, @Nullable Step lemma, int facts, int conjuncts) {}

    /** Is told of each fact before it goes. */
    interface Listener {
        void retracting(Fact fact);
    }

    final Dependencies dependencies;
    private final Clausifier clausifier;
    private final Listener listener;
    private final List<Frame> frames = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();

    /** The assertions and all their conjuncts, in order, and with their facts if they have one. */
    private final List<Literal> conjuncts = new ArrayList<>();

    private final Map<Literal, @Nullable Fact> byConjunct = new HashMap<>();
    /** For each assertion, its first frame. */
    private final Map<Literal, Integer> assertions = new HashMap<>();

    private Conjunction query = Conjunction.EMPTY;

    /** A refutation by a false fact or by two opposite ones, and the number of facts that it needs. */
    private @Nullable Step contradiction;

    private int contradictory;

    FactStack(Formulas formulas, Clausifier clausifier, Listener listener) {
        this.dependencies = new Dependencies(formulas);
        this.clausifier = clausifier;
        this.listener = listener;
    }

    /** Returns the assertions that are new. */
    List<Literal> moveTo(Conjunction next, List<Step> lemmas) {
        int common = query.commonLength(next);
        int kept = common;
        if (common == query.size() && common == next.size()) {
            while (kept < frames.size()
                    && kept - common < lemmas.size()
                    && frames.get(kept).lemma == lemmas.get(kept - common)) {
                kept++;
            }
        }
        while (frames.size() > kept) {
            pop();
        }
        query = next;
        List<Literal> added = next.from(common);
        for (Literal assertion : added) {
            push(assertion, frames.size() < next.permanent() ? Fact.Standing.PERMANENT : Fact.Standing.RETRACTABLE);
        }
        for (Step lemma : lemmas.subList(kept - common, lemmas.size())) {
            push(lemma);
        }
        return added;
    }

    private void push(Literal assertion, Fact.Standing standing) {
        assertions.putIfAbsent(assertion, frames.size());
        frames.add(new Frame(assertion, null, facts.size(), conjuncts.size()));
        List<Step> units = new ArrayList<>(1);
        Clausifier.split(Step.input(assertion), isNew, units);
        for (Step unit : units) {
            Literal literal = unit.clause()[0];
            if (literal.isTrue()) {
                continue;
            }
            Fact opposite = byConjunct.get(literal.not());
            byConjunct.put(literal, add(unit, standing));
            if (contradiction == null && (opposite != null || literal.isFalse())) {
                contradiction = Step.resolution(opposite == null ? List.of(unit) : List.of(opposite.step, unit));
                contradictory = facts.size();
            }
        }
    }

    private final Predicate<Literal> isNew = new Predicate<>() {
        @Override
        public boolean test(Literal literal) {
            if (byConjunct.containsKey(literal)) {
                return false;
            }
            byConjunct.put(literal, null);
            return conjuncts.add(literal);
        }
    };

    /** Adds a valid clause to the latest query. */
    void push(Step lemma) {
        frames.add(new Frame(null, lemma, facts.size(), conjuncts.size()));
        add(lemma, Fact.Standing.VALID);
    }

    private Fact add(Step step, Fact.Standing standing) {
        Fact fact = new Fact(step, facts.size(), standing);
        facts.add(fact);
        clausifier.countUses(step);
        dependencies.push(fact);
        return fact;
    }

    private void pop() {
        Frame frame = frames.remove(frames.size() - 1);
        if (frame.assertion != null) {
            assertions.remove(frame.assertion, frames.size());
        }
        while (conjuncts.size() > frame.conjuncts) {
            byConjunct.remove(conjuncts.remove(conjuncts.size() - 1));
        }
        while (facts.size() > frame.facts) {
            Fact fact = facts.remove(facts.size() - 1);
            listener.retracting(fact);
            dependencies.pop(fact);
        }
        contradiction = facts.size() < contradictory ? null : contradiction;
    }

    int size() {
        return facts.size();
    }

    Fact get(int position) {
        return facts.get(position);
    }

    /** The unit clause of a conjunct that is a fact. */
    Step unit(Literal conjunct) {
        return Objects.requireNonNull(byConjunct.get(conjunct)).step;
    }

    /** The number of facts before those of the innermost scope and the lemmas. */
    int lasting() {
        return query.lasting() < frames.size() ? frames.get(query.lasting()).facts : facts.size();
    }

    @Nullable
    Step contradiction() {
        return contradiction;
    }

    /** An active assertion's place in the query; −1 for other literals. */
    int position(Literal assertion) {
        return assertions.getOrDefault(assertion, -1);
    }

    /** A view of the active assertions. Each is a new object, which may stand for the present query. */
    Set<Literal> active() {
        return new AbstractSet<>() {
            @Override
            public boolean contains(@Nullable Object literal) {
                return assertions.containsKey(literal);
            }

            @Override
            public Iterator<Literal> iterator() {
                return assertions.keySet().iterator();
            }

            @Override
            public int size() {
                return assertions.size();
            }
        };
    }
}
