package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/**
 * Says why a linear quantified formula has its truth value in a model, by conditions on its parameters that hold there
 * and imply that value. A formula has finitely many of them. They only steer the choice of instances, so need no proof.
 */
final class NestedConditions {
    private final QuantifierSearch search;
    /** By existential formula, the conjunctions that are known to imply it. */
    private final Map<Formula, List<List<Literal>>> projections = new HashMap<>();

    private final Map<Formula, Formula> renamed = new HashMap<>();

    NestedConditions(QuantifierSearch search) {
        this.search = search;
    }

    /** For a quantified literal that is true in the model; null if a query on the way has no answer. */
    @Nullable
    List<Literal> of(Literal literal, Interpretation model) {
        Formula exists = literal.formula();
        List<List<Literal>> known = projections.computeIfAbsent(exists, unused -> new ArrayList<>());
        Formula written =
                renamed.computeIfAbsent(exists, unused -> Instantiation.withNewVariables(search.occurrences, exists));
        if (!literal.isNegated()) {
            for (List<Literal> projection : known) {
                if (projection.stream().allMatch(model::holds)) {
                    return projection;
                }
            }
            List<Literal> query = new Pins(search.context, search.occurrences, model, literal).and(written.body());
            return project(written, search.decide(query, Set.of(), search.assistant), known);
        }
        // Each projection is false in the model. One of its conditions that says so is enough to exclude it.
        Set<Literal> denials = new LinkedHashSet<>();
        while (true) {
            List<Literal> query = new ArrayList<>(List.of(written.body()));
            query.addAll(denials);
            Decision decision = search.decide(query, Set.of(), search.assistant);
            if (decision instanceof Decision.Refuted refuted) {
                denials.removeIf(denial -> !List.of(refuted.step().clause()).contains(denial.not()));
                return List.copyOf(denials);
            }
            List<Literal> projection = project(written, decision, known);
            Literal failing = projection == null
                    ? null
                    : projection.stream()
                            .filter(condition -> !model.holds(condition))
                            .findFirst()
                            .orElse(null);
            if (failing == null || !denials.add(failing.not())) {
                return null;
            }
        }
    }

    private @Nullable List<Literal> project(Formula exists, Decision decision, List<List<Literal>> known) {
        List<Literal> projection = decision instanceof Decision.Satisfied witness
                ? TestPoint.conditions(search, exists, witness.model())
                : null;
        if (projection != null) {
            known.add(projection);
        }
        return projection;
    }
}
