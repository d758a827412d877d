package org.calcert.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.script.Asserted;
import org.jspecify.annotations.Nullable;

/** What was established about one query: a {@code check-sat} in any of its forms. */
public final class Verdict {
    /** The possible verdicts. */
    public enum Outcome {
        /** Verified to be satisfiable. */
        SAT,
        /** Verified to be unsatisfiable. */
        UNSAT,
        /** The certificate says {@code unknown}, or has ended, or the verdict has a {@link #blocker}. */
        UNANSWERED,
        /** The certificate's answer is not proved. */
        REJECTED
    }

    /** What it takes to list the core, which is done only on request since it can be as long as the script. */
    record Grounds(Lemma refutation, @Nullable Asserted top, String script) {}

    private final int query;
    private final int line;
    private final Outcome outcome;
    private final @Nullable Grounds grounds;
    private final @Nullable String blocker;
    private final boolean faulty;
    private final String optima;

    Verdict(
            int query,
            int line,
            Outcome outcome,
            @Nullable Grounds grounds,
            @Nullable String blocker,
            boolean faulty,
            String optima) {
        this.query = query;
        this.line = line;
        this.outcome = outcome;
        this.grounds = grounds;
        this.blocker = blocker;
        this.faulty = faulty;
        this.optima = optima;
    }

    /** The query's position in the script, from 1. */
    public int query() {
        return query;
    }

    /** The line on which the query's command starts, from 1. */
    public int line() {
        return line;
    }

    /** What was established. */
    public Outcome outcome() {
        return outcome;
    }

    /**
     * If the script itself keeps this query {@link Outcome#UNANSWERED}, the line and the cause: the query is faulty, an
     * earlier command was skipped, or the text is ambiguous.
     */
    public @Nullable String blocker() {
        return blocker;
    }

    /** Whether the query itself is faulty. The certificate then has no entry for it. */
    public boolean faulty() {
        return faulty;
    }

    /**
     * What is verified of the query's objectives, such as {@code minimum of line 3: 2}, or the empty text. If that leaves one
     * of them unsettled, the outcome is {@link Outcome#UNANSWERED}.
     */
    public String optima() {
        return optima;
    }

    /** The assertions and assumptions that a verified {@code unsat} rests on, in script order; otherwise empty. */
    public List<Assertion> core() {
        if (grounds == null) {
            return List.of();
        }
        Deque<Asserted> active = new ArrayDeque<>();
        for (Asserted asserted = grounds.top; asserted != null; asserted = asserted.below) {
            active.push(asserted);
        }
        Set<Integer> inputs = grounds.refutation.inputs();
        List<Assertion> core = new ArrayList<>();
        for (Asserted asserted : active) {
            if (inputs.remove(asserted.literal)) {
                Asserted.Origin origin = asserted.origin;
                String text = grounds.script.substring(origin.start(), origin.end());
                core.add(new Assertion(origin.line(), origin.name(), origin.assumption(), text.strip()));
            }
        }
        return List.copyOf(core);
    }

    /** The line that {@code calcert-check} prints. */
    @Override
    public String toString() {
        String verdict =
                switch (outcome) {
                    case SAT -> "verified sat";
                    case UNSAT -> "verified unsat";
                    case UNANSWERED -> "unanswered";
                    case REJECTED -> "rejected";
                };
        return optima.isEmpty() ? verdict : verdict + "; " + optima;
    }
}
