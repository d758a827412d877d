package org.calcert.solver.algebra.enclosure;

import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/** A closed interval that holds an unknown number. Its ends may be infinite. The doubles are for estimates only. */
public interface Enclosure {
    /** 1 or −1 if all its numbers have that sign, and else 0. */
    int sign();

    /** Whether none of its numbers has this sign, which is 1 or −1. */
    boolean lacks(int sign);

    /** Its exact lower end; null if that is infinite. */
    @Nullable
    Rational lowest();

    @Nullable
    Rational highest();

    double lower();

    double upper();

    double width();

    default double middle() {
        return lower() / 2 + upper() / 2;
    }

    /** The greatest absolute value. */
    default double size() {
        return Math.max(-lower(), upper());
    }

    boolean isBounded();
}
