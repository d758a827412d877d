package org.calcert.solver.api;

import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.term.Limits;

/**
 * Exact values for all terms. A constant that the query leaves free has some fixed value. A model computes with its
 * solver's caches, so it must not be used while another thread uses that solver; the {@link Value}s it gives may be.
 */
public final class Model {
    private final Answer answer;

    Model(Answer answer) {
        this.answer = answer;
    }

    /**
     * The value of a real term.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public Value value(RealTerm term) {
        try {
            return new Value(answer.value(term.term));
        } catch (Limits.Exceeded limit) {
            throw new IllegalArgumentException(limit.getMessage());
        }
    }

    /**
     * The value of a Bool term.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public boolean value(BoolTerm term) {
        try {
            return answer.holds(term.term);
        } catch (Limits.Exceeded limit) {
            throw new IllegalArgumentException(limit.getMessage());
        }
    }
}
