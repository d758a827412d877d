package org.calcert.solver.programs.batch;

import java.io.IOException;
import org.calcert.workers.Digest;
import org.calcert.workers.FileWork;
import org.calcert.workers.Folder;
import org.calcert.workers.WorkerProcess;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the result of an earlier run stands: its script is unchanged, and its certificate has the recorded size.
 *
 * @param recheck whether this release's checker must also verify that certificate
 */
record Revalidation(BatchOptions plan, boolean recheck) implements FileWork<Journal.Entry, Boolean> {
    @Override
    public Boolean apply(Journal.Entry entry, WorkerProcess worker) throws InterruptedException {
        try (Folder.Local script = plan.scripts().open(entry.file())) {
            if (!entry.sha256().equals(Digest.of(script.path()))) {
                return false;
            } else if (entry.certificateBytes() == 0) {
                return !recheck;
            }
            String name = certificate(entry);
            if (name == null || !recheck) {
                return name != null;
            }
            try (Folder.Local certificate = plan.results().open(name)) {
                return Requests.verifies(worker, script.path(), certificate.path(), plan);
            }
        } catch (IOException unreadable) {
            // Solving it again will report the fault.
            return false;
        }
    }

    /** Runs may differ in compression. */
    private @Nullable String certificate(Journal.Entry entry) throws IOException {
        for (boolean gzip : new boolean[] {plan.gzip(), !plan.gzip()}) {
            String name = BatchOptions.certificate(entry.file(), gzip);
            if (plan.results().size(name) == entry.certificateBytes()) {
                return name;
            }
        }
        return null;
    }

    @Override
    public Boolean lost(Journal.Entry entry, String why) {
        return false;
    }

    @Override
    public int partSize() {
        return recheck ? 1 : 100;
    }
}
