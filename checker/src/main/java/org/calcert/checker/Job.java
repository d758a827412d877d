package org.calcert.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Text;
import org.jspecify.annotations.Nullable;

/** One check on its own thread, where every way in which input can fail becomes a result. */
final class Job implements Runnable {
    private final Input input;
    private final Findings findings;
    private final boolean allowSkipped;

    /** A failure that no input explains, such as a library of the wrong version. */
    private volatile @Nullable Error error;

    private Job(Input input, Findings findings, boolean allowSkipped) {
        this.allowSkipped = allowSkipped;
        this.input = input;
        this.findings = findings;
    }

    static Result check(Input input, @Nullable Duration timeout, boolean allowSkipped, @Nullable PrintStream progress) {
        Findings findings = new Findings(progress);
        long allowance = timeout == null ? Worker.allowance(input.size()) : Long.MAX_VALUE / 2;
        Job job = new Job(input, findings, allowSkipped);
        Worker worker = new Worker(job, allowance);
        worker.start();
        String why;
        try {
            worker.join(timeout == null ? 0 : Math.max(1, TimeUnit.MILLISECONDS.convert(timeout)));
            why = worker.isAlive() ? "limit reached: the timeout has passed" : "internal error in the checker";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            why = "the check was interrupted";
        }
        // Counts only if the worker has not come to an end of its own.
        Result result = findings.end(Status.INCOMPLETE, why, null);
        worker.cancel();
        Error error = job.error;
        if (error != null) {
            throw error;
        }
        return result;
    }

    @Override
    public void run() {
        try {
            audit();
        } catch (CertificateException e) {
            boolean limit = e.kind() == CertificateException.Kind.LIMIT;
            findings.end(
                    limit ? Status.INCOMPLETE : Status.UNREADABLE,
                    (limit ? "limit reached: " : "") + e.getMessage(),
                    null);
        } catch (IOException e) {
            findings.end(Status.UNREADABLE, String.valueOf(e.getMessage()), null);
        } catch (LimitExceeded e) {
            findings.end(Status.INCOMPLETE, "limit reached: " + e.getMessage(), null);
        } catch (OutOfMemoryError e) {
            findings.end(Status.INCOMPLETE, "limit reached: out of memory", null);
        } catch (StackOverflowError e) {
            findings.end(Status.INCOMPLETE, "limit reached: terms or steps nest too deeply", null);
        } catch (RuntimeException e) {
            findings.end(Status.INCOMPLETE, "internal error in the checker: " + e, null);
        } catch (Error e) {
            error = e;
        }
    }

    private void audit() throws IOException {
        Text script = input.script();
        String text = script.toString();
        int first = 0;
        while (first < text.length() && (text.charAt(first) <= ' ' || text.charAt(first) == 0xFEFF)) {
            first++;
        }
        if (first == text.length()) {
            throw new IOException("the script is empty");
        } else if (text.charAt(first) == '{') {
            throw new IOException("the script looks like a certificate: are the arguments swapped?");
        }
        try (CertificateReader certificate = input.certificate()) {
            new Audit(script, findings, allowSkipped).run(certificate);
        }
    }
}
