package org.calcert.spark.audit;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.calcert.checker.Status;
import org.calcert.workers.Progress;
import org.calcert.workers.Scheduler;
import org.jspecify.annotations.Nullable;

/** Has the scripts checked, and prints their lines in order, each as soon as those before it are known. */
final class Audit {
    /** The audit ends with the first of these that any file has. */
    private static final List<Status> WORST_FIRST =
            List.of(Status.REJECTED, Status.UNREADABLE, Status.INCOMPLETE, Status.VERIFIED);

    private final Inspection inspection;
    private final Scheduler scheduler;
    private final @Nullable Ledger ledger;
    private final @Nullable PrintStream terminal;
    private final Map<String, Finding> unprinted = new ConcurrentHashMap<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private int printed;

    Audit(Inspection inspection, Scheduler scheduler, @Nullable Ledger ledger, @Nullable PrintStream terminal) {
        this.inspection = inspection;
        this.scheduler = scheduler;
        this.ledger = ledger;
        this.terminal = terminal;
    }

    Status run(List<String> files, PrintStream out) throws IOException, InterruptedException {
        if (ledger != null) {
            resume(files, ledger);
        }
        int earlier = unprinted.size();
        List<String> pending =
                files.stream().filter(file -> !unprinted.containsKey(file)).toList();
        try (Progress progress = new Progress(terminal, "verified", earlier, earlier, pending.size())) {
            printKnown(files, progress, out);
            scheduler.run(pending, inspection, (file, finding) -> {
                if (ledger != null) {
                    ledger.add(finding);
                }
                unprinted.put(file, finding);
                progress.add(finding.status() == Status.VERIFIED);
                printKnown(files, progress, out);
            });
        }
        StringBuilder summary = new StringBuilder(files.size() + " scripts");
        for (Status status : Status.values()) {
            summary.append(", ")
                    .append(counts.getOrDefault(status, 0))
                    .append(' ')
                    .append(Finding.word(status));
        }
        out.println(earlier == 0 ? summary : summary + "\nFrom an earlier run: " + earlier + " of these results.");
        return Collections.min(counts.keySet(), Comparator.comparing(WORST_FIRST::indexOf));
    }

    private void resume(List<String> files, Ledger kept) throws IOException, InterruptedException {
        List<Finding> earlier =
                files.stream().map(kept.read()::get).filter(Objects::nonNull).toList();
        try (Progress progress = new Progress(terminal, "kept", 0, 0, earlier.size())) {
            scheduler.run(earlier, new Inspection.Unchanged(inspection), (finding, stands) -> {
                if (stands) {
                    unprinted.put(finding.file(), finding);
                }
                progress.add(stands);
            });
        }
        kept.retain(unprinted);
    }

    private synchronized void printKnown(List<String> files, Progress progress, PrintStream out) {
        for (; printed < files.size(); printed++) {
            Finding next = unprinted.remove(files.get(printed));
            if (next == null) {
                return;
            }
            counts.merge(next.status(), 1, Integer::sum);
            progress.printAbove(out, next.line());
        }
    }
}
