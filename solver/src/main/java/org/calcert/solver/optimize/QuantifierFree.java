package org.calcert.solver.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Purification;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.eliminate.Enumeration;
import org.calcert.solver.search.engine.EngineOptions;
import org.jspecify.annotations.Nullable;

/** Puts equivalents without quantifiers for the literals that have some, since a {@link Patch} cannot move under one. */
final class QuantifierFree {
    private final Formulas formulas;
    private final EngineOptions options;
    private final Map<Literal, Literal> equivalents = new HashMap<>();
    private @Nullable Workspace space;

    QuantifierFree(Formulas formulas, EngineOptions options) {
        this.formulas = formulas;
        this.options = options;
    }

    /** A literal for which none is found stays as it is. */
    List<Literal> of(List<Literal> literals) {
        return literals.stream()
                .map(literal -> equivalents.computeIfAbsent(literal, this::eliminate))
                .toList();
    }

    private Literal eliminate(Literal literal) {
        Symbols symbols = new Symbols(formulas, true).add(List.of(literal));
        if (!symbols.quantified
                || symbols.variables.stream()
                        .anyMatch(variable -> formulas.variable(variable).feature() != null)) {
            return literal;
        }
        if (space == null) {
            space = new Workspace(formulas, options);
        }
        try {
            Purification.Pure pure = Purification.withQuantifiers(space, literal);
            return pure.partial() ? literal : new Enumeration(space).eliminate(pure.formula());
        } catch (Underivable none) {
            return literal;
        }
    }
}
