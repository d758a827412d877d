package org.calcert.spark.audit;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.calcert.checker.Status;
import org.calcert.spark.cluster.Arguments;
import org.calcert.workers.Platform;
import org.calcert.workers.Scheduler;
import org.calcert.workers.WorkerProcess;
import org.jspecify.annotations.Nullable;

/** The command {@code calcert-spark check}, whose options and output are those of {@code calcert-check batch}. */
public final class AuditCommand {
    private static final String CERTIFICATES = "--certificates";
    private static final String TIMEOUT = "--timeout";
    private static final String OUT = "--out";
    private static final String ALLOW_SKIPPED = "--allow-skipped";

    private AuditCommand() {}

    /**
     * Returns the exit code.
     *
     * @param terminal where to draw the progress bar, if anywhere
     */
    public static int run(Arguments arguments, Platform platform, PrintStream out, @Nullable PrintStream terminal)
            throws IOException, InterruptedException {
        String certificates = arguments.value(CERTIFICATES);
        String kept = arguments.value(OUT);
        long millis = millis(arguments.value(TIMEOUT));
        boolean allowSkipped = arguments.has(ALLOW_SKIPPED);
        arguments.refuseMistyped(List.of(CERTIFICATES, TIMEOUT, OUT, ALLOW_SKIPPED));
        List<String> operands = arguments.operands();
        if (operands.size() != 1 || certificates == null) {
            throw new IOException("check needs one FOLDER and --certificates RESULTS; see calcert-spark --help");
        }
        Inspection inspection =
                new Inspection(platform.folder(operands.get(0)), platform.folder(certificates), millis, kept != null);
        List<String> files = inspection.scripts().scripts();
        if (inspection.certificates().size("") < 0) {
            throw new IOException(inspection.certificates() + ": no such folder");
        } else if (files.isEmpty()) {
            throw new IOException("there is no .smt2 file under " + inspection.scripts());
        }
        // What a verified answer means does not depend on the time that it was allowed.
        String checker =
                AuditCommand.class.getPackage().getImplementationVersion() + (allowSkipped ? " " + ALLOW_SKIPPED : "");
        try (Ledger ledger = kept == null ? null : new Ledger(platform.folder(kept), checker);
                Scheduler scheduler = platform.scheduler(CheckingWorker.program(millis, allowSkipped), 1)) {
            Status worst = new Audit(inspection, scheduler, ledger, terminal).run(files, out);
            if (out.checkError()) {
                throw new IOException("cannot write to standard output");
            }
            return worst.exitCode();
        }
    }

    private static long millis(@Nullable String seconds) throws IOException {
        if (seconds == null) {
            return WorkerProcess.NO_LIMIT;
        } else if (!seconds.matches("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
                || Double.parseDouble(seconds) == 0) {
            throw new IOException(TIMEOUT + " needs a positive number, not " + seconds);
        }
        // However long, a timeout lifts the checker's bound on work, so it differs from none.
        return Math.min((long) Math.ceil(1000 * Double.parseDouble(seconds)), WorkerProcess.NO_LIMIT - 1);
    }
}
