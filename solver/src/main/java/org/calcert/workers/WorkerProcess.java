package org.calcert.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Worker} from outside. The process starts when it is first needed, and again after it has died. It serves one
 * thread at a time, and any may close it.
 */
public final class WorkerProcess implements AutoCloseable {
    /** The process died or was killed before it replied. */
    public static final class NoReply extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean overdue;
        private final String why;

        private NoReply(boolean overdue, String why) {
            super(why);
            this.overdue = overdue;
            this.why = why;
        }

        /** Whether it was killed for taking too long. */
        public boolean overdue() {
            return overdue;
        }

        public String why() {
            return why;
        }
    }

    /** The time limit that is none. */
    public static final long NO_LIMIT = Long.MAX_VALUE;

    /** A worker keeps its time limits itself. Only one that is this much later is killed. */
    private static final long GRACE_MILLIS = 15_000;

    /** The exit codes of SIGKILL and SIGTERM. */
    private static final List<Integer> SIGNAL_CODES = List.of(137, 143);

    /** In the queue of replies, the end of the process's output. */
    private static final String END = "";

    private final List<String> command;
    private @Nullable Child child;
    private boolean closed;

    /** The command starts a process that calls {@link Worker#serve}. */
    public WorkerProcess(List<String> command) {
        this.command = command;
    }

    /** How long to wait for a worker that has the given time. */
    public static long withGrace(long millis) {
        return millis >= NO_LIMIT - GRACE_MILLIS ? NO_LIMIT : millis + GRACE_MILLIS;
    }

    /** Sends a request, and returns the process that will reply. The replies to the last one must all have been taken. */
    public Child ask(String... words) throws IOException, InterruptedException {
        Child asked = running();
        asked.send(words);
        return asked;
    }

    private synchronized Child running() throws IOException, InterruptedException {
        if (closed) {
            throw new InterruptedException();
        } else if (child == null || !child.process.isAlive()) {
            child = new Child(
                    new ProcessBuilder(command).redirectErrorStream(true).start());
        }
        return child;
    }

    /** Whether a signal from outside ended the latest process, which may have been no fault of the file in hand. */
    public synchronized boolean wasSignalled() {
        return child != null && child.signalled;
    }

    /** A worker changes nothing that others read, so it need not end in good order. */
    @Override
    public synchronized void close() {
        closed = true;
        if (child != null) {
            child.process.destroyForcibly();
        }
    }

    /** One of the processes that a worker has in turn. */
    public static final class Child {
        private final Process process;
        private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
        private volatile String lastWords = "";
        private volatile boolean signalled;

        private Child(Process process) {
            this.process = process;
            Thread listener = new Thread(this::listen, "calcert-worker-output");
            listener.setDaemon(true);
            listener.start();
        }

        private void listen() {
            int mark = Worker.MARK.length();
            try (BufferedReader lines = process.inputReader(UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.startsWith(Worker.MARK + "{") && line.endsWith("}" + Worker.MARK)) {
                        lastWords = "";
                        replies.add(line.substring(mark, line.length() - mark));
                    } else if (!line.isBlank()) {
                        lastWords = ": " + line;
                    }
                }
            } catch (IOException | RuntimeException | Error failure) {
                // Nothing may leave this thread: a Spark executor ends on any uncaught error.
                lastWords = ": " + failure;
            } finally {
                replies.add(END);
            }
        }

        private void send(String... words) {
            JsonArray request = new JsonArray();
            List.of(words).forEach(request::add);
            try {
                process.outputWriter(UTF_8).append(request + "\n").flush();
            } catch (IOException gone) {
                // The next reply will say how it ended.
                process.destroyForcibly();
            }
        }

        /**
         * Waits for the next reply, and kills the process if that is overdue.
         *
         * @param step what the worker is doing, such as "solving"
         */
        public JsonObject reply(long millis, String step) throws NoReply, InterruptedException {
            String reply = replies.poll(millis, TimeUnit.MILLISECONDS);
            if (reply == null) {
                kill();
                throw new NoReply(true, "the worker was killed for " + step + " past the time limit");
            } else if (reply.equals(END)) {
                if (process.waitFor(1, TimeUnit.SECONDS)) {
                    signalled = SIGNAL_CODES.contains(process.exitValue());
                } else {
                    kill();
                }
                throw new NoReply(
                        false, "the worker ended with code " + process.exitValue() + " while " + step + lastWords);
            }
            return JsonParser.parseString(reply).getAsJsonObject();
        }

        /** Has the next request go to a new process. */
        public void kill() throws InterruptedException {
            process.destroyForcibly().waitFor();
        }
    }
}
