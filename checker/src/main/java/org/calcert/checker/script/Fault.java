package org.calcert.checker.script;

/** Why a command is skipped. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    enum Kind {
        FAULTY,
        /** The command may well have a meaning, but not in this logic. */
        OUTSIDE,
        LIMIT
    }

    final String why;
    final Kind kind;

    Fault(String why, Kind kind) {
        super(why, null, false, false);
        this.why = why;
        this.kind = kind;
    }

    static Fault of(String why) {
        return new Fault(why, Kind.FAULTY);
    }

    static Fault outside(String what) {
        return new Fault(what + " is outside the logic", Kind.OUTSIDE);
    }

    static void require(boolean condition, String why) {
        if (!condition) {
            throw of(why);
        }
    }

    boolean isFaulty() {
        return kind == Kind.FAULTY;
    }
}
