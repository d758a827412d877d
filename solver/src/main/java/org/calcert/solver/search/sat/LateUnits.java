package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Clauses that propagate at a higher level than they could, because to go back would undo many assumptions. Watching
 * does not notice that such a clause is unit again after backtracking, so it is kept here until it is at its own level.
 */
final class LateUnits {
    private final Trail trail;
    private final List<Clause> clauses = new ArrayList<>();
    /** For the first of the clauses, the ascending levels at which each was seen to be true. */
    private final IntStack levels = new IntStack();

    LateUnits(Trail trail) {
        this.trail = trail;
    }

    void add(Clause clause) {
        clauses.add(clause);
    }

    void backtrack(int level) {
        while (levels.size() > 0 && levels.get(levels.size() - 1) > level) {
            levels.pop();
        }
    }

    /** Must come before other propagation. Returns a false clause, or null. */
    @Nullable
    Clause propagate() {
        while (levels.size() < clauses.size()) {
            Clause clause = clauses.get(levels.size());
            Work.spend(5L + clause.literals.length);
            int open = 0;
            int last = -1;
            int falseSince = 0;
            for (int code : clause.literals) {
                if (trail.value[code] < 0) {
                    falseSince = Math.max(falseSince, trail.level[code >> 1]);
                } else {
                    open++;
                    last = code;
                }
            }
            if (open == 0) {
                return clause;
            }
            if (open == 1 && trail.value[last] == 0) {
                trail.assign(last, clause);
            }
            if (open == 1 && trail.level[last >> 1] > falseSince) {
                levels.add(trail.decisionLevel);
            } else {
                clauses.set(levels.size(), clauses.get(clauses.size() - 1));
                clauses.remove(clauses.size() - 1);
            }
        }
        return null;
    }
}
