package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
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

    /** No clause undoes more assumptions than this for the sake of propagating at the lowest level that it could. */
    private static final int LONGEST_JUMP = 32;

    /** Learned clauses with no more glue than this stay for good. */
    private static final int CORE_GLUE = 2;

    private final Trail trail = new Trail();
    private final Analysis analysis = new Analysis(trail);
    private final Justification justification = new Justification(trail);
    private final LateUnits late = new LateUnits(trail);
    /** Assumption i is the decision of level i + 1. */
    private final IntStack assumptions = new IntStack();

    /** With goals, the variables of the conflicts since they were set, which are decided first. */
    private @Nullable IntStack contested;

    /** Literals to decide before all others, the last first. */
    private final IntStack suggested = new IntStack();

    private final List<Clause> learned = new ArrayList<>();
    private @Nullable Step refutation;
    private @Nullable Step failure;
    private final Restarts restarts = new Restarts();
    private int learnedLimit = 2000;

    public Trail trail() {
        return trail;
    }

    /** From now on these theories follow the trail, and propagate in this order. */
    public void follow(List<Theory> theories) {
        trail.theories = theories.toArray(new Theory[0]);
    }

    /** Adds a clause for good, and backtracks as far as is needed to watch it. Every solution assigns its literals. */
    public void add(Step step) {
        add(step, step.clause().length);
    }

    /** Adds a clause whose last literal needs a value only when the others force one. */
    public void addImplication(Step step) {
        add(step, step.clause().length - 1);
    }

    /** Adds a clause that only propagates, unless it is also a goal or an obligation. */
    public void addPassive(Step step) {
        add(step, 0);
    }

    private void add(Step step, int decidable) {
        Work.spend(20 + 8L * step.clause().length);
        for (int i = 0; i < decidable; i++) {
            if (step.clause()[i].formula().kind() != Formula.Kind.TRUE) {
                trail.allowDecision(trail.code(step.clause()[i]) >> 1);
            }
        }
        int[] codes = encode(step);
        if (codes != null && refutation == null) {
            attach(new Clause(codes, step));
        }
    }

    /** Takes over a clause that another solver has learned from clauses that this one has. */
    public void adopt(Step step) {
        Work.spend(20 + 8L * step.clause().length);
        int[] codes = encode(step);
        if (codes != null && refutation == null) {
            Clause clause = new Clause(codes, step);
            clause.glue = codes.length;
            learned.add(clause);
            attach(clause);
        }
    }

    /** Makes clauses that were added goals whenever the literal is needed, from the next goals on. See {@link Justification}. */
    public void oblige(Literal literal, List<Step> clauses) {
        justification.oblige(trail.code(literal), encode(clauses));
    }

    /** From now on a solution need only meet these clauses, which follow from those added and the assumptions. */
    public void setGoals(List<Step> goals) {
        backtrack(assumptions.size());
        IntStack earlier = contested == null ? new IntStack() : contested;
        while (earlier.size() > 0) {
            trail.decidable[earlier.pop()] = false;
        }
        trail.activity.clear();
        suggested.truncate(0);
        contested = earlier;
        justification.setGoals(encode(goals));
        restarts.reset();
    }

    /** Makes a clause that was added one more of the present goals. */
    public void addGoal(Step goal) {
        int[] codes = encode(goal);
        if (codes != null) {
            justification.addGoal(codes);
        }
    }

    /** Makes a literal the next decision, if it is open then. */
    public void suggest(Literal literal) {
        suggested.add(trail.code(literal));
    }

    /** After CONSISTENT, the true literals that are enough to meet the goals. */
    public List<Literal> needed() {
        List<Literal> literals = new ArrayList<>(justification.needed.size());
        for (int i = 0; i < justification.needed.size(); i++) {
            literals.add(trail.literal(justification.needed.get(i)));
        }
        return literals;
    }

    private int[][] encode(List<Step> steps) {
        int[][] clauses = new int[steps.size()][];
        int size = 0;
        for (Step step : steps) {
            int[] codes = encode(step);
            if (codes != null) {
                clauses[size++] = codes;
            }
        }
        return size == clauses.length ? clauses : Arrays.copyOf(clauses, size);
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
            trail.watches.watch(clause);
            second = falseSince(codes[1]);
        }
        if (second == Integer.MAX_VALUE || trail.value[codes[0]] > 0 && trail.level[codes[0] >> 1] <= second) {
            return;
        }
        if (falseSince(codes[0]) == second) {
            backtrack(second - 1);
            return;
        }
        int highest = Math.min(Math.min(trail.decisionLevel, assumptions.size()), falseSince(codes[0]) - 1);
        if (highest - second > LONGEST_JUMP) {
            backtrack(highest);
            late.add(clause);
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

    /** Pushes an assumption. If its negation is one too, a search fails with the clause of both. */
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
        assumptions.truncate(Math.min(count, assumptions.size()));
    }

    /** Propagates the assumptions, learning from conflicts, but decides nothing. */
    public Result propagate() {
        return propagate(Long.MAX_VALUE);
    }

    /** As {@link #propagate()}, and pauses once {@link Work#spent} has passed the given mark. */
    public Result propagate(long pauseAt) {
        return search(false, pauseAt);
    }

    /** Searches for a solution, and pauses once {@link Work#spent} has passed the given mark. */
    public Result solve(long pauseAt) {
        return search(true, pauseAt);
    }

    private Result search(boolean deciding, long pauseAt) {
        while (refutation == null) {
            Clause conflict = deduce(pauseAt);
            if (conflict != null) {
                learnFrom(conflict);
            } else if (trail.decisionLevel < assumptions.size()) {
                int code = assumptions.get(trail.decisionLevel);
                if (trail.value[code] < 0) {
                    // A decision has no reason to explain it by.
                    failure = trail.isDecision(code >> 1)
                            ? Step.resolution(List.of(), trail.literal(code), trail.literal(code ^ 1))
                            : analysis.explain(code ^ 1);
                    return Result.FAILED;
                }
                trail.newLevel();
                if (trail.value[code] == 0) {
                    trail.decide(code);
                }
            } else if (Work.spent() > pauseAt) {
                return Result.PAUSED;
            } else if (!deciding || !decide()) {
                assert !deciding || contested != null || trail.isClosed() : "no clause is false or unit at a solution";
                return Result.CONSISTENT;
            }
        }
        failure = refutation;
        return Result.FAILED;
    }

    private @Nullable Clause deduce(long pauseAt) {
        Clause conflict = late.propagate();
        Theory[] theories = trail.theories;
        for (int size = -1; conflict == null && size != trail.size; ) {
            conflict = trail.propagate();
            size = trail.size;
            // Whatever one theory implies goes through the clauses, and the theories before it, first.
            for (int i = 0; i < theories.length && conflict == null && size == trail.size; i++) {
                conflict = theories[i].propagate(trail.decisionLevel >= assumptions.size(), pauseAt);
            }
        }
        return conflict;
    }

    private boolean decide() {
        int code = nextDecision();
        if (code >= 0) {
            Work.spend(15);
            trail.newLevel();
            trail.decide(code);
        }
        return code >= 0;
    }

    private int nextDecision() {
        while (suggested.size() > 0) {
            int code = suggested.pop();
            if (trail.value[code] == 0) {
                return code;
            }
        }
        int variable = trail.nextOpen();
        if (variable < 0) {
            return contested == null ? -1 : justification.next();
        }
        int code = 2 * variable + (trail.lastTrue[variable] ? 0 : 1);
        return trail.preference(code) < 0 ? code ^ 1 : code;
    }

    private void learnFrom(Clause conflict) {
        assert trail.falsifies(conflict, -1) : "a conflict is false";
        int level = 0;
        for (int code : conflict.literals) {
            level = Math.max(level, trail.level[code >> 1]);
        }
        if (level == 0) {
            refutation = trail.shorten(conflict, -1);
            return;
        }
        backtrack(level);
        Clause clause = analysis.learn(conflict, assumptions.size());
        for (int code : clause.literals) {
            if (contested != null && !trail.decidable[code >> 1]) {
                trail.allowDecision(code >> 1);
                contested.add(code >> 1);
            }
        }
        learned.add(clause);
        attach(clause);
        trail.activity.decay(restarts.decay());
        if (restarts.isDue(clause.glue)) {
            backtrack(trail.repeatedLevels(assumptions.size()));
        }
        if (learned.size() > learnedLimit) {
            forget();
        }
    }

    /** Drops half of the clauses that are neither tight nor reasons: those of the least use for their length. */
    private void forget() {
        Work.spend(30L * learned.size());
        List<Clause> idle = new ArrayList<>(learned);
        idle.removeIf(clause -> clause.glue <= CORE_GLUE || clause.literals.length < 3 || trail.isReason(clause));
        idle.sort(Comparator.comparingDouble(clause -> clause.uses / clause.literals.length));
        trail.watches.remove(idle.subList(0, idle.size() / 2));
        learned.removeIf(clause -> clause.id == Clause.DROPPED);
        learned.forEach(clause -> clause.uses /= 4);
        learnedLimit = learned.size() + 500 + 5 * (int) Math.sqrt((double) conflicts());
    }

    private void backtrack(int level) {
        if (level < trail.decisionLevel) {
            trail.backtrack(level);
            late.backtrack(level);
            justification.backtrack(level);
            for (Theory theory : trail.theories) {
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
        return code >= 0 && trail.value[code] > 0 && trail.isFixed(code);
    }

    public int trailSize() {
        return trail.size;
    }

    public Literal trailAt(int position) {
        return trail.literal(trail.assigned[position]);
    }

    /** Whether all the clause's literals have variables here. */
    public boolean knows(Step clause) {
        for (Literal literal : clause.clause()) {
            if (trail.find(literal) < 0) {
                return false;
            }
        }
        return true;
    }

    public int variableCount() {
        return trail.variableCount;
    }

    public long conflicts() {
        return restarts.conflicts();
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
