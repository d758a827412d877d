package org.calcert.checker.script;

/** Why a command is skipped. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final String why;

    /** False if the command may well have a meaning, but not in this logic or not within the limits. */
    final boolean faulty;

    /** Whether the solver may have read the command all the same. */
    final boolean doubtful;

    private Fault(String why, boolean faulty, boolean doubtful) {
        super(why, null, false, false);
        this.doubtful = doubtful;
        this.why = why;
        this.faulty = faulty;
    }

    public static Fault of(String why) {
        return new Fault(why, true, false);
    }

    public static Fault outside(String what) {
        return new Fault(what + " is outside the logic", false, false);
    }

    static Fault doubtful(String why) {
        return new Fault(why, false, true);
    }

    public static void require(boolean condition, String why) {
        if (!condition) {
            throw of(why);
        }
    }
}
