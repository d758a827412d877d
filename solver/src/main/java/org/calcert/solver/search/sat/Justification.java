package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides only what some goals need. A goal is a clause that must have a true literal. That literal is then needed, and
 * its obligations, such as the clauses that define it, are goals too. All else may stay open, and never reaches a theory.
 */
final class Justification {
    private static final int[][] NONE = {};
    private static final int MARK = 5;

    private final Trail trail;
    /** By code; null where there are none. */
    private int[] @Nullable [][] obligations = new int[0][][];

    private boolean[] isNeeded = new boolean[0];
    private int[][] goals = NONE;
    final IntStack needed = new IntStack();

    /** The clause at hand: the owner's place among the needed literals (−1: the goals), and its own among the owner's. */
    private int owner = -1;

    private int clause;

    /** The goals that came later. Each has its turn once all before it is met, so that no decision need be undone. */
    private final List<int[]> laterGoals = new ArrayList<>();

    private int laterMet;

    /** For each decision that it made: the level before it, the clause at hand, and the numbers of needed literals and later goals met. */
    private final IntStack marks = new IntStack();

    Justification(Trail trail) {
        this.trail = trail;
    }

    void oblige(int code, int[][] clauses) {
        makeRoom();
        obligations[code] = clauses;
    }

    private void makeRoom() {
        if (isNeeded.length < trail.value.length) {
            isNeeded = Arrays.copyOf(isNeeded, trail.value.length);
            obligations = Arrays.copyOf(obligations, trail.value.length);
        }
    }

    void setGoals(int[][] clauses) {
        goals = clauses;
        laterGoals.clear();
        makeRoom();
        marks.truncate(0);
        backtrack(0);
    }

    void addGoal(int[] codes) {
        makeRoom();
        laterGoals.add(codes);
    }

    /** Goes back to where it last stood at this level or a lower one. */
    void backtrack(int level) {
        int top = marks.size();
        while (top > 0 && marks.get(top - MARK) > level) {
            top -= MARK;
        }
        marks.truncate(top);
        owner = top == 0 ? -1 : marks.get(top - 4);
        clause = top == 0 ? 0 : marks.get(top - 3);
        int count = top == 0 ? 0 : marks.get(top - 2);
        laterMet = top == 0 ? 0 : marks.get(top - 1);
        while (needed.size() > count) {
            isNeeded[needed.pop()] = false;
        }
    }

    /** With nothing left to propagate, the literal to decide; −1 if all goals are met. */
    int next() {
        int[] open = nextUnmet();
        while (open == null && laterMet < laterGoals.size()) {
            open = laterGoals.get(laterMet);
            if (isMet(open)) {
                laterMet++;
                open = nextUnmet();
            }
        }
        if (open == null) {
            return -1;
        }
        marks.add(trail.decisionLevel);
        marks.add(owner);
        marks.add(clause);
        marks.add(needed.size());
        marks.add(laterMet);
        return choose(open);
    }

    private int @Nullable [] nextUnmet() {
        int work = 0;
        for (; owner < needed.size(); owner++, clause = 0) {
            int[][] clauses = owner < 0 ? goals : obligations[needed.get(owner)];
            for (; clauses != null && clause < clauses.length; clause++) {
                work += 2 + clauses[clause].length;
                if (!isMet(clauses[clause])) {
                    Work.spend(work);
                    return clauses[clause];
                }
            }
        }
        Work.spend(work + 2);
        return null;
    }

    private boolean isMet(int[] codes) {
        int found = -1;
        for (int code : codes) {
            if (isNeeded[code]) {
                return true;
            }
            found = found < 0 && trail.value[code] > 0 ? code : found;
        }
        if (found >= 0) {
            isNeeded[found] = true;
            needed.add(found);
        }
        return found >= 0;
    }

    /** What costs the theory nothing, else what was true last time, and among equals the most active. */
    private int choose(int[] codes) {
        int best = -1;
        int bestRank = -2;
        for (int code : codes) {
            if (trail.value[code] == 0) {
                int preference = trail.preference(code);
                if (preference > 0) {
                    return code;
                }
                int rank = trail.lastTrue[code >> 1] == ((code & 1) == 0) ? preference + 1 : preference;
                if (rank > bestRank
                        || rank == bestRank && trail.activity.score(code >> 1) > trail.activity.score(best >> 1)) {
                    best = code;
                    bestRank = rank;
                }
            }
        }
        if (best < 0) {
            throw new IllegalStateException("a goal is no clause of the solver");
        }
        return best;
    }
}
