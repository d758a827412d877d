package org.calcert.solver.programs.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Timer;
import java.util.TimerTask;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Counter;

/** Shows on a terminal how far a long check has got, and wipes that off before the reply. */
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

    /** The index of the objective whose gap has closed last, or −1, and the ends of that gap. */
    private int objective;

    private double low;
    private double high;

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
        objective = -1;
    }

    synchronized void narrowed(int index, double from, double to) {
        objective = index;
        low = from;
        high = to;
    }

    private String progress() {
        if (objective >= 0) {
            return "objective " + (objective + 1) + " between " + rounded(low, RoundingMode.FLOOR) + " and "
                    + rounded(high, RoundingMode.CEILING);
        }
        return statistics.get(Counter.CONFLICTS) + " conflicts, " + statistics.get(Counter.SAMPLES) + " samples";
    }

    private static String rounded(double end, RoundingMode outwards) {
        if (!Double.isFinite(end)) {
            return outwards == RoundingMode.FLOOR ? "-oo" : "oo";
        }
        BigDecimal digits =
                BigDecimal.valueOf(end).round(new MathContext(8, outwards)).stripTrailingZeros();
        return Math.abs(digits.scale()) < 12 ? digits.toPlainString() : digits.toString();
    }

    @Override
    public synchronized void run() {
        long seconds = (System.nanoTime() - start) / SECOND;
        if (checking && seconds > 0) {
            String line = "query " + query + ": " + seconds + " s, " + progress();
            terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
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
