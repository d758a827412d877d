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
    private static final String NO_QUERY = "the script has no check-sat";

    private Verification() {}

    /** Without a timeout the checker's own limit on work holds. */
    static Result check(Path script, Path certificate, boolean allowSkipped, @Nullable Duration timeout) {
        if (allowSkipped) {
            return Checker.checkAllowingSkipped(script, certificate, timeout);
        }
        return timeout == null ? Checker.check(script, certificate) : Checker.check(script, certificate, timeout);
    }

    static Exit run(File script, File certificate, Dossier dossier, boolean allowSkipped, Console console)
            throws Refusal {
        Result result = check(script.toPath(), certificate.toPath(), allowSkipped, null);
        StringBuilder comments = new StringBuilder();
        for (Verdict verdict : result.verdicts()) {
            comments.append("; ").append(verdict).append('\n');
        }
        // A script that only derives formulas has no query, and lacks none.
        boolean onlyDerives =
                result.message().equals(NO_QUERY) && !dossier.entries().isEmpty();
        Exit exit = onlyDerives ? Exit.SUCCESS : judge(result, "", comments);
        for (Dossier.Entry entry : dossier.entries()) {
            exit = exit.orWorse(verify(entry, comments));
        }
        console.print(comments.toString());
        return exit;
    }

    private static Exit verify(Dossier.Entry entry, StringBuilder comments) {
        Result result =
                Checker.check(entry.script().toPath(), entry.certificate().toPath());
        String what = entry.command() + " on line " + entry.line();
        if (result.verdicts().stream().anyMatch(verdict -> verdict.outcome() == Verdict.Outcome.SAT)) {
            comments.append("; not verified: ").append(what).append(": the result is wrong\n");
            return Exit.DEFECT;
        } else if (result.status() == Status.VERIFIED) {
            comments.append("; verified ").append(what).append('\n');
        }
        return judge(result, what + ": ", comments);
    }

    private static Exit judge(Result result, String subject, StringBuilder comments) {
        if (result.status() != Status.VERIFIED) {
            String message = result.message().replace('\n', ' ').replace('\r', ' ');
            comments.append("; not verified: ").append(subject).append(message).append('\n');
        }
        return switch (result.status()) {
            case VERIFIED -> Exit.SUCCESS;
            case INCOMPLETE -> Exit.UNVERIFIED;
            case UNREADABLE -> Exit.UNUSABLE;
            case REJECTED -> Exit.DEFECT;
        };
    }
}
