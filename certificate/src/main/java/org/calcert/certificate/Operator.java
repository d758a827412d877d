package org.calcert.certificate;

import java.util.Locale;

/** A built-in operation on polynomials, whose result is a variable. */
public enum Operator {
    FLOOR(1),
    DIV(2),
    MOD(2),
    EXP(1),
    SIN(1),
    COS(1),
    PI(0),
    LOG(1),
    ARCTAN(1),
    ARCSIN(1),
    ARCCOS(1),
    /** Its arguments are y and x, in this order. */
    ARCTAN2(2),
    /** Its arguments are the base and the exponent. */
    POW(2);

    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    /** The number of arguments. */
    public int arity() {
        return arity;
    }

    /** The {@code kind} in the JSON document. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
