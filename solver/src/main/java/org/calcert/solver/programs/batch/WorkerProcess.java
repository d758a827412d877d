package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A {@link Worker} as its batch sees it. Whatever befalls the process becomes the result of the script in hand. */
final class WorkerProcess implements AutoCloseable {
    /** In the queue of replies, the end of the process's output. */
    private static final String END = "";

    private final BatchOptions plan;
    private final Process process;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private volatile String lastWords = "";

    WorkerProcess(BatchOptions plan) throws IOException {
        this.plan = plan;
        this.process =
                new ProcessBuilder(plan.worker()).redirectErrorStream(true).start();
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(Worker.REPLY) && line.endsWith("}}")) {
                    lastWords = "";
                    replies.add(line.substring(Worker.REPLY.length()));
                } else if (!line.isBlank()) {
                    lastWords = ": " + line;
                }
            }
        } catch (IOException failure) {
            lastWords = ": " + failure.getMessage();
        } finally {
            replies.add(END);
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Attempt attempt(String file) throws InterruptedException {
        long start = System.nanoTime();
        String reply = ask(file);
        if (reply == null || reply.equals(END)) {
            long millis = millisSince(start);
            return Attempt.lost(reply == null ? Verdict.UNKNOWN : Verdict.CRASHED, end(reply, "solving"), millis);
        }
        Attempt solved = parse(reply);
        start = System.nanoTime();
        reply = replies.poll(plan.checkMillis(), TimeUnit.MILLISECONDS);
        if (reply == null || reply.equals(END)) {
            long millis = millisSince(start);
            return solved.checked(reply == null ? solved.verdict() : Verdict.CRASHED, end(reply, "checking"), millis);
        }
        Attempt checked = parse(reply);
        if (checked.verdict() == Verdict.CRASHED) {
            // After an internal error nothing in that JVM deserves trust.
            process.destroyForcibly().waitFor();
        }
        return checked;
    }

    /** The first reply, or null if it is overdue. */
    private @Nullable String ask(String file) throws InterruptedException {
        JsonArray request = new JsonArray();
        request.add(plan.script(file).toString());
        request.add(plan.certificate(file).toString());
        try {
            process.outputWriter(UTF_8).append(request.toString()).append('\n').flush();
        } catch (IOException gone) {
            process.destroyForcibly();
        }
        return replies.poll(plan.solveMillis(), TimeUnit.MILLISECONDS);
    }

    /** Ends the process, and says why it gave no reply. */
    private String end(@Nullable String reply, String step) throws InterruptedException {
        if (reply == null || !process.waitFor(1, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        return reply == null
                ? "the worker was killed for " + step + " past the time limit"
                : "the worker ended with code " + process.exitValue() + " while " + step + lastWords;
    }

    private static Attempt parse(String reply) {
        return Attempt.of(JsonParser.parseString(reply).getAsJsonObject());
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
