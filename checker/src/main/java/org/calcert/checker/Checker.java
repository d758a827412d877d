package org.calcert.checker;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Checks a certificate against an SMT-LIB script. No input makes these methods throw: every fault is a {@link Result}.
 * Calls share no state. Each works on a thread of its own, which a timeout or an interrupt of the caller stops.
 *
 * <p>Without a timeout, the work is bounded by the size of the input; a timeout takes the place of that bound.
 */
public final class Checker {
    private Checker() {}

    /** Checks two files. */
    public static Result check(Path script, Path certificate) {
        return Job.check(new Input.Paths(script, certificate), null, null);
    }

    /** Checks two files, for at most the given time. */
    public static Result check(Path script, Path certificate, Duration timeout) {
        return Job.check(new Input.Paths(script, certificate), timeout, null);
    }

    /** Checks the text of a script and of a certificate. */
    public static Result check(String script, String certificate) {
        return Job.check(new Input.Strings(script, certificate), null, null);
    }

    /** Checks the text of a script and of a certificate, for at most the given time. */
    public static Result check(String script, String certificate, Duration timeout) {
        return Job.check(new Input.Strings(script, certificate), timeout, null);
    }
}
