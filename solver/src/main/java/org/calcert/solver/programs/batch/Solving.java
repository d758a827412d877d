package org.calcert.solver.programs.batch;

import java.io.IOException;
import java.io.Serializable;
import java.util.UUID;
import org.calcert.workers.Digest;
import org.calcert.workers.Faults;
import org.calcert.workers.FileWork;
import org.calcert.workers.Folder;
import org.calcert.workers.WorkerProcess;

/**
 * Solves and checks one script. The certificate goes to a draft whose name no other try has, and the batch moves the draft
 * of the try that it records to the certificate's place. So that place never holds a part, or the work of another try.
 */
record Solving(BatchOptions plan) implements FileWork<String, Solving.Draft> {
    /**
     * What one try left.
     *
     * @param sha256 of the script that was solved
     * @param name of the certificate in the results, unless the attempt gives its size as 0
     */
    record Draft(Attempt attempt, String sha256, String name) implements Serializable {}

    @Override
    public Draft apply(String file, WorkerProcess worker) throws IOException, InterruptedException {
        Folder.Local script;
        try {
            script = plan.scripts().open(file);
        } catch (IOException failure) {
            return new Draft(Attempt.lost(Verdict.ERROR, Faults.reading(plan.scripts(), file, failure), 0), "", "");
        }
        String name = BatchOptions.certificate(BatchOptions.DRAFTS + "/" + UUID.randomUUID(), plan.gzip());
        String target = BatchOptions.certificate(file, plan.gzip());
        try (script;
                Folder.Local certificate = plan.results().create(name)) {
            String sha256 = Digest.of(script.path());
            Attempt attempt = Requests.attempt(worker, script.path(), certificate.path(), plan);
            String message = attempt.message()
                    .replace(script.path().toString(), plan.scripts().place(file))
                    .replace(certificate.path().toString(), plan.results().place(target));
            attempt = attempt.checked(attempt.verdict(), message, attempt.checkMillis());
            try {
                if (attempt.certificateBytes() > 0) {
                    certificate.store();
                }
            } catch (IOException failure) {
                attempt = attempt.unwritten(Faults.writing(plan.results(), target, failure));
            }
            return new Draft(attempt, sha256, name);
        }
    }

    /** Puts a draft in the place of any earlier certificate, and returns what is to be recorded. */
    Attempt publish(String file, Draft draft) {
        String target = BatchOptions.certificate(file, plan.gzip());
        try {
            plan.results().delete(BatchOptions.certificate(file, !plan.gzip()));
            if (draft.attempt.certificateBytes() > 0) {
                plan.results().move(draft.name, target);
            } else {
                plan.results().delete(target);
            }
            return draft.attempt;
        } catch (IOException failure) {
            return draft.attempt.unwritten(Faults.writing(plan.results(), target, failure));
        }
    }

    @Override
    public Draft lost(String file, String why) {
        return new Draft(Attempt.lost(Verdict.CRASHED, why, 0), "", "");
    }

    /** Solving times differ a thousandfold, and no script should wait behind another or be lost with it. */
    @Override
    public int partSize() {
        return 1;
    }
}
