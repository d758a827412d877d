package org.calcert.solver.search.sat;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Boolean reasoning from given clauses and the definitions of chosen connectives. All else is opaque to it. */
public final class Entailment {
    private final Sat sat = new Sat();

    /** Proves a clause that follows from the lemmas once the literals' own connectives are unfolded. */
    public static Step prove(List<Literal> clause, List<Step> lemmas, List<Literal> unfolded) {
        Entailment reasoning = new Entailment();
        lemmas.forEach(reasoning::add);
        unfolded.stream().map(Literal::formula).distinct().forEach(reasoning::unfold);
        return Step.resolution(List.of(reasoning.prove(clause)), clause.toArray(new Literal[0]));
    }

    /** As {@link #find}, for a clause that is known to follow. */
    public Step prove(List<Literal> clause) {
        return Objects.requireNonNull(find(clause), "the clause does not follow");
    }

    public void add(Step clause) {
        sat.add(clause);
    }

    /** Adds the defining clauses of a connective. */
    public void unfold(Formula formula) {
        Clausifier.plainDefinition(formula.literal()).forEach(this::add);
        Clausifier.plainDefinition(formula.literal().not()).forEach(this::add);
    }

    /** A step whose clause is a subset of the given one; null if that does not follow. */
    public @Nullable Step find(List<Literal> clause) {
        return refute(clause.stream().map(Literal::not).toList());
    }

    /** A clause that denies some of the assumptions, or null if they can all be true. */
    public @Nullable Step refute(List<Literal> assumptions) {
        sat.retractTo(0);
        for (Literal literal : assumptions) {
            Work.spend(10);
            if (literal.isFalse()) {
                return Step.resolution(List.of(), literal.not());
            } else if (!literal.isTrue()) {
                sat.assume(literal);
            }
        }
        return sat.solve(Long.MAX_VALUE) == Sat.Result.FAILED ? sat.failure() : null;
    }

    /** After assumptions that can be true, the literal's truth value beside them. */
    public boolean holds(Literal literal) {
        return literal.isTrue() || !literal.isFalse() && sat.value(literal) > 0;
    }
}
