package org.calcert.solver.programs.batch;

import java.io.PrintStream;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The progress bar. It stays within 80 columns, since a line that wraps cannot be drawn over. */
final class Progress implements AutoCloseable {
    private static final int BAR = 20;

    private final @Nullable PrintStream terminal;
    private final long start = System.nanoTime();
    private final int earlier;
    private final int total;
    private int done;
    private int verified;
    private int drawn;

    Progress(@Nullable PrintStream terminal, Collection<Attempt> earlier, int pending) {
        this.terminal = terminal;
        this.earlier = earlier.size();
        this.total = earlier.size() + pending;
        earlier.forEach(this::count);
        draw(line());
    }

    void add(Attempt attempt) {
        count(attempt);
        draw(line());
    }

    private void count(Attempt attempt) {
        done++;
        verified += attempt.verdict() == Verdict.VERIFIED ? 1 : 0;
    }

    private String line() {
        int filled = BAR * done / total;
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total + ", " + verified
                + " verified";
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
    public void close() {
        draw("");
    }
}
