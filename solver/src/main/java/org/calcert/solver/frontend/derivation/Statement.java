package org.calcert.solver.frontend.derivation;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.export.Refutation;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Reason;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The claim of a derivation: some conjunctions of named formulas and their negations, its obligations, have no model.
 * They are those that a checker builds from the command, in the same order.
 */
final class Statement {

    /** A named formula, or the equation of two named terms; or the negation of that. */
    record Use(Given formula, @Nullable Given equal, boolean negated) {
        Use not() {
            return new Use(formula, equal, !negated);
        }

        Term term() {
            Term term = equal == null ? formula.term() : Term.apply(Operator.EQUAL, formula.term(), equal.term());
            return negated ? Term.apply(Operator.NOT, term) : term;
        }
    }

    private final String claim;
    private final List<Given> givens = new ArrayList<>();
    private final List<Given> results = new ArrayList<>();
    private final List<List<Use>> queries = new ArrayList<>();
    private List<Object> command = List.of();
    private boolean asserted;

    /** The claim is one line for a person. */
    Statement(String claim) {
        this.claim = claim;
    }

    Use given(Given given) {
        givens.add(given);
        return new Use(given, null, false);
    }

    Use result(String name, Term term) {
        results.add(new Given(name, term));
        return new Use(results.get(results.size() - 1), null, false);
    }

    /** The obligations that two formulas are equivalent, or two other terms equal. */
    void equate(Use given, Use result) {
        if (given.formula.term().sort() == Sort.BOOL) {
            deny(List.of(given, result.not()));
            deny(List.of(result, given.not()));
        } else {
            deny(List.of(new Use(given.formula, result.formula, true)));
        }
    }

    void deny(List<Use> conjunction) {
        queries.add(conjunction);
    }

    List<Term> results() {
        return results.stream().map(Given::term).toList();
    }

    String claim() {
        return claim;
    }

    List<Given> givens() {
        return givens;
    }

    List<Given> namedResults() {
        return results;
    }

    List<List<Use>> obligations() {
        return queries;
    }

    /** The command that asks for the results, as strings and givens. If they are asserted, it takes them by name. */
    void askedBy(List<Object> words, boolean ofAssertions) {
        command = words;
        asserted = ofAssertions;
    }

    List<Object> command() {
        return command;
    }

    boolean isAsserted() {
        return asserted;
    }

    /** Null if an obligation has a model. Throws {@link Unfinished} if one has no answer. */
    @Nullable
    List<Refutation> refute(Session session) {
        List<Refutation> refutations = new ArrayList<>();
        for (List<Use> query : queries) {
            Refutation refutation =
                    refute(session, query.stream().map(Use::term).toList());
            if (refutation == null) {
                return null;
            }
            refutations.add(refutation);
        }
        return refutations;
    }

    /** Any table will do, as long as the inputs are the literals that the terms are lowered to in it. */
    private static @Nullable Refutation refute(Session session, List<Term> obligation) {
        Answer answer = session.check(obligation, ResourceLimit.UNLIMITED);
        if (answer.outcome() instanceof Outcome.Unknown unknown) {
            throw new Unfinished("the evidence", Reason.of(unknown));
        }
        return answer.outcome() instanceof Outcome.Unsat unsat
                ? new Refutation(answer.formulas(), unsat.refutation())
                : null;
    }
}
