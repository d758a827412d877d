package org.calcert.solver.programs.batch;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The totals of a whole batch. Of single files it keeps only the lines that it will print. */
public final class Summary {
    private static final List<String> HEADINGS = List.of(
            "folder", "files", "verified", "sat", "unsat", "unknown", "unchecked", "failed", "solve s", "check s");

    private static final class Row {
        long files;
        long verified;
        long sat;
        long unsat;
        long unknown;
        long unchecked;
        long failed;
        long solveMillis;
        long checkMillis;

        void add(Attempt attempt) {
            files++;
            switch (attempt.verdict()) {
                case VERIFIED -> {
                    verified++;
                    sat += attempt.answers().stream().allMatch("sat"::equals) ? 1 : 0;
                    unsat += attempt.answers().stream().allMatch("unsat"::equals) ? 1 : 0;
                }
                case UNKNOWN -> unknown++;
                case UNCHECKED -> unchecked++;
                case ERROR, REJECTED, CRASHED -> failed++;
            }
            solveMillis += attempt.solveMillis();
            checkMillis += attempt.checkMillis();
        }

        List<String> cells(String name) {
            List<String> cells = new ArrayList<>(List.of(name));
            for (long count : List.of(files, verified, sat, unsat, unknown, unchecked, failed)) {
                cells.add(String.valueOf(count));
            }
            for (long millis : List.of(solveMillis, checkMillis)) {
                cells.add(String.format(Locale.ROOT, "%.1f", millis / 1000.0));
            }
            return cells;
        }
    }

    private final SortedMap<String, String> lines = new TreeMap<>();
    private final SortedMap<String, Row> folders = new TreeMap<>();
    private final Row total = new Row();
    private final Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    private long earlier;

    Summary() {}

    synchronized void add(String file, Attempt attempt) {
        String folder = file.contains("/") ? file.substring(0, file.indexOf('/')) : ".";
        folders.computeIfAbsent(folder, name -> new Row()).add(attempt);
        total.add(attempt);
        verdicts.add(attempt.verdict());
        if (attempt.verdict().isFailure() || attempt.verdict() == Verdict.UNCHECKED) {
            lines.put(file, printable(attempt.verdict().word() + " " + file + ": " + attempt.message()));
        }
    }

    synchronized void addEarlier(String file, Attempt attempt) {
        add(file, attempt);
        earlier++;
    }

    synchronized long files() {
        return total.files;
    }

    synchronized long verified() {
        return total.verified;
    }

    /** Those that any file has. */
    public synchronized Set<Verdict> verdicts() {
        return Set.copyOf(verdicts);
    }

    /**
     * A line for each file that failed or is unchecked, and a table with a row for each folder directly under the
     * batch's.
     */
    public synchronized String text() {
        StringBuilder text = new StringBuilder();
        lines.values().forEach(line -> text.append(line).append('\n'));
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        folders.forEach((folder, row) -> rows.add(row.cells(printable(folder))));
        rows.add(total.cells("total"));
        text.append(aligned(rows));
        return earlier == 0 ? text.toString() : text + "From an earlier run: " + earlier + " of these results.\n";
    }

    /** Names come from the input, and must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", "?");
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
