package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.jspecify.annotations.Nullable;

/** The variables that occur in formulas and terms at any depth, and which of them are calls of functions. */
public final class Subterms {
    private Subterms() {}

    /** Those of a literal, also under its quantifiers and in the conditions of choices. Each comes after its parts. */
    public static int[] of(Occurrences occurrences, Literal literal) {
        List<int[]> variables = new ArrayList<>();
        for (Formula leaf : occurrences.leaves(List.of(literal))) {
            variables.add(occurrences.parameters(leaf.literal()));
        }
        return occurrences.withParts(Occurrences.union(variables));
    }

    /** Whether a quantifier in the literal binds a variable of a declared sort, or one that a declared function is applied to. */
    public static boolean quantifiesOverSymbols(Occurrences occurrences, Literal literal) {
        Formulas formulas = occurrences.formulas();
        int[] binders = occurrences.binders(literal);
        return binders.length > 0
                && (Arrays.stream(binders)
                                .anyMatch(variable -> formulas.sort(variable).isDeclared())
                        || Arrays.stream(of(occurrences, literal))
                                .anyMatch(variable -> formulas.variable(variable) instanceof Application
                                        && Occurrences.intersect(binders, occurrences.free(variable))));
    }

    /** The variable's meaning if that is a function of its arguments alone, declared or built in; else null. */
    static @Nullable Auxiliary call(Formulas formulas, int variable) {
        return formulas.variable(variable) instanceof Auxiliary meaning
                        && meaning.conditions().isEmpty()
                        && !meaning.arguments().isEmpty()
                ? meaning
                : null;
    }
}
