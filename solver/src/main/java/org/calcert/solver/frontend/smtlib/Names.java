package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One name space, whose names last as long as the level of the assertion stack at which they were given. */
final class Names<T> {
    /** The level of a name that outlasts {@code pop} and {@code reset-assertions}. */
    static final int GLOBAL = -1;

    private record Given(String name, int level) {}

    private final Map<String, T> meanings = new LinkedHashMap<>();
    private final List<Given> scoped = new ArrayList<>();

    @Nullable
    T get(String name) {
        return meanings.get(name);
    }

    /** Does nothing if the name has a meaning. */
    void add(String name, T meaning, int level) {
        if (meanings.putIfAbsent(name, meaning) == null && level != GLOBAL) {
            scoped.add(new Given(name, level));
        }
    }

    void dropAbove(int level) {
        while (!scoped.isEmpty() && scoped.get(scoped.size() - 1).level > level) {
            meanings.remove(scoped.remove(scoped.size() - 1).name);
        }
    }

    /** In the order in which they were given. */
    Map<String, T> all() {
        return meanings;
    }
}
