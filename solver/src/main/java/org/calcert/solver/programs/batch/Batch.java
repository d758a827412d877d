package org.calcert.solver.programs.batch;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.calcert.workers.Progress;
import org.calcert.workers.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Has the scripts solved that have no result yet, and records what comes back. It reads no script and no certificate:
 * that is done where the scheduler runs the work.
 */
public final class Batch {
    private final BatchOptions plan;
    private final Scheduler scheduler;
    private final Journal journal;
    private final @Nullable PrintStream terminal;
    private final Summary summary = new Summary();

    private Batch(BatchOptions plan, Scheduler scheduler, Journal journal, @Nullable PrintStream terminal) {
        this.plan = plan;
        this.scheduler = scheduler;
        this.journal = journal;
        this.terminal = terminal;
    }

    /**
     * Returns when every script has a result. Only a fault of the batch as a whole is thrown.
     *
     * @param scheduler is closed before the results are given up, so that no worker writes to another batch's
     * @param terminal where to draw the progress bar, if anywhere
     */
    public static Summary run(BatchOptions plan, Scheduler scheduler, @Nullable PrintStream terminal)
            throws IOException, InterruptedException {
        List<String> files = plan.scripts().scripts();
        if (files.isEmpty()) {
            throw new IOException("there is no .smt2 file under " + plan.scripts());
        }
        try (Journal journal = new Journal(plan)) {
            Batch batch = new Batch(plan, scheduler, journal, terminal);
            try (scheduler) {
                batch.solve(batch.resume(files));
            }
            plan.results().deleteFolder(BatchOptions.DRAFTS);
            return batch.summary;
        }
    }

    /** Counts the earlier results that stand, drops the others, and returns the scripts that then have none. */
    private List<String> resume(List<String> files) throws IOException, InterruptedException {
        Map<String, Journal.Entry> entries = journal.entries();
        List<Journal.Entry> trusted = new ArrayList<>();
        List<Journal.Entry> doubted = new ArrayList<>();
        for (String file : files) {
            Journal.Entry entry = entries.get(file);
            if (entry != null && !entry.verdict().isFailure()) {
                // Another release's checker may have vouched for text that this one would not.
                (entry.verdict() == Verdict.VERIFIED && !entry.ofThisRelease() ? doubted : trusted).add(entry);
            }
        }
        Set<String> standing = ConcurrentHashMap.newKeySet();
        compare(trusted, false, standing);
        compare(doubted, true, standing);
        List<String> pending =
                files.stream().filter(file -> !standing.contains(file)).toList();
        pending.forEach(entries::remove);
        journal.retain(entries, standing, summary::addEarlier);
        return pending;
    }

    private void compare(List<Journal.Entry> entries, boolean recheck, Set<String> standing)
            throws IOException, InterruptedException {
        if (entries.isEmpty()) {
            return;
        }
        try (Progress progress = new Progress(terminal, "kept", 0, 0, entries.size())) {
            scheduler.run(entries, new Revalidation(plan, recheck), (entry, stands) -> {
                if (stands) {
                    standing.add(entry.file());
                }
                progress.add(stands);
            });
        }
    }

    private void solve(List<String> files) throws IOException, InterruptedException {
        Solving solving = new Solving(plan);
        try (Progress progress =
                new Progress(terminal, "verified", summary.files(), summary.verified(), files.size())) {
            scheduler.run(files, solving, (file, draft) -> {
                Attempt attempt = solving.publish(file, draft);
                journal.add(file, draft.sha256(), attempt);
                summary.add(file, attempt);
                progress.add(attempt.verdict() == Verdict.VERIFIED);
            });
        }
    }
}
