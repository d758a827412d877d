package org.calcert.solver.search.hull;

import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/** A constraint read as the comparison of a form, a primitive polynomial without constant term, with a number. */
record Threshold(Literal constraint, Polynomial form, Rational value) {
    static Threshold of(Literal constraint) {
        Polynomial p = constraint.polynomial();
        Work.spend(15 + 3L * p.termCount());
        Polynomial rest = p.withoutConstant();
        return new Threshold(
                constraint, rest.primitive(), Rational.of(p.constantTerm().negate(), rest.content()));
    }

    /** The weight that turns the constraint's polynomial into form − value. */
    Rational weight() {
        return Rational.of(form.coefficient(0), constraint.polynomial().coefficient(0));
    }

    /** Whether the constraint bounds the form from above for direction 1, or from below for −1. */
    boolean bounds(int direction) {
        return !constraint.allows(direction);
    }
}
