package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Derives clauses from the implication graph, each with the hints by which unit propagation confirms it. */
final class Analysis {
    private static final int MINIMIZATION_DEPTH = 30;

    private final Trail trail;
    /** A variable is marked if its entry equals the stamp, and known to be irredundant if it is the negative. */
    private int[] marks = new int[0];

    private int stamp;

    Analysis(Trail trail) {
        this.trail = trail;
    }

    /** The minimized first-UIP clause of a conflict that has a literal at the current level, which is not 0. */
    Clause learn(Clause conflict) {
        clearMarks();
        IntArrayList earlier = new IntArrayList();
        int open = 0;
        int at = trail.size;
        Clause clause = conflict;
        while (true) {
            clause.recentlyUsed = true;
            for (int code : clause.literals) {
                int variable = code >> 1;
                if (marks[variable] != stamp && trail.level[variable] > 0) {
                    marks[variable] = stamp;
                    trail.activity.bump(variable);
                    if (trail.level[variable] == trail.decisionLevel()) {
                        open++;
                    } else {
                        earlier.add(code);
                    }
                }
            }
            do {
                at--;
            } while (marks[trail.assigned[at] >> 1] != stamp);
            if (--open == 0) {
                break;
            }
            clause = Objects.requireNonNull(trail.reason(trail.assigned[at] >> 1));
        }
        IntArrayList kept = IntArrayList.newListWith(trail.assigned[at] ^ 1);
        for (int i = 0; i < earlier.size(); i++) {
            if (!followsFromMarked(earlier.get(i) >> 1, 0)) {
                kept.add(earlier.get(i));
            }
        }
        Clause learned = derive(conflict, kept);
        learned.glue = levelCount(learned.literals);
        return learned;
    }

    /** For a propagated literal, the clause of it and the negations of the decisions behind it. */
    Step explain(int code) {
        Clause reason = Objects.requireNonNull(trail.reason(code >> 1));
        return derive(reason, IntArrayList.newListWith(code)).proof;
    }

    private boolean followsFromMarked(int variable, int depth) {
        Clause reason = trail.reason(variable);
        if (reason == null || depth > MINIMIZATION_DEPTH) {
            return false;
        }
        for (int code : reason.literals) {
            int other = code >> 1;
            if (other != variable && marks[other] != stamp && trail.level[other] > 0) {
                if (marks[other] == -stamp || !followsFromMarked(other, depth + 1)) {
                    marks[other] = -stamp;
                    return false;
                }
                marks[other] = stamp;
            }
        }
        return true;
    }

    /** Resolves the start with reasons until only the given literals and decisions remain. */
    private Clause derive(Clause start, IntArrayList literals) {
        clearMarks();
        for (int i = 0; i < literals.size(); i++) {
            marks[literals.get(i) >> 1] = stamp;
        }
        IntArrayList resolved = new IntArrayList();
        collect(start, literals, resolved);
        for (int i = 0; i < resolved.size(); i++) {
            collect(reasonAt(resolved.get(i)), literals, resolved);
        }
        Work.spend(30 + 12L * resolved.size() + 6L * literals.size());
        if (resolved.isEmpty() && literals.size() == start.literals.length) {
            return new Clause(literals.toArray(), start.proof);
        }
        resolved.sortThis();
        List<Step> hints = new ArrayList<>(resolved.size() + 1);
        for (int i = 0; i < resolved.size(); i++) {
            hints.add(reasonAt(resolved.get(i)).proof);
        }
        hints.add(start.proof);
        Literal[] clause = new Literal[literals.size()];
        for (int i = 0; i < clause.length; i++) {
            clause[i] = trail.literal(literals.get(i));
        }
        return new Clause(literals.toArray(), Step.resolution(hints, clause));
    }

    private Clause reasonAt(int position) {
        return Objects.requireNonNull(trail.reason(trail.assigned[position] >> 1));
    }

    private void collect(Clause clause, IntArrayList decisions, IntArrayList resolvedPositions) {
        for (int code : clause.literals) {
            int variable = code >> 1;
            if (marks[variable] != stamp) {
                marks[variable] = stamp;
                if (trail.reason(variable) == null) {
                    decisions.add(code);
                } else {
                    resolvedPositions.add(trail.position[variable]);
                }
            }
        }
    }

    private int levelCount(int[] literals) {
        int[] levels = new int[literals.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = trail.level[literals[i] >> 1];
        }
        Arrays.sort(levels);
        int count = 1;
        for (int i = 1; i < levels.length; i++) {
            count += levels[i] == levels[i - 1] ? 0 : 1;
        }
        return count;
    }

    private void clearMarks() {
        if (marks.length < trail.variableCount() || stamp == Integer.MAX_VALUE) {
            marks = new int[2 * trail.variableCount()];
            stamp = 0;
        }
        stamp++;
    }
}
