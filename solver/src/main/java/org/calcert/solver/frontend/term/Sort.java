package org.calcert.solver.frontend.term;

/** The two sorts of the logic. */
public enum Sort {
    REAL,
    BOOL;

    /** The SMT-LIB name. */
    @Override
    public String toString() {
        return this == REAL ? "Real" : "Bool";
    }
}
