package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * Follows the queries, and finds the parts that have a quantifier at the cost of those parts and of what has changed.
 * Each assertion is one fact here. Assertions that share a bound variable are in one part too, as a model has only one
 * value for it.
 */
public final class QuantifiedParts {
    /** An assertion, with the query up to it and that query's assertions without a quantifier. */
    private record Frame(Conjunction query, Conjunction ground) {}

    private static final Frame BOTTOM = new Frame(Conjunction.EMPTY, Conjunction.EMPTY);

    private final Occurrences occurrences;
    private final List<Frame> frames = new ArrayList<>();

    /** The positions of the assertions with a quantifier. */
    private final BitSet quantified = new BitSet();

    /** Those of the first frames. The others get theirs only once parts are asked for. */
    private final List<Fact> facts = new ArrayList<>();

    private Dependencies dependencies;

    /** Whether a check ended while the facts were being changed. */
    private boolean torn;

    public QuantifiedParts(Occurrences occurrences) {
        this.occurrences = occurrences;
        this.dependencies = Dependencies.throughQuantifiers(occurrences.formulas());
    }

    private Frame top() {
        return frames.isEmpty() ? BOTTOM : frames.get(frames.size() - 1);
    }

    public void moveTo(Conjunction query) {
        if (torn) {
            facts.clear();
            dependencies = Dependencies.throughQuantifiers(occurrences.formulas());
        }
        int common = top().query.commonLength(query);
        torn = true;
        while (facts.size() > common) {
            dependencies.pop(facts.remove(facts.size() - 1));
        }
        torn = false;
        quantified.clear(common, frames.size());
        frames.subList(common, frames.size()).clear();
        for (Conjunction next : query.prefixesLongerThan(common)) {
            boolean hasQuantifier = occurrences.binders(next.last()).length > 0;
            quantified.set(frames.size(), hasQuantifier);
            frames.add(
                    new Frame(next, hasQuantifier ? top().ground : top().ground.andLastOf(next)));
        }
    }

    /** The assertions without a quantifier. Related queries give lists that share their beginning. */
    public Conjunction ground() {
        return top().ground;
    }

    /** The assertions with a quantifier. */
    public List<Literal> quantified() {
        return quantified.stream()
                .mapToObj(position -> frames.get(position).query.last())
                .toList();
    }

    /** For each part with a quantifier, its assertions in their order. */
    public List<List<Literal>> parts() {
        Set<Fact> roots = new LinkedHashSet<>();
        torn = true;
        while (facts.size() < frames.size()) {
            Literal assertion = frames.get(facts.size()).query.last();
            Fact fact = new Fact(Step.input(assertion), facts.size(), Fact.Standing.RETRACTABLE);
            facts.add(fact);
            dependencies.push(fact);
        }
        torn = false;
        Work.spend(10L * quantified.cardinality());
        quantified.stream().forEach(position -> roots.add(facts.get(position).root()));
        List<List<Literal>> parts = new ArrayList<>();
        for (Fact root : roots) {
            parts.add(Part.of(List.of(root)).facts().stream()
                    .map(fact -> fact.step.clause()[0])
                    .toList());
        }
        return parts;
    }
}
