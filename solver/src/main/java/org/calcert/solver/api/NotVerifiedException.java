package org.calcert.solver.api;

/** The checker did not confirm some evidence. The message says why. */
public final class NotVerifiedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Evidence evidence;
    private final boolean rejected;

    NotVerifiedException(String message, Evidence evidence, boolean rejected) {
        super((rejected ? "rejected: " : "not verified: ") + message);
        this.evidence = evidence;
        this.rejected = rejected;
    }

    /** What was checked. */
    public Evidence evidence() {
        return evidence;
    }

    /** Whether the certificate breaks a rule. Otherwise it is unreadable or incomplete, or the checker was stopped. */
    public boolean isRejected() {
        return rejected;
    }
}
