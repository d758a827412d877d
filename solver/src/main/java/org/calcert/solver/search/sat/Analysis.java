package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/** Derives clauses from the implication graph, each with the hints by which unit propagation confirms it. */
final class Analysis {
    private static final int MINIMIZATION_DEPTH = 30;

    private final Trail trail;
    /** A variable is marked if its entry equals the stamp, and known to be irredundant if it is the negative. */
    private int[] marks = new int[0];

    /** The levels whose entry equals the stamp have a literal in the clause. */
    private int[] levelMarks = new int[0];

    private int stamp;
    private final IntStack kept = new IntStack();
    /** The positions of the literals whose reasons are hints, other than those on the way to the first UIP. */
    private final IntStack resolved = new IntStack();

    /** The conflict, and then the reasons on the way to the first UIP. */
    private final List<Clause> chain = new ArrayList<>();

    Analysis(Trail trail) {
        this.trail = trail;
    }

    /**
     * The minimized first-UIP clause of a conflict that has a literal at the current level, which is not 0.
     *
     *  @param assumed the number of levels that are assumptions, and count for no glue
     */
    Clause learn(Clause conflict, int assumed) {
        clear();
        kept.add(0);
        int[] level = trail.level;
        int open = 0;
        int at = trail.size;
        for (Clause clause = conflict; ; clause = trail.reason(trail.assigned[at] >> 1)) {
            clause.uses++;
            chain.add(clause);
            for (int code : clause.literals) {
                int variable = code >> 1;
                if (marks[variable] != stamp) {
                    marks[variable] = stamp;
                    if (level[variable] == 0) {
                        resolved.add(trail.position[variable]);
                        continue;
                    }
                    trail.activity.bump(variable);
                    if (level[variable] == trail.decisionLevel) {
                        open++;
                    } else {
                        kept.add(code);
                        levelMarks[level[variable]] = stamp;
                    }
                }
            }
            do {
                at--;
            } while (marks[trail.assigned[at] >> 1] != stamp);
            if (--open == 0) {
                break;
            }
        }
        kept.set(0, trail.assigned[at] ^ 1);
        int[] literals = minimize();
        assert Arrays.stream(literals)
                        .allMatch(code -> code == literals[0] == (level[code >> 1] == trail.decisionLevel))
                : "a learned clause has one literal at the conflict's level, which is its first";
        Clause learned = finish(literals);
        learned.glue = levelCount(literals, assumed);

        return learned;
    }

    /** Drops the literals that follow from the others, and notes all that this rests on. */
    private int[] minimize() {
        int fixed = resolved.size();
        int[] literals = kept.toArray();
        int size = 1;
        for (int i = 1; i < literals.length; i++) {
            if (followsFromMarked(literals[i] >> 1, 0)) {
                resolved.add(trail.position[literals[i] >> 1]);
            } else {
                literals[size++] = literals[i];
            }
        }
        if (size == literals.length) {
            return literals;
        }
        stamp++;
        for (int i = 0; i < size; i++) {
            marks[literals[i] >> 1] = stamp;
        }
        for (int i = 0; i < resolved.size(); i++) {
            marks[trail.assigned[resolved.get(i)] >> 1] = stamp;
        }
        for (int i = fixed; i < resolved.size(); i++) {
            collect(reasonAt(resolved.get(i)));
        }
        return Arrays.copyOf(literals, size);
    }

    private boolean followsFromMarked(int variable, int depth) {
        if (trail.isDecision(variable) || depth > MINIMIZATION_DEPTH || levelMarks[trail.level[variable]] != stamp) {
            return false;
        }
        for (int code : trail.reason(variable).literals) {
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

    /** For a propagated literal, the clause of it and the negations of the decisions behind it. */
    Step explain(int code) {
        clear();
        marks[code >> 1] = stamp;
        kept.add(code);
        chain.add(trail.reason(code >> 1));
        collect(chain.get(0));
        for (int i = 0; i < resolved.size(); i++) {
            collect(reasonAt(resolved.get(i)));
        }
        return finish(kept.toArray()).proof;
    }

    private Clause finish(int[] literals) {
        int count = resolved.size() + chain.size();
        Work.spend(30 + 12L * count + 6L * literals.length);
        if (count == 1) {
            return new Clause(literals, chain.get(0).proof);
        }
        resolved.sort();
        Step[] hints = new Step[count];
        for (int i = 0; i < resolved.size(); i++) {
            hints[i] = reasonAt(resolved.get(i)).proof;
        }
        for (int i = 0; i < chain.size(); i++) {
            hints[count - 1 - i] = chain.get(i).proof;
        }
        Literal[] clause = new Literal[literals.length];
        for (int i = 0; i < clause.length; i++) {
            clause[i] = trail.literal(literals[i]);
        }
        return new Clause(literals, new Step(new Rule.Resolution(hints), clause));
    }

    private Clause reasonAt(int position) {
        return trail.reason(trail.assigned[position] >> 1);
    }

    private void collect(Clause clause) {
        for (int code : clause.literals) {
            int variable = code >> 1;
            if (marks[variable] != stamp) {
                marks[variable] = stamp;
                if (trail.isDecision(variable)) {
                    kept.add(code);
                } else {
                    resolved.add(trail.position[variable]);
                }
            }
        }
    }

    private int levelCount(int[] literals, int assumed) {
        stamp++;
        int count = 0;
        for (int code : literals) {
            int level = trail.level[code >> 1];
            count += level > assumed && levelMarks[level] != stamp ? 1 : 0;
            levelMarks[level] = stamp;
        }
        return count;
    }

    private void clear() {
        if (marks.length < trail.variableCount
                || levelMarks.length <= trail.decisionLevel
                || stamp > Integer.MAX_VALUE - 4) {
            marks = new int[2 * trail.variableCount];
            levelMarks = new int[marks.length + 2 * trail.decisionLevel + 1];
            stamp = 0;
        }
        stamp++;
        kept.truncate(0);
        resolved.truncate(0);
        chain.clear();
    }
}
