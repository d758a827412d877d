package org.calcert.solver.programs.batch;

import java.util.Locale;

/** What became of one script. */
public enum Verdict {
    /** Every query has an answer that the checker confirmed. */
    VERIFIED,
    /** A query has no answer, for lack of time or memory. */
    UNKNOWN,
    /** The checker cannot vouch for the script: it skipped a command, found ambiguous text or met a limit. */
    UNCHECKED,
    /** The script is unreadable, has no query or has a faulty command that blocks no verdict, or a write failed. */
    ERROR,
    /** The checker rejected the certificate. */
    REJECTED,
    /** An internal error, or the worker died. */
    CRASHED;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A failure may lie with the machine, such as a full disk or a killed process, so a rerun tries again. */
    boolean isFailure() {
        return this == ERROR || this == REJECTED || this == CRASHED;
    }
}
