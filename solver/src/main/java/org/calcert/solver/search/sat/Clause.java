package org.calcert.solver.search.sat;

import org.calcert.solver.core.proof.Step;

/** Literal codes, of which the first two are watched, and the step that proves their disjunction. */
public final class Clause {
    /** The id of a clause that has been forgotten. */
    static final int DROPPED = -2;

    final int[] literals;
    final Step proof;
    /** The number of decision levels in a learned clause, which predicts its use. */
    int glue;

    /** The number of conflicts that it took part in, of which the older ones count less. */
    float uses = 1;

    /** Its place among the watched clauses; −1 if it is not watched. */
    int id = -1;

    /** Takes over the array, of distinct codes. */
    public Clause(int[] literals, Step proof) {
        this.literals = literals;
        this.proof = proof;
    }
}
