package org.calcert.checker;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.jspecify.annotations.Nullable;

/**
 * The options {@code --parts} and {@code --rules}: which parts the checks of one command may use, and what they did use.
 */
final class Trust {
    private final @Nullable Set<String> allowed;
    private final boolean listed;

    /** The rules that were used, by part. */
    private final Map<String, Set<String>> used = new HashMap<>();

    /**
     * Takes the two options' values.
     *
     * @param parts names with commas between them, or null for all parts
     * @throws IllegalArgumentException if one is no part's name
     */
    Trust(@Nullable String parts, boolean listed) {
        this.allowed =
                parts == null ? null : new HashSet<>(List.of(parts.strip().split("\\s*,\\s*", -1)));
        this.listed = listed;
        for (String name : allowed == null ? Set.<String>of() : allowed) {
            if (!names().contains(name)) {
                throw new IllegalArgumentException(
                        "there is no part " + Text.quote(name) + "; the parts are " + String.join(", ", names()));
            }
        }
    }

    static List<String> names() {
        return new PartTable(null).names();
    }

    /** The table for one check. */
    PartTable table() {
        return new PartTable(allowed);
    }

    /** Takes note of a check that has ended. Returns what its line in a batch says of that. */
    synchronized String add(PartTable table) {
        if (!listed) {
            return "";
        }
        Map<String, List<String>> own = table.used();
        own.forEach((part, rules) ->
                used.computeIfAbsent(part, key -> new TreeSet<>()).addAll(rules));
        return "; parts: " + String.join(",", own.keySet());
    }

    /** Prints a line for each part that some check has used, if that was asked for. */
    synchronized void print(PrintStream out) {
        for (String part : listed ? names() : List.<String>of()) {
            Set<String> rules = used.get(part);
            if (rules != null) {
                out.println("part " + part + (rules.isEmpty() ? "" : ": " + String.join(", ", rules)));
            }
        }
    }
}
