package org.calcert.solver.programs.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The results of a whole batch.
 *
 * @param attempts by the script's path from the folder
 * @param earlier how many of them an earlier run had left
 */
public record Summary(SortedMap<String, Attempt> attempts, int earlier) {
    private static final List<String> HEADINGS = List.of(
            "folder", "files", "verified", "sat", "unsat", "unknown", "unchecked", "failed", "solve s", "check s");

    /** A line for each failure, and a table with a row for each folder directly under the batch's. */
    public String text() {
        StringBuilder text = new StringBuilder();
        SortedMap<String, List<Attempt>> folders = new TreeMap<>();
        for (Map.Entry<String, Attempt> entry : attempts.entrySet()) {
            String file = entry.getKey();
            Attempt attempt = entry.getValue();
            String folder = file.contains("/") ? file.substring(0, file.indexOf('/')) : ".";
            folders.computeIfAbsent(folder, name -> new ArrayList<>()).add(attempt);
            if (attempt.verdict().isFailure()) {
                text.append(printable(attempt.verdict().word() + " " + file + ": " + attempt.message()));
                text.append('\n');
            }
        }
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        folders.forEach((folder, members) -> rows.add(row(printable(folder), members)));
        rows.add(row("total", attempts.values()));
        text.append(aligned(rows));
        return earlier == 0 ? text.toString() : text + "From an earlier run: " + earlier + " of these results.\n";
    }

    /** Names come from the input, and must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", "?");
    }

    private static List<String> row(String name, Collection<Attempt> members) {
        return List.of(
                name,
                String.valueOf(members.size()),
                count(members, attempt -> attempt.verdict() == Verdict.VERIFIED),
                count(members, attempt -> isVerified(attempt, "sat")),
                count(members, attempt -> isVerified(attempt, "unsat")),
                count(members, attempt -> attempt.verdict() == Verdict.UNKNOWN),
                count(members, attempt -> attempt.verdict() == Verdict.UNCHECKED),
                count(members, attempt -> attempt.verdict().isFailure()),
                seconds(members, Attempt::solveMillis),
                seconds(members, Attempt::checkMillis));
    }

    private static boolean isVerified(Attempt attempt, String answer) {
        return attempt.verdict() == Verdict.VERIFIED
                && attempt.answers().stream().allMatch(answer::equals);
    }

    private static String count(Collection<Attempt> members, Predicate<Attempt> test) {
        return String.valueOf(members.stream().filter(test).count());
    }

    private static String seconds(Collection<Attempt> members, ToLongFunction<Attempt> millis) {
        return String.format(
                Locale.ROOT, "%.1f", members.stream().mapToLong(millis).sum() / 1000.0);
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = new int[HEADINGS.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                text.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
