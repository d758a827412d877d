package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The partial assignment with its reasons, and unit propagation by two watched literals. A literal's code is twice its
 * variable, plus one if negated. The reason of a literal at level 0 is always a unit clause.
 */
final class Trail {
    private final IntIntHashMap variables = new IntIntHashMap();
    private final List<Formula> formulas = new ArrayList<>();
    private final List<Watches> watches = new ArrayList<>();
    private final IntArrayList levelStarts = new IntArrayList();
    final Activity activity = new Activity();
    /** By code: 1 true, −1 false, 0 open. */
    byte[] value = new byte[32];

    int[] level = new int[16];
    int[] position = new int[16];
    int[] assigned = new int[16];
    boolean[] lastTrue = new boolean[16];
    boolean[] decidable = new boolean[16];
    private @Nullable Clause[] reason = new Clause[16];
    int size;
    private int propagated;

    /** The clauses that watch one literal, each with another of its literals that may spare the visit. */
    private static final class Watches {
        Clause[] clauses = new Clause[2];
        int[] blockers = new int[2];
        int size;

        void add(Clause clause, int blocker) {
            if (size == clauses.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                blockers = Arrays.copyOf(blockers, 2 * size);
            }
            clauses[size] = clause;
            blockers[size++] = blocker;
        }
    }

    /** The literal's code; negative if it has none yet. */
    int find(Literal literal) {
        return 2 * variables.getIfAbsent(literal.formula().id(), -1) + (literal.isNegated() ? 1 : 0);
    }

    int code(Literal literal) {
        int code = find(literal);
        if (code >= 0) {
            return code;
        }
        int variable = formulas.size();
        if (variable == level.length) {
            value = Arrays.copyOf(value, 4 * variable);
            level = Arrays.copyOf(level, 2 * variable);
            position = Arrays.copyOf(position, 2 * variable);
            assigned = Arrays.copyOf(assigned, 2 * variable);
            lastTrue = Arrays.copyOf(lastTrue, 2 * variable);
            decidable = Arrays.copyOf(decidable, 2 * variable);
            reason = Arrays.copyOf(reason, 2 * variable);
            activity.growTo(2 * variable);
        }
        variables.put(literal.formula().id(), variable);
        formulas.add(literal.formula());
        watches.add(new Watches());
        watches.add(new Watches());
        return find(literal);
    }

    void allowDecision(Literal literal) {
        int variable = code(literal) >> 1;
        decidable[variable] = true;
        activity.insert(variable);
    }

    Literal literal(int code) {
        Literal positive = formulas.get(code >> 1).literal();
        return (code & 1) == 0 ? positive : positive.not();
    }

    int variableCount() {
        return formulas.size();
    }

    int decisionLevel() {
        return levelStarts.size();
    }

    @Nullable
    Clause reason(int variable) {
        return reason[variable];
    }

    void newLevel() {
        levelStarts.add(size);
    }

    void assign(int code, @Nullable Clause why) {
        int variable = code >> 1;
        boolean needsUnit = why != null && levelStarts.isEmpty() && why.literals.length > 1;
        reason[variable] = why != null && needsUnit ? new Clause(new int[] {code}, shorten(why, code)) : why;
        value[code] = 1;
        value[code ^ 1] = -1;
        level[variable] = levelStarts.size();
        position[variable] = size;
        assigned[size++] = code;
    }

    /** Drops from a clause all literals but the kept one (−1: none), which must be false at level 0. */
    Step shorten(Clause clause, int kept) {
        List<Step> hints = new ArrayList<>();
        for (int code : clause.literals) {
            Clause unit = reason[code >> 1];
            if (code != kept && unit != null) {
                hints.add(unit.proof);
            }
        }
        hints.add(clause.proof);
        return kept < 0 ? Step.resolution(hints) : Step.resolution(hints, literal(kept));
    }

    void backtrack(int toLevel) {
        int start = levelStarts.get(toLevel);
        while (size > start) {
            int code = assigned[--size];
            value[code] = 0;
            value[code ^ 1] = 0;
            reason[code >> 1] = null;
            lastTrue[code >> 1] = (code & 1) == 0;
            if (decidable[code >> 1]) {
                activity.insert(code >> 1);
            }
        }
        while (levelStarts.size() > toLevel) {
            levelStarts.removeAtIndex(levelStarts.size() - 1);
        }
        propagated = Math.min(propagated, size);
    }

    void watch(Clause clause) {
        watches.get(clause.literals[0]).add(clause, clause.literals[1]);
        watches.get(clause.literals[1]).add(clause, clause.literals[0]);
    }

    /** Propagates to a fixed point, or returns a false clause. */
    @Nullable
    Clause propagate() {
        Clause conflict = null;
        long work = 0;
        while (conflict == null && propagated < size) {
            int falsified = assigned[propagated++] ^ 1;
            work += 6 + watches.get(falsified).size;
            conflict = visit(falsified);
        }
        Work.spend(work);
        return conflict;
    }

    private @Nullable Clause visit(int falsified) {
        Watches list = watches.get(falsified);
        Clause conflict = null;
        int kept = 0;
        for (int i = 0; i < list.size; i++) {
            Clause clause = list.clauses[i];
            int blocker = list.blockers[i];
            if (conflict == null && value[blocker] <= 0) {
                if (clause.deleted) {
                    continue;
                }
                int[] literals = clause.literals;
                blocker = literals[0] ^ literals[1] ^ falsified;
                literals[0] = blocker;
                literals[1] = falsified;
                if (value[blocker] <= 0) {
                    if (rewatch(clause)) {
                        continue;
                    }
                    if (value[blocker] < 0) {
                        conflict = clause;
                    } else {
                        assign(blocker, clause);
                    }
                }
            }
            list.clauses[kept] = clause;
            list.blockers[kept++] = blocker;
        }
        list.size = kept;
        return conflict;
    }

    private boolean rewatch(Clause clause) {
        int[] literals = clause.literals;
        for (int k = 2; k < literals.length; k++) {
            int candidate = literals[k];
            if (value[candidate] >= 0) {
                literals[k] = literals[1];
                literals[1] = candidate;
                watches.get(candidate).add(clause, literals[0]);
                return true;
            }
        }
        return false;
    }
}
