package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** A universal formula, with its patterns and the instances that it has had. */
public final class Axiom {
    private final Occurrences occurrences;
    final Literal universal;
    final List<Pattern> patterns;
    /** Its own variables, and those of the quantifiers in it, which a pattern may have too. */
    final int[] binders;
    /** Whether the search for arithmetic with quantifiers can decide it. */
    public final boolean isArithmetic;
    /** The terms that its variables have had, without those that stayed bound. */
    final Set<Map<Integer, RationalPolynomial>> substitutions = new LinkedHashSet<>();

    private final List<Scene.Consequence> instances = new ArrayList<>();

    public Axiom(Occurrences occurrences, Literal universal) {
        this.occurrences = occurrences;
        this.universal = universal;
        this.patterns = Patterns.of(occurrences, universal.formula());
        this.binders = occurrences.binders(universal);
        this.isArithmetic = !Subterms.quantifiesOverSymbols(occurrences, universal);
    }

    public List<Scene.Consequence> instances() {
        return instances;
    }

    /** The valid clause that it implies its instance at some terms; null if that is not new. A variable without a term stays bound. */
    public @Nullable Step instantiate(Map<Integer, RationalPolynomial> terms, int generation) {
        if (!substitutions.add(terms)) {
            return null;
        }
        Step step = QuantifierLemmas.instance(occurrences, universal.formula(), terms);
        int[] rest = Arrays.stream(universal.formula().boundVariables())
                .filter(variable -> !terms.containsKey(variable))
                .toArray();
        if (rest.length > 0) {
            Formula remainder =
                    occurrences.formulas().exists(rest, step.clause()[1].not()).formula();
            step = QuantifierLemmas.generalize(remainder, remainder, step);
        }
        instances.add(new Scene.Consequence(step.clause()[1], generation));
        return step;
    }
}
