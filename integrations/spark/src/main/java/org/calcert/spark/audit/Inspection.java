package org.calcert.spark.audit;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.calcert.checker.Status;
import org.calcert.workers.Digest;
import org.calcert.workers.Faults;
import org.calcert.workers.FileWork;
import org.calcert.workers.Folder;
import org.calcert.workers.WorkerProcess;
import org.jspecify.annotations.Nullable;

/**
 * Has a worker check one script against its certificate.
 *
 * @param millis the checker's time for it
 * @param digest whether a finding says which bytes it is about
 */
record Inspection(Folder scripts, Folder certificates, long millis, boolean digest)
        implements FileWork<String, Finding> {
    @Override
    public Finding apply(String file, WorkerProcess worker) throws IOException, InterruptedException {
        String name = certificateOf(file);
        if (name == null) {
            return lost(file, "there is no certificate");
        }
        try (Folder.Local script = scripts.open(file);
                Folder.Local certificate = certificates.open(name)) {
            String digests = digest ? digests(script, certificate) : "";
            JsonObject reply = ask(worker, script, certificate).reply(WorkerProcess.withGrace(millis), "checking");
            String detail = reply.get(CheckingWorker.DETAIL)
                    .getAsString()
                    .replace(script.path().toString(), scripts.place(file))
                    .replace(certificate.path().toString(), certificates.place(name));
            return new Finding(
                    file, Status.valueOf(reply.get(CheckingWorker.STATUS).getAsString()), detail, digests);
        } catch (WorkerProcess.NoReply none) {
            return lost(file, none.why());
        } catch (IOException unreadable) {
            return new Finding(file, Status.UNREADABLE, Faults.describe(unreadable), "");
        }
    }

    /** A worker that cannot be started is a fault of the machine, and must not pass for an unreadable file. */
    private static WorkerProcess.Child ask(WorkerProcess worker, Folder.Local script, Folder.Local certificate)
            throws InterruptedException {
        try {
            return worker.ask(script.path().toString(), certificate.path().toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As in the checker's batch, a plain certificate comes before a compressed one. */
    private @Nullable String certificateOf(String file) throws IOException {
        for (String name : List.of(file + ".json", file + ".json.gz")) {
            if (certificates.size(name) >= 0) {
                return name;
            }
        }
        return null;
    }

    private static String digests(Folder.Local script, Folder.Local certificate) {
        return Digest.of(script.path()) + " " + Digest.of(certificate.path());
    }

    @Override
    public Finding lost(String file, String why) {
        return new Finding(file, Status.INCOMPLETE, why, "");
    }

    @Override
    public int partSize() {
        return 1;
    }

    /** Tells whether an earlier finding is about the files as they are now. */
    record Unchanged(Inspection of) implements FileWork<Finding, Boolean> {
        @Override
        public Boolean apply(Finding earlier, WorkerProcess unused) throws IOException {
            String name = of.certificateOf(earlier.file());
            if (name == null) {
                return false;
            }
            try (Folder.Local script = of.scripts.open(earlier.file());
                    Folder.Local certificate = of.certificates.open(name)) {
                return earlier.digests().equals(digests(script, certificate));
            }
        }

        @Override
        public Boolean lost(Finding earlier, String why) {
            return false;
        }

        @Override
        public int partSize() {
            return 20;
        }
    }
}
