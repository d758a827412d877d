package org.calcert.checker.script;

/** Why a command is skipped. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the command may well have a meaning, but not in this logic. */
    final boolean outside;

    private Fault(String message, boolean outside) {
        super(message, null, false, false);
        this.outside = outside;
    }

    static Fault of(String message) {
        return new Fault(message, false);
    }

    static Fault outside(String what) {
        return new Fault(what + " is outside the logic", true);
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw of(message);
        }
    }
}
