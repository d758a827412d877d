package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A CDCL solver under a stack of assumptions. Clauses may be added at any time, and a search goes on from where the last
 * one stopped. If {@link Work#spend} throws inside it, only {@link #learned} may still be used.
 */
public final class Sat {
    /** How a search ended. */
    public enum Result {
        /** The trail is consistent, and as complete as was asked for. */
        CONSISTENT,
        /** See {@link #failure}. */
        FAILED,
        PAUSED
    }

    private static final int RESTART_UNIT = 100;

    private final Trail trail = new Trail();
    private final Analysis analysis = new Analysis(trail);
    /** Assumption i is the decision of level i + 1. */
    private final IntArrayList assumptions = new IntArrayList();

    private final List<Clause> learned = new ArrayList<>();
    private final List<Step> implied = new ArrayList<>();
    private @Nullable Theory theory;
    private @Nullable Step refutation;
    private @Nullable Step failure;
    private long conflicts;
    private int restarts;
    private long nextRestart = RESTART_UNIT;
    private int learnedLimit = 3000;

    public void follow(Theory follower) {
        theory = follower;
    }

    /** Adds a clause for good, and backtracks as far as is needed to watch it. */
    public void add(Step step) {
        add(step, step.clause().length);
    }

    /** Adds a clause whose last literal needs a value only when the others force one. */
    public void addImplication(Step step) {
        add(step, step.clause().length - 1);
    }

    private void add(Step step, int decidable) {
        Work.spend(20 + 8L * step.clause().length);
        for (int i = 0; i < decidable; i++) {
            if (step.clause()[i].formula().kind() != Formula.Kind.TRUE) {
                trail.allowDecision(step.clause()[i]);
            }
        }
        int[] codes = encode(step);
        if (codes != null && refutation == null) {
            attach(new Clause(codes, step));
        }
    }

    /** The distinct literals of a clause other than false; null for a tautology. */
    private int @Nullable [] encode(Step step) {
        int[] codes = new int[step.clause().length];
        int size = 0;
        for (Literal literal : step.clause()) {
            if (literal.isTrue()) {
                return null;
            }
            if (!literal.isFalse()) {
                codes[size++] = trail.code(literal);
            }
        }
        Arrays.sort(codes, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct > 0 && codes[i] == (codes[distinct - 1] ^ 1)) {
                return null;
            }
            if (distinct == 0 || codes[i] != codes[distinct - 1]) {
                codes[distinct++] = codes[i];
            }
        }
        return distinct == codes.length ? codes : Arrays.copyOf(codes, distinct);
    }

    private void attach(Clause clause) {
        int[] codes = clause.literals;
        moveLatestTo(codes, 0);
        moveLatestTo(codes, 1);
        if (codes.length == 0 || falseSince(codes[0]) == 0) {
            refutation = clause.proof.clause().length == 0 ? clause.proof : trail.shorten(clause, -1);
            return;
        }
        int second = 0;
        if (codes.length > 1) {
            trail.watch(clause);
            second = falseSince(codes[1]);
        }
        if (second == Integer.MAX_VALUE || trail.value[codes[0]] > 0 && trail.level[codes[0] >> 1] <= second) {
            return;
        }
        if (falseSince(codes[0]) == second) {
            backtrack(second - 1);
        } else {
            backtrack(second);
            trail.assign(codes[0], clause);
        }
    }

    private int falseSince(int code) {
        return trail.value[code] < 0 ? trail.level[code >> 1] : Integer.MAX_VALUE;
    }

    private void moveLatestTo(int[] codes, int place) {
        for (int i = place + 1; i < codes.length; i++) {
            if (falseSince(codes[i]) > falseSince(codes[place])) {
                int code = codes[i];
                codes[i] = codes[place];
                codes[place] = code;
            }
        }
    }

    /** Pushes an assumption, whose negation must not be one. */
    public void assume(Literal literal) {
        backtrack(assumptions.size());
        assumptions.add(trail.code(literal));
    }

    public int assumptionCount() {
        return assumptions.size();
    }

    /** Keeps only the first assumptions, and undoes all decisions. */
    public void retractTo(int count) {
        backtrack(count);
        while (assumptions.size() > count) {
            assumptions.removeAtIndex(assumptions.size() - 1);
        }
    }

    /** Propagates the assumptions, learning from conflicts, but decides nothing. */
    public Result propagate() {
        return search(false, Long.MAX_VALUE);
    }

    /** Searches for a total assignment, and pauses once {@link Work#spent} has passed the given mark. */
    public Result solve(long pauseAt) {
        return search(true, pauseAt);
    }

    private Result search(boolean deciding, long pauseAt) {
        while (refutation == null) {
            Clause conflict = deduce(pauseAt);
            if (conflict != null) {
                learnFrom(conflict);
            } else if (refutation != null) {
                break;
            } else if (Work.spent() > pauseAt) {
                return Result.PAUSED;
            } else if (trail.decisionLevel() < assumptions.size()) {
                int code = assumptions.get(trail.decisionLevel());
                if (trail.value[code] < 0) {
                    failure = analysis.explain(code ^ 1);
                    return Result.FAILED;
                }
                trail.newLevel();
                if (trail.value[code] == 0) {
                    trail.assign(code, null);
                }
            } else if (!deciding || !decide()) {
                return Result.CONSISTENT;
            }
        }
        failure = refutation;
        return Result.FAILED;
    }

    private @Nullable Clause deduce(long pauseAt) {
        while (refutation == null) {
            Clause conflict = trail.propagate();
            if (conflict != null || theory == null) {
                return conflict;
            }
            implied.clear();
            Step lemma = theory.propagate(implied, pauseAt);
            if (lemma != null) {
                return new Clause(Objects.requireNonNull(encode(lemma)), lemma);
            }
            if (implied.isEmpty()) {
                break;
            }
            for (Step step : implied) {
                add(step, 0);
            }
        }
        return null;
    }

    private boolean decide() {
        int variable;
        do {
            variable = trail.activity.poll();
        } while (variable >= 0 && trail.value[2 * variable] != 0);
        if (variable < 0) {
            return false;
        }
        int code = 2 * variable + (trail.lastTrue[variable] ? 0 : 1);
        if (theory != null && theory.prefer(trail.literal(code)) != trail.literal(code)) {
            code ^= 1;
        }
        Work.spend(15);
        trail.newLevel();
        trail.assign(code, null);
        return true;
    }

    private void learnFrom(Clause conflict) {
        int level = 0;
        for (int code : conflict.literals) {
            level = Math.max(level, trail.level[code >> 1]);
        }
        if (level == 0) {
            refutation = trail.shorten(conflict, -1);
            return;
        }
        backtrack(level);
        Clause clause = analysis.learn(conflict);
        learned.add(clause);
        attach(clause);
        trail.activity.decay();
        if (++conflicts >= nextRestart) {
            nextRestart = conflicts + (long) RESTART_UNIT * luby(++restarts);
            backtrack(assumptions.size());
        }
        if (learned.size() > learnedLimit) {
            forget();
        }
    }

    /** The n-th term of 1, 1, 2, 1, 1, 2, 4, … */
    private static int luby(int n) {
        int power = Integer.highestOneBit(n);
        return n == 2 * power - 1 ? power : luby(n - power + 1);
    }

    /** A deleted clause only leaves the watch lists; as a reason it stays valid. */
    private void forget() {
        learned.sort((a, b) -> Integer.compare(a.glue, b.glue));
        for (int i = 0; i < learned.size(); i++) {
            Clause clause = learned.get(i);
            clause.deleted = 2 * i > learned.size() && clause.glue > 2 && !clause.recentlyUsed;
            clause.recentlyUsed = false;
        }
        learned.removeIf(clause -> clause.deleted);
        learnedLimit = Math.max(learnedLimit + 300, learned.size() + 1000);
    }

    private void backtrack(int level) {
        if (level < trail.decisionLevel()) {
            trail.backtrack(level);
            if (theory != null) {
                theory.backtrack(trail.size);
            }
        }
    }

    /** After FAILED: a clause of negated assumptions, which is empty if the clauses alone are contradictory. */
    public Step failure() {
        return Objects.requireNonNull(failure);
    }

    /** For a literal that was propagated, a clause of it and negated decisions; at level 0, its unit clause. */
    public Step explain(Literal literal) {
        return analysis.explain(trail.find(literal));
    }

    /** 1 if the literal is true on the trail, −1 if false, else 0. */
    public int value(Literal literal) {
        int code = trail.find(literal);
        return code < 0 ? 0 : trail.value[code];
    }

    /** Whether the literal is true without any assumption or decision. */
    public boolean isFixed(Literal literal) {
        int code = trail.find(literal);
        return code >= 0 && trail.value[code] > 0 && trail.level[code >> 1] == 0;
    }

    public int trailSize() {
        return trail.size;
    }

    public Literal trailAt(int position) {
        return trail.literal(trail.assigned[position]);
    }

    /** Where an assigned literal stands on the trail. */
    public int position(Literal literal) {
        return trail.position[trail.find(literal) >> 1];
    }

    public long conflicts() {
        return conflicts;
    }

    /** The learned clauses that it still holds. */
    public List<Step> learned() {
        List<Step> steps = new ArrayList<>();
        for (Clause clause : learned) {
            steps.add(clause.proof);
        }
        return steps;
    }
}
