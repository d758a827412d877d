package org.calcert.certificate;

/** What an atom says of its polynomial. */
public enum Relation {
    POSITIVE,
    NEGATIVE,
    ZERO
}
