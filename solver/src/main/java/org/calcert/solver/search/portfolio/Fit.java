package org.calcert.solver.search.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Snapshot;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Truths;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Whether a solution fits what its variables stand for. A technique that was written for reals solves the real relaxation:
 * its refutations stand, but it may give an Int a fraction. That two applications agree is mostly left to the engine, which has
 * lemmas for it.
 */
public final class Fit implements Predicate<Assignment> {
    /** For a relaxation, or a derived problem whose solutions are judged once they have been carried back. */
    public static final Fit ANY = new Fit(null, List.of(), new int[0], false);

    private final @Nullable Context context;
    private final List<Step> clauses;
    private final int[] variables;

    private final boolean congruent;

    private Fit(@Nullable Context context, List<Step> clauses, int[] variables, boolean congruent) {
        this.congruent = congruent;
        this.context = context;
        this.clauses = clauses;
        this.variables = variables;
    }

    /** For clauses in which nothing was substituted. Over the reals every solution fits, and none is evaluated here. */
    public static Fit of(Context context, List<Step> clauses, int[] variables) {
        return Profile.features(context.formulas(), variables).isEmpty()
                ? ANY
                : new Fit(context, clauses, variables, false);
    }

    /** One that also wants the applications of a declared function to agree. */
    Fit congruent() {
        return new Fit(context, clauses, variables, true);
    }

    /** For constraints whose variables count as plain ones: only the Int ones must be whole. */
    static Predicate<Assignment> sorts(Formulas formulas) {
        return values -> !formulas.has(Feature.INTEGERS)
                || values.values().stream()
                        .allMatch(value -> formulas.sort(value.variable()) != Sort.INT
                                || value.number().isWhole());
    }

    @Override
    public boolean test(Assignment values) {
        if (context == null) {
            return true;
        }
        Interpretation model =
                Interpretation.sparing(context.formulas(), context.algebra(), values, Snapshot.EMPTY, new Truths());
        Arrays.stream(variables).forEach(model::value);
        return model.fitsDefinitions()
                && !(congruent
                        && model.clashes().stream()
                                .anyMatch(clash -> model.formulas().variable(clash[0]) instanceof Application))
                && clauses.stream()
                        .allMatch(clause -> Arrays.stream(clause.clause()).anyMatch(model::holds));
    }
}
