package org.calcert.solver.frontend.derivation;

import org.calcert.solver.frontend.session.Reason;

/** A derivation or its evidence was stopped before its end. */
public final class Unfinished extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    Unfinished(String what, Reason reason) {
        super(what + " is not ready: " + reason.word(), null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
