package org.calcert.checker.part.transcendental;

import java.math.BigInteger;
import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;

/** Writes the polynomials and literals of this part's clauses, much as the rules do. */
record Notation(Formulas formulas) {
    static Fraction number(long whole) {
        return Fraction.of(BigInteger.valueOf(whole));
    }

    /** The variable of a function at these arguments. */
    Fraction of(Transcendental function, Fraction... args) {
        return Fraction.variable(formulas.variable(function, List.of(args)));
    }

    Fraction sin(Fraction a) {
        return of(Transcendental.SIN, a);
    }

    Fraction cos(Fraction a) {
        return of(Transcendental.COS, a);
    }

    /** π times a number of halves. */
    Fraction halfPis(long halves) {
        return of(Transcendental.PI).multiply(number(halves)).multiply(number(2).reciprocal());
    }

    int less(Fraction a, Fraction b) {
        return formulas.atom(-1, a.subtract(b));
    }

    int equal(Fraction a, Fraction b) {
        return formulas.equal(a, b);
    }
}
