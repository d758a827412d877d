package org.calcert.checker.part.covering;

/** What a polynomial must keep on a cell: its sign, or its order of vanishing and therefore its sign. */
enum Duty {
    SIGN,
    ORDER
}
