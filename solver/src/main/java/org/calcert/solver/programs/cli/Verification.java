package org.calcert.solver.programs.cli;

import java.io.File;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;

/** Has the checker confirm a run. Its verdicts are printed as comments, so the output remains SMT-LIB. */
final class Verification {
    private Verification() {}

    static Exit run(File script, File certificate, Console console) throws Refusal {
        Result result = Checker.check(script.toPath(), certificate.toPath());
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
