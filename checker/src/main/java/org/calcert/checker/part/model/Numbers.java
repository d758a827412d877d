package org.calcert.checker.part.model;

import java.util.Comparator;
import org.calcert.checker.algebra.Fraction;

/** The ordered ring in which a model's values lie. Each is a polynomial in variables that only the ring knows. */
public interface Numbers extends Comparator<Fraction> {
    int sign(Fraction a);

    /** Whether a is a whole number times b, which is whole and not 0. */
    boolean isMultiple(Fraction a, Fraction b);

    @Override
    default int compare(Fraction a, Fraction b) {
        return sign(a.subtract(b));
    }
}
