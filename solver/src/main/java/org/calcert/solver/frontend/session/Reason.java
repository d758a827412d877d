package org.calcert.solver.frontend.session;

import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Cancellation;

/** Why a query has no answer. */
public enum Reason {
    TIMEOUT("timeout"),
    CANCELLED("cancelled"),
    INTERRUPTED("interrupted"),
    OUT_OF_MEMORY("memout"),
    OUT_OF_WORK("resourceout"),
    INCOMPLETE("incomplete");

    private final String word;

    Reason(String word) {
        this.word = word;
    }

    /** The SMT-LIB reply's word. */
    public String word() {
        return word;
    }

    Outcome outcome() {
        return new Outcome.Unknown(word);
    }

    public static Reason of(Cancellation.Cause cause) {
        return cause == Cancellation.Cause.TIMEOUT
                ? TIMEOUT
                : cause == Cancellation.Cause.CANCELLED ? CANCELLED : INTERRUPTED;
    }

    public static Reason of(Outcome.Unknown unknown) {
        for (Reason reason : values()) {
            if (reason.word.equals(unknown.reason())) {
                return reason;
            }
        }
        return INCOMPLETE;
    }
}
