package org.calcert.solver.api;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.calcert.solver.frontend.smtlib.Fault;
import org.calcert.solver.frontend.term.Limits;

/** Turns bad input into the {@link IllegalArgumentException} that the API promises. */
final class BadInput {
    private BadInput() {}

    static <T> T refused(Supplier<T> task) {
        try {
            return task.get();
        } catch (Fault | Limits.Exceeded refused) {
            throw new IllegalArgumentException(refused.getMessage());
        }
    }

    /** Only a name that a script can spell may enter the evidence. */
    static String writable(String name) {
        if (!isWritable(name)) {
            throw new IllegalArgumentException("a name must be Unicode text without |, \\ or carriage return: " + name);
        }
        return name;
    }

    static boolean isWritable(String name) {
        return name.chars().noneMatch(c -> c == '|' || c == '\\' || c == '\r')
                && StandardCharsets.UTF_8.newEncoder().canEncode(name);
    }
}
