package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.calcert.checker.formula.Formulas;
import org.jspecify.annotations.Nullable;

/** The assertion stack with its names, from the start of a script or a {@code reset}. */
final class Context {
    /**
     * A sort name of some arity.
     *
     * @param parameter the argument that it stands for, or -1 if it stands for {@code sort}
     */
    record Alias(int arity, Sort sort, int parameter) {}

    /** The state to go back to when the stack is popped to this depth, or into the levels just above it. */
    private record Level(
            BigInteger depth,
            int names,
            int sorts,
            @Nullable Asserted top) {}

    final Table<Meaning> names = new Table<>();
    final Table<Alias> sorts = new Table<>();
    boolean global;

    private final Deque<Level> levels = new ArrayDeque<>();
    private final Map<Integer, Asserted> earliest = new HashMap<>();
    private BigInteger depth = BigInteger.ZERO;
    private @Nullable Asserted top;

    Context() {
        names.put("true", new Value.Truth(Formulas.TRUE), true);
        names.put("false", new Value.Truth(Formulas.FALSE), true);
        sorts.put("Real", new Alias(0, Sort.REAL, -1), true);
        sorts.put("Bool", new Alias(0, Sort.BOOL, -1), true);
        sorts.put("Int", new Alias(0, Sort.OTHER, -1), true);
    }

    boolean isFree(String name) {
        return names.get(name) == null && !Operators.has(name);
    }

    void requireFree(String name) {
        if (!isFree(name)) {
            throw Fault.of(Text.quote(name) + " is already declared");
        }
    }

    void define(String name, Meaning meaning) {
        names.put(name, meaning, global);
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
            levels.push(new Level(depth, names.mark(), sorts.mark(), top));
            depth = depth.add(count);
        }
    }

    void pop(BigInteger count) {
        Fault.require(count.compareTo(depth) <= 0, "more levels popped than pushed");
        BigInteger goal = depth.subtract(count);
        while (depth.compareTo(goal) > 0) {
            Level level = levels.pop();
            restore(level);
        }
        push(goal.subtract(depth));
    }

    void resetAssertions() {
        levels.clear();
        restore(new Level(BigInteger.ZERO, 0, 0, null));
    }

    private void restore(Level level) {
        depth = level.depth;
        names.rewind(level.names);
        sorts.rewind(level.sorts);
        retractTo(level.top);
    }
}
