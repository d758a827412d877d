package org.calcert.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of checking a certificate. A verified verdict stands whatever the status is.
 *
 * @param status how the check ended
 * @param verdicts one for each query in order, up to a rejection, a limit or unreadable text
 * @param rejection present exactly if the status is {@link Status#REJECTED}
 * @param message why the status is not {@link Status#VERIFIED}; empty if it is
 * @param notes the script's commands that were skipped, each with its place and cause
 * @param derived one for each deriving command in order, if the certificate covers those, and as far as the verdicts go
 */
public record Result(
        Status status,
        List<Verdict> verdicts,
        @Nullable Rejection rejection,
        String message,
        List<String> notes,
        List<DerivedResult> derived) {
    /** A result without derived formulas. */
    public Result(
            Status status, List<Verdict> verdicts, @Nullable Rejection rejection, String message, List<String> notes) {
        this(status, verdicts, rejection, message, notes, List.of());
    }
}
