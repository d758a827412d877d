package org.calcert.checker;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateException.Kind;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.jspecify.annotations.Nullable;

/** The options of a check. Each runs on its own thread, and every way in which input can fail becomes a result. */
record Job(
        @Nullable Duration timeout,
        boolean allowSkipped,
        @Nullable PrintStream progress) {
    Result check(String script, String json) {
        long size = (long) script.length() + json.length();
        return run(
                size, new PartTable(null), () -> new Text(script), () -> new CertificateReader(new StringReader(json)));
    }

    Result check(Path script, Path json) {
        return check(script, json, new PartTable(null));
    }

    /** The files may be pipes. The table serves this check alone, and afterwards tells what was used. */
    Result check(Path script, Path json, PartTable parts) {
        long size = script.toFile().length() + json.toFile().length();
        return run(
                size, parts, () -> read(script), () -> new CertificateReader(open(json, "certificate"), Worker::earn));
    }

    private Result run(long size, PartTable parts, Callable<Text> script, Callable<CertificateReader> certificate) {
        Findings findings = new Findings(progress);
        FutureTask<Result> task = new FutureTask<>(() -> {
            Text text = requireScript(script.call());
            try (CertificateReader reader = certificate.call()) {
                return new Audit(text, findings, allowSkipped, parts).run(reader);
            }
        });
        Worker worker = new Worker(task, timeout == null ? Worker.allowance(size) : Long.MAX_VALUE / 2);
        worker.start();
        try {
            return task.get(timeout == null ? Long.MAX_VALUE : NANOSECONDS.convert(timeout), NANOSECONDS);
        } catch (ExecutionException e) {
            return failed(Objects.requireNonNull(e.getCause()), findings);
        } catch (TimeoutException e) {
            return findings.end(Status.INCOMPLETE, "limit reached: the timeout has passed", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return findings.end(Status.INCOMPLETE, "the check was interrupted", null);
        } finally {
            worker.cancel();
        }
    }

    private static Result failed(Throwable cause, Findings findings) {
        if (cause instanceof LimitExceeded || (cause instanceof CertificateException e && e.kind() == Kind.LIMIT)) {
            return findings.end(Status.INCOMPLETE, "limit reached: " + cause.getMessage(), null);
        } else if (cause instanceof IOException) {
            return findings.end(Status.UNREADABLE, String.valueOf(cause.getMessage()), null);
        } else if (cause instanceof OutOfMemoryError) {
            return findings.end(Status.INCOMPLETE, "limit reached: out of memory", null);
        } else if (cause instanceof StackOverflowError) {
            return findings.end(Status.INCOMPLETE, "limit reached: terms or steps nest too deeply", null);
        } else if (cause instanceof Error error) {
            throw error; // No input explains it: a library has the wrong version, say.
        }
        return findings.end(Status.INCOMPLETE, "internal error in the checker: " + cause, null);
    }

    private static Text requireScript(Text script) throws IOException {
        OptionalInt first =
                script.chars.chars().filter(c -> c > ' ' && c != 0xFEFF).findFirst();
        if (first.isEmpty()) {
            throw new IOException("the script is empty");
        } else if (first.getAsInt() == '{' || script.chars.startsWith("\u001F\u008B")) {
            throw new IOException("the script looks like a certificate: are the arguments swapped?");
        }
        return script;
    }

    private static Text read(Path script) throws IOException {
        Limit.SCRIPT_BYTES.check(script.toFile().length());
        // Unbuffered, Java 17 asks the file for its position, which a pipe does not have.
        try (InputStream in = new BufferedInputStream(open(script, "script"))) {
            byte[] bytes = in.readNBytes(Limit.SCRIPT_BYTES.most + 1);
            Limit.SCRIPT_BYTES.check(bytes.length);
            Worker.earn(script.toFile().length() == 0 ? bytes.length : 0);
            return Text.decode(bytes);
        }
    }

    /** The older file classes are used because they load faster. */
    private static InputStream open(Path path, String role) throws IOException {
        File file = path.toFile();
        if (!file.exists() || file.isDirectory()) {
            throw new IOException("the " + role + " " + path + (file.exists() ? " is a folder" : ": no such file"));
        }
        return new FileInputStream(file);
    }
}
