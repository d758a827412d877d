package org.calcert.solver.derive.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/** Drops parts of conjunctions and disjunctions, one at a time, until none can go. */
final class Pruning {
    /** Decides whether a changed formula will still do. */
    interface Judge {
        /** Whether the candidate has this truth value wherever it must. It is known to have the other one. */
        boolean isRight(Literal candidate, boolean side);
    }

    private final Workspace space;
    private final Judge judge;
    private Literal best;

    /** For a formula whose only connective is conjunction. */
    Pruning(Workspace space, Literal formula, Judge judge) {
        this.space = space;
        this.judge = judge;
        this.best = formula;
    }

    /** The shortest so far, also if a budget has cut {@link #run} short. */
    Literal best() {
        return space.connectives().plain(best);
    }

    Literal run() {
        Literal before;
        do {
            before = best();
            best = before;
            prune(space.formulas().and(List.of(before)), UnaryOperator.identity(), true);
        } while (best() != before);
        Literal falsity = space.connectives().of(false);
        return judge.isRight(falsity, true) ? falsity : before;
    }

    /**
     * The pruned part.
     *
     * @param whole puts a part in its place in the whole formula
     * @param positive whether the whole grows with the part
     */
    private Literal prune(Literal part, UnaryOperator<Literal> whole, boolean positive) {
        if (Connectives.isConjunction(part.not())) {
            return prune(part.not(), other -> whole.apply(other.not()), !positive)
                    .not();
        } else if (!Connectives.isConjunction(part)) {
            return part;
        }
        List<Literal> kept = new ArrayList<>(List.of(part.formula().args()));
        for (int i = kept.size() - 1; i >= 0; i--) {
            Literal conjunct = kept.remove(i);
            Literal candidate = whole.apply(and(kept));
            if (judge.isRight(candidate, !positive)) {
                best = candidate;
            } else {
                kept.add(i, conjunct);
            }
        }
        for (int i = 0; i < kept.size(); i++) {
            int place = i;
            UnaryOperator<Literal> around = other -> {
                List<Literal> changed = new ArrayList<>(kept);
                changed.set(place, other);
                return whole.apply(and(changed));
            };
            kept.set(i, prune(kept.get(i), around, positive));
        }
        return and(kept);
    }

    private Literal and(List<Literal> conjuncts) {
        Work.spend(30 + 5L * conjuncts.size());
        return conjuncts.isEmpty() ? space.formulas().truth() : space.formulas().and(conjuncts);
    }
}
