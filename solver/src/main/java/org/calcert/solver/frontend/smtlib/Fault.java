package org.calcert.solver.frontend.smtlib;

import org.calcert.solver.frontend.term.Limits;

/** Why a command cannot be carried out. The message starts with the place. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long place;
    private final String cause;
    private final boolean unsupported;

    Fault(long place, String cause, boolean unsupported) {
        this(place, "", cause, unsupported);
    }

    private Fault(long place, String subject, String cause, boolean unsupported) {
        super("line " + (place >>> 32) + " column " + (int) place + ": " + subject + cause, null, false, false);
        this.place = place;
        this.cause = cause;
        this.unsupported = unsupported;
    }

    static Fault outside(long place, String feature) {
        return new Fault(place, feature + " is outside the logic", true);
    }

    static Fault past(long place, Limits.Exceeded limit) {
        return new Fault(place, String.valueOf(limit.getMessage()), true);
    }

    /** This fault, met through a name. The cause stays the same, so a chain of definitions does not lengthen it. */
    Fault about(String name) {
        return new Fault(place, name + " cannot be used: ", cause, unsupported);
    }

    /** The message without its place and subject. */
    String cause() {
        return cause;
    }

    boolean isPastLimit() {
        return cause.startsWith(Limits.Exceeded.PREFIX);
    }

    /** Whether the command may well have a meaning, but is outside the logic or past a limit. */
    boolean isUnsupported() {
        return unsupported;
    }
}
