package org.calcert.solver.frontend.session;

/** The parts of a query that a core is made of. All others are taken for granted. */
public enum Candidates {
    ALL,
    NAMED,
    ASSUMED,
    NAMED_AND_ASSUMED;

    public boolean includes(Assertion assertion) {
        if (assertion.assumed()) {
            return this != NAMED;
        }
        return this == ALL || this != ASSUMED && assertion.name() != null;
    }
}
