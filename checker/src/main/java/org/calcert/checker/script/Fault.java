package org.calcert.checker.script;

import org.calcert.checker.limit.LimitExceeded;
import org.jspecify.annotations.Nullable;

/** Why a command is skipped. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String why;

    /** False if the command may well have a meaning, but not in this logic or not within the limits. */
    final boolean faulty;

    Fault(String why, boolean faulty, @Nullable LimitExceeded limit) {
        super(why, limit, false, false);
        this.why = why;
        this.faulty = faulty;
    }

    static Fault of(String why) {
        return new Fault(why, true, null);
    }

    static Fault outside(String what) {
        return new Fault(what + " is outside the logic", false, null);
    }

    static void require(boolean condition, String why) {
        if (!condition) {
            throw of(why);
        }
    }
}
