package org.calcert.solver.search.quantifier;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.matching.Subterms;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Evaluates quantified formulas in a model, each by a search at the model's values. */
public final class QuantifiedValues {
    private QuantifiedValues() {}

    /**
     * A copy of a model that also knows the truth values of the quantified formulas in a literal.
     *
     * @return null if one hangs on a value that the logic leaves open
     */
    public static @Nullable Interpretation extend(Formulas formulas, Interpretation model, Literal asked) {
        QuantifierSearch decider =
                new QuantifierSearch(new Context(formulas, new Algebra(), new Statistics()), EngineOptions.DEFAULT);
        return extend(decider, model, asked);
    }

    static @Nullable Interpretation extend(QuantifierSearch decider, Interpretation model, Literal asked) {
        Formulas formulas = decider.context.formulas();
        Engine engine = decider.assistant;
        Occurrences occurrences = decider.occurrences;
        SortedSet<Formula> outermost = new TreeSet<>(Comparator.comparingInt(Formula::id));
        Deque<Literal> open = new ArrayDeque<>(List.of(asked));
        Assignment values = new Assignment();
        for (int variable : occurrences.withParts(occurrences.parameters(asked))) {
            if (formulas.variable(variable) instanceof Choice choice) {
                open.add(choice.condition());
            }
        }
        while (!open.isEmpty()) {
            Literal literal = open.poll();
            if (occurrences.isQuantified(literal) && outermost.add(literal.formula())) {
                Collections.addAll(open, literal.formula().args());
            }
        }
        outermost.removeIf(formula -> formula.kind() != Formula.Kind.EXISTS);
        model.assignment().values().forEach(values::add);
        model.assignment().trueBools().stream()
                .filter(bool -> bool.kind() == Formula.Kind.BOOL)
                .forEach(bool -> values.add(bool.literal()));
        Interpretation copy = new Interpretation(formulas, decider.context.algebra(), values).within(model.structure());
        // Ids ascend from parts to wholes, so a condition is decided before anything asks for its choice.
        for (Formula exists : outermost) {
            Pins pins = new Pins(decider.context, occurrences, copy, exists.literal());
            Decision decision = decider.decide(pins.and(exists.literal()), Set.of(), engine);
            if (!(decision instanceof Decision.Refuted)) {
                // A witness may have picked a value for a division by zero, or an element, that is not the model's.
                boolean sure = decision instanceof Decision.Satisfied satisfied
                        && satisfied.model().undefined().isEmpty()
                        && !Subterms.quantifiesOverSymbols(occurrences, exists.literal());
                if (!sure
                        && !(decider.decide(pins.and(exists.literal().not()), Set.of(), engine)
                                instanceof Decision.Refuted)) {
                    return null;
                }
                values.add(exists.literal());
            }
        }
        return copy;
    }
}
