package org.calcert.solver.search.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The partial assignment with its reasons, and unit propagation by two watched literals. A literal's code is twice its
 * variable, plus one if negated. The reason of a literal at level 0 is always a unit clause.
 */
public final class Trail {
    /** In the place of a watched clause's id: no reason; one in {@link #given}; one that a theory gives or will give. */
    private static final int DECIDED = -1;

    private static final int GIVEN = -2;
    private static final int IMPLIED = -3;

    private final IntIntHashMap variables = new IntIntHashMap();
    final Watches watches = new Watches();
    final Activity activity = new Activity();

    Theory[] theories = {};

    /** By code: 1 true, −1 false, 0 open. */
    byte[] value = new byte[0];

    private Literal[] literals = new Literal[0];
    int[] level = new int[0];
    int[] position = new int[0];
    int[] assigned = new int[0];
    boolean[] lastTrue = new boolean[0];
    boolean[] decidable = new boolean[0];
    private int[] reason = new int[0];
    private @Nullable Clause[] given = new Clause[0];
    private Theory[] impliedBy = new Theory[0];
    private int[] levelStarts = new int[16];
    int variableCount;
    int decisionLevel;
    int size;
    private int propagated;

    Trail() {}

    /** The literal's code; negative if it has none yet. */
    public int find(Literal literal) {
        return 2 * variables.getIfAbsent(literal.formula().id(), -1) + (literal.index() & 1);
    }

    public int code(Literal literal) {
        int code = find(literal);
        if (code >= 0) {
            return code;
        }
        int variable = variableCount++;
        if (variable == level.length) {
            growTo(Math.max(16, 2 * variable));
        }
        variables.put(literal.formula().id(), variable);
        code = 2 * variable + (literal.index() & 1);
        literals[code] = literal;
        literals[code ^ 1] = literal.not();
        return code;
    }

    private void growTo(int capacity) {
        value = Arrays.copyOf(value, 2 * capacity);
        literals = Arrays.copyOf(literals, 2 * capacity);
        level = Arrays.copyOf(level, capacity);
        position = Arrays.copyOf(position, capacity);
        assigned = Arrays.copyOf(assigned, capacity);
        lastTrue = Arrays.copyOf(lastTrue, capacity);
        decidable = Arrays.copyOf(decidable, capacity);
        reason = Arrays.copyOf(reason, capacity);
        given = Arrays.copyOf(given, capacity);
        impliedBy = Arrays.copyOf(impliedBy, capacity);
        activity.growTo(capacity);
        watches.growTo(2 * capacity);
    }

    void allowDecision(int variable) {
        decidable[variable] = true;
        activity.insert(variable);
    }

    public Literal literal(int code) {
        return literals[code];
    }

    /** 1 if the literal is true, −1 if false, else 0. */
    public int value(int code) {
        return value[code];
    }

    public int size() {
        return size;
    }

    public int codeAt(int place) {
        return assigned[place];
    }

    /** Where an assigned literal stands. */
    public int position(int code) {
        return position[code >> 1];
    }

    /** Whether it was this theory that assigned an assigned literal. */
    public boolean isImpliedBy(int code, Theory theory) {
        return reason[code >> 1] == IMPLIED && impliedBy[code >> 1] == theory;
    }

    /** See {@link Theory#preference}. */
    int preference(int code) {
        int preference = 0;
        for (int i = theories.length - 1; i >= 0 && preference == 0; i--) {
            preference = theories[i].preference(code);
        }
        return preference;
    }

    /** Whether an assigned literal rests on no assumption or decision. */
    public boolean isFixed(int code) {
        return level[code >> 1] == 0;
    }

    boolean isDecision(int variable) {
        return reason[variable] == DECIDED;
    }

    boolean isReason(Clause clause) {
        int first = clause.literals[0];
        return value[first] > 0 && reason[first >> 1] == clause.id;
    }

    /** For an assigned variable that is no decision. */
    Clause reason(int variable) {
        int id = reason[variable];
        Clause clause = id >= 0 ? watches.clauses[id] : given[variable];
        if (clause == null) {
            clause = impliedBy[variable].explain(assigned[position[variable]]);
            given[variable] = clause;
        }
        assert falsifies(clause, assigned[position[variable]]) : "the other literals of a reason were false before";
        return clause;
    }

    void newLevel() {
        if (decisionLevel == levelStarts.length) {
            levelStarts = Arrays.copyOf(levelStarts, 2 * decisionLevel);
        }
        levelStarts[decisionLevel++] = size;
    }

    void decide(int code) {
        put(code, DECIDED);
    }

    void assign(int code, Clause why) {
        given[code >> 1] = why;
        put(code, GIVEN);
    }

