package org.calcert.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/** One check on its own thread, where every way of failing becomes a result. */
final class Job implements Runnable {
    /** Without a timeout, the units of work that any input is allowed, and that each of its bytes adds. */
    private static final long BASE_WORK = 10_000_000_000L;

    static final long WORK_PER_BYTE = 200_000;

    private final Input input;
    private final Findings findings;

    private Job(Input input, Findings findings) {
        this.input = input;
        this.findings = findings;
    }

    static Result check(Input input, @Nullable Duration timeout, @Nullable PrintStream progress) {
        Findings findings = new Findings(progress);
        long allowance = timeout == null ? BASE_WORK + WORK_PER_BYTE * input.size() : Long.MAX_VALUE / 2;
        Worker worker = new Worker(new Job(input, findings), allowance);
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
        }
    }

    private void audit() throws IOException {
        String text = input.script();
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
            new Audit(text, findings).run(certificate);
        }
    }
}
