package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.calcert.checker.Checker;
import org.calcert.checker.Verdict;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Result;

/** Asks the checker, for tests. */
public final class Checks {
    private Checks() {}

    static List<String> verdicts(String script, String certificate) {
        return Checker.check(script, certificate).verdicts().stream()
                .map(Verdict::toString)
                .toList();
    }

    public static void assertVerified(Result result) {
        Evidence evidence = result.evidence();
        var checked = Checker.check(evidence.script(), evidence.certificate());
        String story = checked.message() + "\n" + evidence.script();
        assertEquals("[verified " + result + "]", checked.verdicts().toString(), story);
        assertEquals(List.of(), checked.notes(), story);
    }
}
