package org.calcert.checker;

/** How a check ended. */
public enum Status {
    /** The script has a query, and each has a verified answer. */
    VERIFIED(0),
    /** The certificate breaks a rule. */
    REJECTED(1),
    /** A file is missing, or is not what it should be. */
    UNREADABLE(2),
    /** Nothing is wrong, but a query is unanswered or blocked, the certificate is cut off, or a limit was reached. */
    INCOMPLETE(3);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    /** What {@code calcert-check} exits with. */
    public int exitCode() {
        return exitCode;
    }
}
