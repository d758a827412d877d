package org.calcert.solver.programs.cli;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;
import org.jspecify.annotations.Nullable;

/** Has the checker confirm a run. Its verdicts are printed as comments, so the output remains SMT-LIB. */
final class Verification {
    private Verification() {}

    /** Without a timeout the checker's own limit on work holds. */
    static Result check(Path script, Path certificate, boolean allowSkipped, @Nullable Duration timeout) {
        if (allowSkipped) {
            return Checker.checkAllowingSkipped(script, certificate, timeout);
        }
        return timeout == null ? Checker.check(script, certificate) : Checker.check(script, certificate, timeout);
    }

    static Exit run(File script, File certificate, boolean allowSkipped, Console console) throws Refusal {
        Result result = check(script.toPath(), certificate.toPath(), allowSkipped, null);
        StringBuilder comments = new StringBuilder();
        for (Verdict verdict : result.verdicts()) {
            comments.append("; ").append(verdict).append('\n');
        }
        if (result.status() != Status.VERIFIED) {
            String message = result.message().replace('\n', ' ').replace('\r', ' ');
            comments.append("; not verified: ").append(message).append('\n');
        }
        console.print(comments.toString());
        return switch (result.status()) {
            case VERIFIED -> Exit.SUCCESS;
            case INCOMPLETE -> Exit.UNVERIFIED;
            case UNREADABLE -> Exit.UNUSABLE;
            case REJECTED -> Exit.DEFECT;
        };
    }
}
