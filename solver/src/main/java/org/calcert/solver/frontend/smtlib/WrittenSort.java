package org.calcert.solver.frontend.smtlib;

import org.calcert.solver.frontend.term.Sort;

/** A sort as a script writes it. An Int term has no Int variable, and is a Real term to all but the reader. */
enum WrittenSort {
    REAL,
    BOOL,
    INT;

    static WrittenSort of(Sort sort) {
        return sort == Sort.BOOL ? BOOL : REAL;
    }

    Sort sort() {
        return this == BOOL ? Sort.BOOL : Sort.REAL;
    }

    /** Whether a term of the other sort may stand for this one. Z3 would round a Real to make it an Int. */
    boolean accepts(WrittenSort other) {
        return this == other || this == REAL && other == INT;
    }

    @Override
    public String toString() {
        return this == INT ? "Int" : sort().toString();
    }
}
