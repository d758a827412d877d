package org.calcert.checker;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers a check's result. A check that has timed out prints nothing later. */
final class Findings implements Consumer<String> {
    private static final int MAX_NOTES = 10_000;

    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<DerivedResult> derived = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final @Nullable PrintStream progress;
    private boolean ended;

    /** Verdicts are printed to the stream, if there is one, as they are reached. */
    Findings(@Nullable PrintStream progress) {
        this.progress = progress;
    }

    /** Notes a skipped command. */
    @Override
    public synchronized void accept(String note) {
        if (notes.size() <= MAX_NOTES) {
            notes.add(notes.size() < MAX_NOTES ? note : "more commands were skipped");
        }
    }

    synchronized void add(Verdict verdict) {
        verdicts.add(verdict);
        print(verdict);
    }

    synchronized void add(DerivedResult result) {
        derived.add(result);
        print(result);
    }

    private void print(Object line) {
        if (progress != null && !ended) {
            progress.println(line);
        }
    }

    synchronized Result end(Status status, String message, @Nullable Rejection rejection) {
        ended = true;
        return new Result(status, List.copyOf(verdicts), rejection, message, List.copyOf(notes), List.copyOf(derived));
    }
}
