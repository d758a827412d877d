package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names in nested scopes. A name is never shadowed, so leaving a scope only removes. */
final class Table<T> {
    private final Map<String, T> meanings = new HashMap<>();
    private final List<String> scoped = new ArrayList<>();

    @Nullable
    T get(String name) {
        return meanings.get(name);
    }

    /** A global name outlives every scope. */
    void put(String name, T meaning, boolean global) {
        meanings.put(name, meaning);
        if (!global) {
            scoped.add(name);
        }
    }

    int mark() {
        return scoped.size();
    }

    void rewind(int mark) {
        while (scoped.size() > mark) {
            meanings.remove(scoped.remove(scoped.size() - 1));
        }
    }
}
