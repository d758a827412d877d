package org.calcert.solver.algebra.enclosure;

import java.util.Locale;

/** The transcendental functions to which all others are reduced. π counts as one without arguments. */
public enum Elementary {
    PI,
    EXP,
    LOG,
    SIN,
    COS,
    ARCSIN,
    ARCCOS,
    ARCTAN,
    /** Of y and x, in this order. */
    ARCTAN2,
    /** Of a base and an exponent. */
    POW;

    /** Its name in a certificate. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
