package org.calcert.checker.script;

/** The sorts that the logic tells apart. */
enum Sort {
    REAL,
    INT,
    BOOL,
    OTHER
}
