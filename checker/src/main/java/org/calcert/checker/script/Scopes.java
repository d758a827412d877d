package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.jspecify.annotations.Nullable;

/** The assertion stack with its names, from the start of a script or a {@code reset}. */
public final class Scopes {
    /** No name has a bar, so this prefix keeps the names of sorts apart from the others. */
    static final String SORT = "|";

    /** The state to go back to when the stack is popped to this depth, or into the levels just above it. */
    private record Level(
            BigInteger depth, int changes, @Nullable Asserted top) {}

    /** The last active assertion or assumption. */
    public @Nullable Asserted top;

    /** The note on the first skipped command that might have removed assertions or changed scopes. */
    public @Nullable String lost;

    /** The note on the first skipped command that might be an active assertion. */
    public @Nullable String unread;

    /** The same for the assertions past a limit, which the solver may have read. */
    public @Nullable String tooLarge;

    public final Objectives objectives = new Objectives();

    boolean global;

    /** Whether Z3 may keep the names of a popped level. Once true it stays so, as there a reset keeps the option. */
    boolean globalForZ3;

    /** The names that have left their scope here, but not for Z3. */
    final Set<String> lingering = new HashSet<>();

    /** For a name, the place where declaring it was skipped. */
    final Map<String, String> contested = new HashMap<>();

    /** The first version of the format that reads a name's present definition, unless that is 1. */
    final Map<String, Integer> versions = new HashMap<>();

    /** A name is never shadowed, so leaving a scope only removes. */
    final Map<String, Meaning> names = new HashMap<>(Map.of(
            "true", new Value.Truth(Formulas.TRUE),
            "false", new Value.Truth(Formulas.FALSE)));

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Deque<Level> levels = new ArrayDeque<>();
    private final Map<Integer, Asserted> earliest = new HashMap<>();
    private BigInteger depth = BigInteger.ZERO;
    private boolean resetting;

    Scopes() {
        names.put(SORT + "Real", new Meaning.Alias(0, Sort.REAL, -1));
        names.put(SORT + "Bool", new Meaning.Alias(0, Sort.BOOL, -1));
        names.put(SORT + "Int", new Meaning.Alias(0, Sort.INT, -1));
    }

    boolean isFree(String name) {
        return !names.containsKey(name) && !Operators.STANDARD.contains(name);
    }

    void requireFree(String name) {
        if (!isFree(name)) {
            throw Fault.of(Text.quote(name.replace(SORT, "")) + " is already declared");
        }
    }

    /** Gives a meaning to a free name. A global name outlives every scope. */
    void define(String name, Meaning meaning, int version) {
        names.put(name, meaning);
        if (version > 1) {
            versions.put(name, version);
        }
        if (!global) {
            undo.push(() -> {
                names.remove(name);
                versions.remove(name);
                linger(name);
            });
        }
    }

    void contest(String name, String place) {
        if (contested.putIfAbsent(name, place) == null && !global) {
            undo.push(() -> {
                contested.remove(name);
                linger(name);
            });
        }
    }

    private void linger(String name) {
        if (globalForZ3 || resetting) {
            lingering.add(name);
        }
    }

    void whenPopped(Runnable action) {
        undo.push(action);
    }

    /** Blocks every {@code sat} until the present level is popped. */
    void blockSat(String why) {
        if (unread == null) {
            unread = why;
            undo.push(() -> unread = null);
        }
    }

    void skipAssertion(String note, boolean limit) {
        blockSat(note + ", and it might have added an assertion");
        if (tooLarge == null && limit) {
            tooLarge = note;
            undo.push(() -> tooLarge = null);
        }
    }

    /** The earliest active assertion or assumption of this literal. */
    public @Nullable Asserted find(int literal) {
        return earliest.get(literal);
    }

    void add(int literal, Asserted.Origin origin) {
        top = new Asserted(literal, origin, top);
        earliest.putIfAbsent(literal, top);
    }

    void retractTo(@Nullable Asserted kept) {
        for (; top != null && top != kept; top = top.below) {
            top.active = false;
            earliest.remove(top.literal, top);
        }
    }

    void push(BigInteger count) {
        if (count.signum() > 0) {
            levels.push(new Level(depth, undo.size(), top));
            depth = depth.add(count);
        }
    }

    void pop(BigInteger count) {
        Fault.require(count.compareTo(depth) <= 0, "more levels popped than pushed");
        BigInteger goal = depth.subtract(count);
        while (depth.compareTo(goal) > 0) {
            restore(levels.pop());
        }
        push(goal.subtract(depth));
    }

    void resetAssertions() {
        levels.clear();
        resetting = true;
        restore(new Level(BigInteger.ZERO, 0, null));
        resetting = false;
    }

    private void restore(Level level) {
        depth = level.depth;
        while (undo.size() > level.changes) {
            undo.pop().run();
        }
        retractTo(level.top);
    }
}
