package org.calcert.solver.search.quantifier;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.portfolio.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * Values of their constants at which some assertions with quantifiers are true. While these are the only such assertions, the
 * live engine can answer a query alone by keeping those values, at the cost of what has changed. That pays where they share a
 * part with many plain facts, as an axiom does with a program's path.
 *
 * @param pins the literals that give those values
 * @param budget the work after which a query is better decided anew
 */
record Anchor(List<Literal> quantified, List<Literal> pins, long budget) {
    /** So many plain facts must share the parts, for each assertion with a quantifier. */
    private static final int LEAST_FACTS = 12;

    /** From the outcome of a query that took so much work; null if it would not pay or the values do not settle enough. */
    static @Nullable Anchor of(
            QuantifierSearch search, List<Literal> quantified, List<List<Literal>> parts, Outcome outcome, long work) {
        Formulas formulas = search.context.formulas();
        if (!(outcome instanceof Outcome.Sat sat)
                || formulas.has(Feature.FUNCTIONS)
                || formulas.has(Feature.TRANSCENDENTAL)
                || parts.stream().mapToInt(List::size).sum() <= LEAST_FACTS * quantified.size()) {
            return null;
        }
        // A copy, since the answer's model must not be asked for more values.
        Interpretation model = new Interpretation(
                formulas, search.context.algebra(), sat.model().snapshot());
        Set<Literal> pins = new LinkedHashSet<>();
        quantified.forEach(
                assertion -> pins.addAll(new Pins(search.context, search.occurrences, model, assertion).literals()));
        return new Anchor(quantified, List.copyOf(pins), Portfolio.FIRST_BUDGET + work);
    }

    /** The assertions with quantifiers and their pins, as a part to decide once. */
    List<Literal> part() {
        return Stream.concat(quantified.stream(), pins.stream()).toList();
    }

    /** A model of the plain assertions that keeps the values, or a refutation of those assertions alone; else null. */
    @Nullable
    Outcome check(Engine engine, Conjunction ground) {
        Conjunction pinned = ground;
        for (Literal pin : pins) {
            pinned = pinned.and(pin, Integer.MAX_VALUE);
        }
        Outcome outcome = engine.check(pinned, budget);
        if (outcome instanceof Outcome.Unsat unsat
                && !Collections.disjoint(unsat.refutation().inputs(), pins)) {
            return engine.check(ground, budget) instanceof Outcome.Unsat alone ? alone : null;
        }
        return outcome instanceof Outcome.Unknown ? null : outcome;
    }
}
