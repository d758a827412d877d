package org.calcert.solver.core.formula;

/** What a problem may have beyond real arithmetic. Each needs version 3 of the certificate format. */
public enum Feature {
    INTEGERS,
    FUNCTIONS,
    TRANSCENDENTAL
}