    /** Makes an open literal true on the word of a theory, which explains it when asked. */
    public void imply(int code, Theory theory) {
        impliedBy[code >> 1] = theory;
        given[code >> 1] = null;
        put(code, IMPLIED);
    }

    private void put(int code, int why) {
        assert value[code] == 0 : "a variable is assigned once";
        int variable = code >> 1;
        reason[variable] = why;
        value[code] = 1;
        value[code ^ 1] = -1;
        level[variable] = decisionLevel;
        position[variable] = size;
        assigned[size++] = code;
        if (decisionLevel == 0) {
            fix(code);
        }
    }

    private void fix(int code) {
        Clause why = reason(code >> 1);
        given[code >> 1] = why.literals.length == 1 ? why : new Clause(new int[] {code}, shorten(why, code));
        reason[code >> 1] = reason[code >> 1] == IMPLIED ? IMPLIED : GIVEN;
    }

    /** Drops from a clause all literals but the kept one (−1: none), which must be false at level 0. */
    Step shorten(Clause clause, int kept) {
        List<Step> hints = new ArrayList<>();
        for (int code : clause.literals) {
            if (code != kept) {
                hints.add(reason(code >> 1).proof);
            }
        }
        hints.add(clause.proof);
        return kept < 0 ? Step.resolution(hints) : Step.resolution(hints, literal(kept));
    }

    /** The levels that a restart can keep, at least so many: their decisions would come again, as they are the most active. */
    int repeatedLevels(int least) {
        int next = nextOpen();
        if (next < 0) {
            return least;
        }
        activity.insert(next);
        int kept = least;
        while (kept < decisionLevel && activity.score(assigned[levelStarts[kept]] >> 1) > activity.score(next)) {
            kept++;
        }
        return kept;
    }

    /** Takes the most active open variable from the heap; −1 if there is none. */
    int nextOpen() {
        int variable;
        do {
            variable = activity.poll();
        } while (variable >= 0 && value[2 * variable] != 0);
        return variable;
    }

    /** Whether all literals are false but the given one (−1: none), and were so before it was assigned. */
    boolean falsifies(Clause clause, int implied) {
        int end = implied < 0 ? size : position(implied);
        for (int code : clause.literals) {
            if (code != implied && (value[code] >= 0 || position(code) >= end)) {
                return false;
            }
        }
        return true;
    }

    /** Whether every watched clause has a true literal or two open ones. */
    boolean isClosed() {
        return Arrays.stream(watches.clauses)
                .allMatch(clause -> clause == null
                        || Arrays.stream(clause.literals)
                                        .map(code -> value[code] + 1)
                                        .sum()
                                >= 2);
    }

    void backtrack(int toLevel) {
        int start = levelStarts[toLevel];
        for (int at = size - 1; at >= start; at--) {
            int code = assigned[at];
            value[code] = 0;
            value[code ^ 1] = 0;
            lastTrue[code >> 1] = (code & 1) == 0;
            if (decidable[code >> 1]) {
                activity.insert(code >> 1);
            }
        }
        size = start;
        decisionLevel = toLevel;
        propagated = Math.min(propagated, start);
    }

    /** Propagates to a fixed point, or returns a false clause. */
    @Nullable
    Clause propagate() {
        Clause conflict = null;
        long work = 0;
        while (conflict == null && propagated < size) {
            int falsified = assigned[propagated++] ^ 1;
            int[] list = watches.lists[falsified];
            work += 6 + (list[0] >> 1);
            if (list[0] > 1) {
                conflict = visit(falsified, list);
            }
        }
        Work.spend(work);
        return conflict;
    }

    private @Nullable Clause visit(int falsified, int[] list) {
        byte[] values = value;
        int end = list[0];
        int kept = 1;
        next:
        for (int at = 1; at < end; ) {
            int id = list[at++];
            int other = list[at++];
            if (values[other] <= 0 && id >= 0) {
                int[] codes = watches.literals[id];
                other = codes[0] ^ codes[1] ^ falsified;
                if (values[other] <= 0) {
                    codes[0] = other;
                    for (int k = 2; k < codes.length; k++) {
                        int candidate = codes[k];
                        if (values[candidate] >= 0) {
                            codes[1] = candidate;
                            codes[k] = falsified;
                            watches.add(candidate, id, other);
                            continue next;
                        }
                    }
                    codes[1] = falsified;
                }
            }
            list[kept++] = id;
            list[kept++] = other;
            if (values[other] == 0) {
                put(other, id < 0 ? ~id : id);
            } else if (values[other] < 0) {
                System.arraycopy(list, at, list, kept, end - at);
                list[0] = kept + end - at;
                return watches.clauses[id < 0 ? ~id : id];
            }
        }
        list[0] = kept;
        return null;
    }
}
