package org.calcert.solver.search.preprocess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Propagates unit clauses, knowing that a polynomial has exactly one sign, and simplifies the others by them. */
final class UnitPropagation {
    private final Formulas formulas;
    private final Sat sat = new Sat();

    private UnitPropagation(Formulas formulas) {
        this.formulas = formulas;
    }

    /**
     * An equivalent problem with at most one unit clause for each polynomial, or just the empty clause.
     *
     * @param settled receives the unit clauses of the literals other than constraints that are true, and occur no more
     */
    static Problem apply(Formulas formulas, Problem problem, List<Step> settled) {
        UnitPropagation propagation = new UnitPropagation(formulas);
        Sat sat = propagation.sat;
        for (Clause clause : problem.clauses()) {
            sat.add(clause.step());
        }
        Set<Literal> related = new HashSet<>();
        for (int at = 0; sat.propagate() != Sat.Result.FAILED; ) {
            if (at == sat.trailSize()) {
                return propagation.simplify(problem, settled);
            }
            while (at < sat.trailSize()) {
                Literal fact = sat.trailAt(at++);
                if (fact.isConstraint() && related.add(formulas.zero(fact.polynomial()))) {
                    for (Step lemma : SignLemmas.among(formulas, fact.polynomial(), problem.formulas())) {
                        sat.add(lemma);
                    }
                }
            }
        }
        return new Problem(List.of(new Clause(sat.failure(), null)));
    }

    private Problem simplify(Problem problem, List<Step> settled) {
        List<Clause> clauses = new ArrayList<>();
        for (int at = 0; at < sat.trailSize(); at++) {
            Literal fact = sat.trailAt(at);
            if (!fact.isConstraint()) {
                settled.add(sat.explain(fact));
            } else if (!fact.isNegated() || !hasKnownSign(fact.formula())) {
                clauses.add(new Clause(sat.explain(fact), null));
            }
        }
        for (Clause clause : problem.clauses()) {
            Clause rest = shorten(clause);
            if (rest != null) {
                clauses.add(rest);
            }
        }
        return new Problem(clauses);
    }

    private boolean hasKnownSign(Formula atom) {
        for (int sign = -1; sign <= 1; sign++) {
            if (sat.value(formulas.hasSign(atom.polynomial(), sign)) > 0) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Clause shorten(Clause clause) {
        Work.spend(10 + 4L * clause.literals().length);
        List<Literal> open = new ArrayList<>();
        for (Literal literal : clause.literals()) {
            if (sat.value(literal) > 0) {
                return null;
            }
            if (sat.value(literal) == 0) {
                open.add(literal);
            }
        }
        if (open.size() == clause.literals().length) {
            return clause;
        }
        List<Step> hints = new ArrayList<>();
        for (Literal literal : clause.literals()) {
            if (sat.value(literal) < 0) {
                hints.add(sat.explain(literal.not()));
            }
        }
        hints.add(clause.step());
        Literal guard = clause.guard();
        return new Clause(
                Step.resolution(hints, open.toArray(new Literal[0])),
                guard != null && sat.value(guard) == 0 ? guard : null);
    }
}
