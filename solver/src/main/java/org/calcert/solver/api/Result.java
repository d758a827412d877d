package org.calcert.solver.api;

import java.util.List;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.search.engine.Outcome;

/** The answer to one check. It stays valid whatever its solver does later. */
public abstract sealed class Result {
    private final Answer answer;

    private Result(Answer answer) {
        this.answer = answer;
    }

    /**
     * For each active objective in order, what is proved of it; none after {@link Unsat}. After {@link Unknown} they have
     * the best solutions and bounds that were found in time.
     */
    public final List<Optimum> optima() {
        return DeepStack.call(() -> Optimum.of(answer));
    }

    /** A script that asks this query alone, with the certificate of its answer. Made anew on each call. */
    public final Evidence evidence() {
        return new Evidence(answer.script(), answer.certificate());
    }

    /**
     * This result, once the checker has confirmed its {@link #evidence}. Of an {@link Unknown} it confirms the solutions and bounds of the {@link #optima}, and without those there is nothing to confirm.
     *
     * @throws NotVerifiedException if the checker does not confirm it
     */
    public final Result verified() {
        if (!(this instanceof Unknown)) {
            evidence().verify();
        } else if (answer.optima() != null) {
            evidence().verifyBounds();
        }
        return this;
    }

    /** {@code sat}, {@code unsat} or {@code unknown}. */
    @Override
    public final String toString() {
        return answer.word();
    }

    /** The assertions and assumptions can all hold. */
    public static final class Sat extends Result {
        private final Model model;

        Sat(Answer answer) {
            super(answer);
            this.model = new Model(answer);
        }

        /** Values for which they do. */
        public Model model() {
            return model;
        }
    }

    /** The assertions and assumptions cannot all hold. */
    public static final class Unsat extends Result {
        private final Core core;

        Unsat(Answer answer, Core core) {
            super(answer);
            this.core = core;
        }

        /** Some of them that already cannot. */
        public Core core() {
            return core;
        }
    }

    /** The check ended without an answer. The solver can be used further. */
    public static final class Unknown extends Result {
        private final Reason reason;

        Unknown(Answer answer, Outcome.Unknown outcome) {
            super(answer);
            this.reason = Reason.of(org.calcert.solver.frontend.session.Reason.of(outcome));
        }

        /** Why. */
        public Reason reason() {
            return reason;
        }
    }

    /** Why a check ended without an answer. */
    public enum Reason {
        /** The time of {@link Solver#setTimeout}, or the work of {@link Solver#setWorkLimit}, was spent. */
        TIMEOUT,
        /** {@link Solver#cancel} was called. */
        CANCELLED,
        /** The checking thread was interrupted. Its flag is still set. */
        INTERRUPTED,
        /** The search did not fit in memory. */
        OUT_OF_MEMORY,
        /** The solver gave up. */
        INCOMPLETE;

        /** A further constant would break the programs that switch over these. */
        static Reason of(org.calcert.solver.frontend.session.Reason reason) {
            return switch (reason) {
                case TIMEOUT, OUT_OF_WORK -> TIMEOUT;
                case CANCELLED -> CANCELLED;
                case INTERRUPTED -> INTERRUPTED;
                case OUT_OF_MEMORY -> OUT_OF_MEMORY;
                case INCOMPLETE -> INCOMPLETE;
            };
        }
    }
}
