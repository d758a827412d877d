package org.calcert.checker;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate against an SMT-LIB script. No input makes these methods throw: every fault is a {@link Result}.
 * Calls share no state. Each works on a thread of its own, which a timeout or an interrupt of the caller stops.
 *
 * <p>Without a timeout, the work is bounded by the size of the input; a timeout takes the place of that bound. An
 * {@link Error} on that thread, other than a lack of memory or stack, is thrown to the caller.
 */
public final class Checker {
    private Checker() {}

    /** Checks two files. */
    public static Result check(Path script, Path certificate) {
        return new Job(null, false, null).check(script, certificate);
    }

    /** Checks two files, for at most the given time. */
    public static Result check(Path script, Path certificate, Duration timeout) {
        return new Job(timeout, false, null).check(script, certificate);
    }

    /** Checks the text of a script and of a certificate. */
    public static Result check(String script, String certificate) {
        return new Job(null, false, null).check(script, certificate);
    }

    /** Checks the text of a script and of a certificate, for at most the given time. */
    public static Result check(String script, String certificate, Duration timeout) {
        return new Job(timeout, false, null).check(script, certificate);
    }

    /**
     * Checks two files, taking the script for the log of a dialogue: a faulty command counts as never sent. The verdicts
     * are then about the other commands alone, and {@link Result#notes} lists those left out.
     */
    public static Result checkAllowingSkipped(Path script, Path certificate, @Nullable Duration timeout) {
        return new Job(timeout, true, null).check(script, certificate);
    }

    /** Like {@link #checkAllowingSkipped(Path, Path, Duration)}, for the text of a script and of a certificate. */
    public static Result checkAllowingSkipped(String script, String certificate, @Nullable Duration timeout) {
        return new Job(timeout, true, null).check(script, certificate);
    }
}
