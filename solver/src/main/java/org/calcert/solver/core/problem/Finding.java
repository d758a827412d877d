package org.calcert.solver.core.problem;

import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.proof.Step;

/** What settles a problem. */
public sealed interface Finding {
    /** Values that satisfy every clause, given suitable values of the connectives. A variable without one is 0. */
    record Solution(Assignment values) implements Finding {}

    /** A step whose clause is empty. */
    record Refutation(Step step) implements Finding {}
}
