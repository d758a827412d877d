package org.calcert.checker.covering;

/** What a polynomial must keep on a cell. */
enum Duty {
    SIGN,
    /** Its order of vanishing, and therefore its sign. */
    ORDER
}
