package org.calcert.solver.search.sat;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** Proves clauses that follow from some others by propositional reasoning alone. */
public final class Entailment {
    private final Sat sat = new Sat();

    public void add(Step clause) {
        sat.add(clause);
    }

    /** As {@link #find}, for a clause that is known to follow. */
    public Step prove(List<Literal> clause) {
        return Objects.requireNonNull(find(clause), "the clause does not follow");
    }

    /** A step whose clause is a subset of the given one, which must be no tautology; null if that does not follow. */
    public @Nullable Step find(List<Literal> clause) {
        sat.retractTo(0);
        for (Literal literal : clause) {
            sat.assume(literal.not());
        }
        return sat.solve(Long.MAX_VALUE) == Sat.Result.FAILED ? sat.failure() : null;
    }
}
