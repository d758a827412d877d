package org.calcert.examples;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.Assertion;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;

/** An audit of someone else's answers. It needs the checker module alone, and trusts nothing of the solver. */
public final class Audit {
    /** Whether every query has a verified answer, and what each rests on. */
    public record Findings(boolean passed, List<String> lines) {}

    private Audit() {}

    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("usage: Audit SCRIPT CERTIFICATE");
            System.exit(2);
        }
        Findings findings = audit(Path.of(args[0]), Path.of(args[1]));
        findings.lines().forEach(System.out::println);
        System.exit(findings.passed() ? 0 : 1);
    }

    public static Findings audit(Path script, Path certificate) {
        Result result = Checker.check(script, certificate, Duration.ofMinutes(10));
        List<String> lines = new ArrayList<>();
        for (Verdict verdict : result.verdicts()) {
            lines.add("query " + verdict.query() + ": " + verdict);
            for (Assertion used : verdict.core()) {
                lines.add("  rests on line " + used.line() + ": " + (used.name() == null ? used.text() : used.name()));
            }
        }
        // A skipped command may be an assertion that the script's author believed was made.
        result.notes().forEach(note -> lines.add("skipped: " + note));
        boolean passed = result.status() == Status.VERIFIED && result.notes().isEmpty();
        lines.add(passed ? "audit passed" : ("audit failed " + result.message()).strip());
        return new Findings(passed, lines);
    }
}
