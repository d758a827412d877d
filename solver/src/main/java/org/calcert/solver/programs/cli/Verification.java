package org.calcert.solver.programs.cli;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.calcert.checker.Checker;
import org.calcert.checker.DerivedResult;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;
import org.jspecify.annotations.Nullable;

/** Has the checker confirm a run. Its verdicts are printed as comments, so the output remains SMT-LIB. */
final class Verification {
    private static final String NO_QUERY = "the script has no check-sat";

    private final File script;
    private final boolean allowSkipped;
    private final StringBuilder comments = new StringBuilder();

    Verification(File script, boolean allowSkipped) {
        this.script = script;
        this.allowSkipped = allowSkipped;
    }

    /** Without a timeout the checker's own limit on work holds. */
    static Result check(Path script, Path certificate, boolean allowSkipped, @Nullable Duration timeout) {
        if (allowSkipped) {
            return Checker.checkAllowingSkipped(script, certificate, timeout);
        }
        return timeout == null ? Checker.check(script, certificate) : Checker.check(script, certificate, timeout);
    }

    /**
     * The verdicts on the queries come first, and then those on the derived formulas.
     *
     * @param ofResults the certificate of the deriving commands, if they have one apart from the queries
     * @param printed how many of those commands got a result
     */
    Exit run(File certificate, @Nullable File ofResults, int printed, Console console) throws Refusal {
        Result result = check(script.toPath(), certificate.toPath(), allowSkipped, null);
        for (Verdict verdict : result.verdicts()) {
            comments.append("; ").append(verdict).append('\n');
        }
        // A script that only derives formulas has no query, and lacks none.
        Exit exit = result.message().equals(NO_QUERY) && printed > 0 ? Exit.SUCCESS : judge(result);
        if (ofResults == null) {
            confirm(result);
        } else if (printed > 0) {
            Result apart = check(script.toPath(), ofResults.toPath(), allowSkipped, null);
            // That check is incomplete in any case if there are queries.
            exit = confirm(apart) == printed ? exit : exit.orWorse(shortfall(apart));
        }
        console.print(comments.toString());
        return exit;
    }

    /** Lists the derived formulas that were verified, and returns their number. */
    private int confirm(Result result) {
        int confirmed = 0;
        for (DerivedResult verdict : result.derived()) {
            if (verdict.isVerified()) {
                comments.append("; verified ").append(subject(verdict)).append('\n');
                confirmed++;
            }
        }
        return confirmed;
    }

    private Exit shortfall(Result result) {
        List<DerivedResult> blocked = result.derived().stream()
                .filter(verdict -> !verdict.isVerified())
                .toList();
        blocked.forEach(verdict -> notVerified(subject(verdict) + ": " + verdict.blocker()));
        return blocked.isEmpty() || result.status() != Status.INCOMPLETE
                ? judge(result).orWorse(Exit.UNVERIFIED)
                : Exit.UNVERIFIED;
    }

    private static String subject(DerivedResult verdict) {
        return verdict.command() + " on line " + verdict.line();
    }

    private void notVerified(String why) {
        comments.append("; not verified: ")
                .append(why.replace('\n', ' ').replace('\r', ' '))
                .append('\n');
    }

    private Exit judge(Result result) {
        if (result.status() != Status.VERIFIED) {
            notVerified(result.message());
        }
        return switch (result.status()) {
            case VERIFIED -> Exit.SUCCESS;
            case INCOMPLETE -> Exit.UNVERIFIED;
            case UNREADABLE -> Exit.UNUSABLE;
            case REJECTED -> Exit.DEFECT;
        };
    }
}
