package org.calcert.solver.programs.report;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the checker found. These records repeat its result, since only the command line may depend on the checker.
 *
 * @param status {@code verified}, {@code rejected}, {@code unreadable} or {@code incomplete}
 * @param notes the script's commands that were skipped
 */
public record Findings(
        String status,
        String message,
        List<Verdict> verdicts,
        @Nullable Rejection rejection,
        List<String> notes) {
    /**
     * One query's verdict.
     *
     * @param outcome {@code sat}, {@code unsat}, {@code unanswered} or {@code rejected}
     * @param blocker what in the script keeps the query unanswered, if anything does
     * @param faulty whether the query is faulty, and so has no entry in the certificate
     * @param optima what is verified of its objectives, in words; null if nothing is
     * @param core asked for only while the page has room, since each can be as long as the script
     */
    public record Verdict(
            int line,
            String outcome,
            @Nullable String blocker,
            boolean faulty,
            @Nullable String optima,
            Supplier<List<Assertion>> core) {}

    /** An assertion or assumption as the script writes it. */
    public record Assertion(int line, @Nullable String name, boolean assumption, String text) {}

    /** The place of a fault. The step is 0 outside any step; queries and cells count from 1. */
    public record Rejection(int query, int step, List<Integer> cells, String rule, String message) {}
}
