package org.calcert.solver.search.sat;

import org.calcert.solver.core.proof.Step;

/** Literal codes, of which the first two are watched, and the step that proves their disjunction. */
final class Clause {
    final int[] literals;
    final Step proof;
    /** The number of decision levels in a learned clause, which predicts its use. */
    int glue;

    boolean recentlyUsed;
    boolean deleted;

    Clause(int[] literals, Step proof) {
        this.literals = literals;
        this.proof = proof;
    }
}
