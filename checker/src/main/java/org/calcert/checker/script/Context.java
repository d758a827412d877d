package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.formula.Formulas;
import org.jspecify.annotations.Nullable;

/** The assertion stack with its names, from the start of a script or a {@code reset}. */
final class Context {
    /** No name has a bar, so this prefix keeps the names of sorts apart from the others. */
    static final String SORT = "|";

    /** Under this prefix and a name, as a {@link Meaning.Foreign}, is the place where declaring it was skipped. */
    static final String SKIPPED = "|skipped|";

    /** The state to go back to when the stack is popped to this depth, or into the levels just above it. */
    private record Level(
            BigInteger depth,
            int names,
            @Nullable Asserted top,
            @Nullable String unread,
            @Nullable String tooLarge) {}

    boolean global;

    /** Whether a declaration was ever skipped, so that it pays to look. */
    boolean contested;

    /** The note on the first skipped command that might be an active assertion. */
    @Nullable
    String unread;

    /** The same for the assertions past a limit, which the solver may have read. */
    @Nullable
    String tooLarge;

    /** The note on the first skipped command that might have removed assertions or changed scopes. */
    @Nullable
    String lost;

    /** A name is never shadowed, so leaving a scope only removes. */
    private final Map<String, Meaning> names = new HashMap<>();

    private final List<String> scoped = new ArrayList<>();
    private final Deque<Level> levels = new ArrayDeque<>();
    private final Map<Integer, Asserted> earliest = new HashMap<>();
    private BigInteger depth = BigInteger.ZERO;
    private @Nullable Asserted top;

    Context() {
        names.put("true", new Value.Truth(Formulas.TRUE));
        names.put("false", new Value.Truth(Formulas.FALSE));
        names.put(SORT + "Real", new Meaning.Alias(0, Sort.REAL, -1));
        names.put(SORT + "Bool", new Meaning.Alias(0, Sort.BOOL, -1));
        names.put(SORT + "Int", new Meaning.Alias(0, Sort.INT, -1));
    }

    @Nullable
    Meaning get(String name) {
        return names.get(name);
    }

    boolean isFree(String name) {
        return !names.containsKey(name) && !Operators.STANDARD.contains(name);
    }

    void requireFree(String name) {
        if (!isFree(name)) {
            throw Fault.of(Text.quote(name.replace(SORT, "")) + " is already declared");
        }
    }

    /** Gives a meaning to a name that has none. A global name outlives every scope. */
    void define(String name, Meaning meaning) {
        if (names.putIfAbsent(name, meaning) == null && !global) {
            scoped.add(name);
        }
    }

    void contest(String name, String place) {
        contested = true;
        define(SKIPPED + name, new Meaning.Foreign(Fault.of(place)));
    }

    @Nullable
    Asserted top() {
        return top;
    }

    @Nullable
    Asserted find(int literal) {
        return earliest.get(literal);
    }

    void add(int literal, Asserted.Origin origin) {
        top = new Asserted(literal, origin, top);
        earliest.putIfAbsent(literal, top);
    }

    void retractTo(@Nullable Asserted kept) {
        for (; top != null && top != kept; top = top.below()) {
            top.active = false;
            earliest.remove(top.literal(), top);
        }
    }

    void push(BigInteger count) {
        if (count.signum() > 0) {
            levels.push(new Level(depth, scoped.size(), top, unread, tooLarge));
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
        restore(new Level(BigInteger.ZERO, 0, null, null, null));
    }

    private void restore(Level level) {
        depth = level.depth;
        unread = level.unread;
        tooLarge = level.tooLarge;
        while (scoped.size() > level.names) {
            names.remove(scoped.remove(scoped.size() - 1));
        }
        retractTo(level.top);
    }
}
