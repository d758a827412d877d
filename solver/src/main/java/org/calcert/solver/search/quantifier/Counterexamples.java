package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.search.matching.Scene;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Model-based instantiation, after Ge and de Moura: searches for values at which a universal is false in a {@link
 * CandidateModel}. They give an instance, and a refutation gives the claim that the universal is true.
 */
final class Counterexamples {
    /**
     * What has come of a candidate.
     *
     * @param model the candidate, if the query's own universals are all true in it
     * @param instances for some universals, the terms of a counterexample
     * @param isUnfinished whether a search ran out of its budget, which is larger next time
     */
    record Verdict(
            @Nullable Interpretation model,
            List<Claim> claims,
            Map<Literal, Map<Integer, RationalPolynomial>> instances,
            boolean isUnfinished) {}

    /** A candidate that has failed this often is not worth more searches. */
    private static final int ENOUGH_INSTANCES = 8;

    private final QuantifierSearch search;
    private final Occurrences occurrences;
    private final @Nullable CandidateModel given;
    private final Map<Sort, Integer> spares = new HashMap<>();
    /** By universal, its formula with variables that nothing else has. */
    private final Map<Literal, Formula> renamed = new HashMap<>();

    private long budget = 3 * Portfolio.FIRST_BUDGET;

    /** In the search for a counterexample to a given candidate, the functions and sorts stay as they are. */
    Counterexamples(QuantifierSearch search, @Nullable CandidateModel given) {
        this.search = search;
        this.occurrences = search.occurrences;
        this.given = given;
    }

    Verdict test(Scene scene, Interpretation solution, List<Literal> universals) {
        CandidateModel candidate =
                given != null ? given : CandidateModel.of(search, scene, solution, universals, spares);
        List<Claim> claims = new ArrayList<>();
        Map<Literal, Map<Integer, RationalPolynomial>> instances = new LinkedHashMap<>();
        if (candidate == null) {
            return new Verdict(null, claims, instances, false);
        }
        Interpretation model = candidate.model(scene, solution, given == null);
        boolean holds = true;
        int unfinished = 0;
        for (Literal universal : universals) {
            boolean own = scene.leaves().getOrDefault(universal, 0) == 0;
            if (candidate.states(universal) || holds && !own) {
                continue;
            }
            if (instances.size() + unfinished >= ENOUGH_INSTANCES) {
                break;
            }
            Formula written = renamed.computeIfAbsent(
                    universal, key -> Instantiation.withNewVariables(occurrences, key.formula()));
            List<Literal> query =
                    new ArrayList<>(new Pins(search.context, occurrences, model, universal).and(written.body()));
            query.addAll(candidate.hypotheses(universal));
            Decision decision = Work.within(budget, () -> new InstanceSearch(search, query, Set.of(), candidate).run());
            holds &= decision instanceof Decision.Refuted;
            unfinished += decision == null ? 1 : 0;
            if (decision instanceof Decision.Refuted refuted && own) {
                claims.add(new Claim(
                        universal, QuantifierLemmas.generalize(universal.formula(), written, refuted.step())));
            } else if (decision instanceof Decision.Satisfied satisfied) {
                Map<Integer, RationalPolynomial> terms =
                        terms(universal.formula(), written, satisfied.model(), candidate, new Arguments(scene, model));
                if (terms != null) {
                    instances.put(universal, terms);
                }
            }
        }
        budget = unfinished > 0 ? Math.min(2 * budget, Long.MAX_VALUE / 4) : budget;
        return new Verdict(holds ? model : null, claims, instances, unfinished > 0);
    }

    /** Null if a value has no term. */
    private @Nullable Map<Integer, RationalPolynomial> terms(
            Formula exists,
            Formula written,
            Interpretation counterexample,
            CandidateModel candidate,
            Arguments arguments) {
        Map<Integer, RationalPolynomial> terms = new HashMap<>();
        for (int i = 0; i < exists.boundVariables().length; i++) {
            int variable = exists.boundVariables()[i];
            Sort sort = occurrences.formulas().sort(variable);
            Rational value = counterexample.value(written.boundVariables()[i]).exactRational();
            RationalPolynomial term = value != null && sort.isNumeric() ? arguments.withValue(sort, value) : null;
            term = term != null || value == null ? term : candidate.term(sort, value);
            if (term == null) {
                return null;
            }
            terms.put(variable, term);
        }
        return terms;
    }

    /** The terms that a scene applies functions to. An instance at one of them excludes more than one at its value. */
    private final class Arguments {
        private final Scene scene;
        private final Interpretation model;

        Arguments(Scene scene, Interpretation model) {
            this.scene = scene;
            this.model = model;
        }

        @Nullable
        RationalPolynomial withValue(Sort sort, Rational value) {
            Formulas formulas = occurrences.formulas();
            for (int variable : scene.variables().keySet()) {
                Variable meaning = formulas.variable(variable);
                for (RationalPolynomial term :
                        meaning.isAuxiliary() ? meaning.parts() : List.of(RationalPolynomial.variable(variable))) {
                    Work.spend(20);
                    if (sort.accepts(formulas.sortOf(term)) && model.value(term).compareTo(Real.of(value)) == 0) {
                        return term;
                    }
                }
            }
            return null;
        }
    }
}
