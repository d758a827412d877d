package org.calcert.solver.search.transcendental;

import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.inexact.Description;

/** What the search of a conjunction has come to. */
sealed interface Ruling {
    /** It holds at this point. */
    record Solved(Description point) implements Ruling {}

    /** A valid clause denies some of its literals. */
    record Refuted(Step lemma) implements Ruling {}

    /** Neither is known. */
    enum Undecided implements Ruling {
        /** More work may tell. */
        PAUSED,
        GIVEN_UP
    }
}
