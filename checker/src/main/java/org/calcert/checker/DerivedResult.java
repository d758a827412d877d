package org.calcert.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was established about one deriving command, such as {@code get-qe} or {@code get-interpolants}.
 *
 * @param command the command's name
 * @param line the line on which it starts, from 1
 * @param formulas its results as SMT-LIB terms, which are verified; empty if there is a blocker
 * @param blocker why there is no verified result
 */
public record DerivedResult(
        String command,
        int line,
        List<String> formulas,
        @Nullable String blocker) {
    /** Whether the command has a result that was verified. */
    public boolean isVerified() {
        return blocker == null;
    }

    /** The line that {@code calcert-check} prints. A quoted name may hold a line end, which is shown as {@code ?}. */
    @Override
    public String toString() {
        String subject = command + " on line " + line;
        return isVerified()
                ? "verified " + subject + ": " + String.join(" ", formulas).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?")
                : "unanswered " + subject;
    }
}
