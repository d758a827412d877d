package org.calcert.solver.search.covering;

/** When a sector also holds its end points, and how that bears on the choice of a covering. */
public enum Closure {
    /** Never: the paper's CAlC. */
    NONE,
    /** If it rests on strict constraints only: CAlC-I. */
    FLAGS,
    /** As FLAGS, but strict constraints are blamed first, and a covering of closed cells is taken if there is one: CAlC-IH. */
    PREFER_CLOSED,
    /** As FLAGS, and also if one direction makes all its weak constraints strict. */
    SLACK
}
