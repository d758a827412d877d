package org.calcert.workers;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The progress bar. It stays within 80 columns, since a line that wraps cannot be drawn over. */
public final class Progress implements AutoCloseable {
    private static final int BAR = 20;

    private final @Nullable PrintStream terminal;
    private final String success;
    private final long start = System.nanoTime();
    private final long earlier;
    private final long total;
    private long done;
    private long successes;
    private int drawn;

    /**
     * Draws the bar.
     *
     * @param success the word for a file that came out well
     * @param done how many files an earlier run did, of which {@code successes} came out well
     */
    public Progress(@Nullable PrintStream terminal, String success, long done, long successes, long pending) {
        this.terminal = terminal;
        this.success = success;
        this.earlier = done;
        this.total = done + pending;
        this.done = done;
        this.successes = successes;
        draw(line());
    }

    public synchronized void add(boolean isSuccess) {
        done++;
        successes += isSuccess ? 1 : 0;
        draw(line());
    }

    /** Prints a line on a stream that may be the same terminal. */
    public synchronized void printAbove(PrintStream out, String text) {
        draw("");
        out.println(text);
        draw(line());
    }

    private String line() {
        int filled = total == 0 ? BAR : (int) (BAR * done / total);
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total + ", " + successes
                + " " + success;
        if (done == earlier || done == total) {
            return line;
        }
        long left = TimeUnit.NANOSECONDS.toSeconds((System.nanoTime() - start) / (done - earlier) * (total - done));
        return line + ", about " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
    }

    private void draw(String line) {
        if (terminal != null) {
            terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + (line.isEmpty() ? "\r" : ""));
            terminal.flush();
            drawn = line.length();
        }
    }

    @Override
    public synchronized void close() {
        draw("");
    }
}
