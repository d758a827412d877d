package org.calcert.solver.programs.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Counter;

/** Shows on a terminal that a long check is under way, and wipes that off before the reply. */
final class StatusLine extends TimerTask {
    private static final long SECOND = 1_000_000_000;
    private static final long REFRESH_MILLIS = 250;

    private final Timer timer = new Timer("calcert status", true);
    private final PrintStream terminal;
    private final Statistics statistics;
    private long query;
    private long start;
    private boolean checking;
    private int shown;

    StatusLine(PrintStream terminal, Statistics statistics) {
        this.terminal = terminal;
        this.statistics = statistics;
    }

    synchronized void begin() {
        if (query++ == 0) {
            timer.schedule(this, REFRESH_MILLIS, REFRESH_MILLIS);
        }
        start = System.nanoTime();
        checking = true;
    }

    @Override
    public synchronized void run() {
        long seconds = (System.nanoTime() - start) / SECOND;
        if (checking && seconds > 0) {
            String line = "query " + query + ": " + seconds + " s, " + statistics.get(Counter.CONFLICTS)
                    + " conflicts, " + statistics.get(Counter.SAMPLES) + " samples";
            terminal.print("\r" + line);
            shown = Math.max(shown, line.length());
        }
    }

    synchronized void end() {
        checking = false;
        if (shown > 0) {
            terminal.print("\r" + " ".repeat(shown) + "\r");
            shown = 0;
        }
    }

    void close() {
        timer.cancel();
        end();
    }
}
