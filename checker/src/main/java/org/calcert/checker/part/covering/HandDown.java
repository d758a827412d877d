package org.calcert.checker.part.covering;

import java.util.HashSet;
import java.util.Set;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.algebra.Polynomial;

/** The duties that one covering hands down to the enclosing cells, so that its picture holds over all of them. */
final class HandDown {
    private final Fibre fibre;
    private final Projection projection;
    private final boolean overPoint;
    private final Set<Primitive> delineated = new HashSet<>();

    HandDown(Fibre fibre, Projection projection, boolean overPoint) {
        this.fibre = fibre;
        this.projection = projection;
        this.overPoint = overPoint;
    }

    /** The real roots of p, which is not nullified, stay apart and keep their number. */
    void delineate(Primitive p) {
        if (!delineated.add(p)) {
            return;
        }
        int degree = p.degree(fibre.x);
        owe(Source.coefficient(fibre.x, p, degree), Duty.SIGN, "leading");
        if (fibre.degree(p) < degree && !hasConstantCoefficient(p)) {
            owe(Source.coefficient(fibre.x, p, fibre.degree(p)), Duty.SIGN, "witness");
        }
        if (p.variables.size() > 1) {
            owe(Source.of(Origin.DISCRIMINANT, fibre.x, p), Duty.ORDER, "discriminant");
        }
    }

    private boolean hasConstantCoefficient(Primitive p) {
        for (int power = 0; power <= p.degree(fibre.x); power++) {
            Polynomial coefficient = p.coefficient(fibre.x, power);
            if (coefficient.isConstant() && !coefficient.isZero()) {
                return true;
            }
        }
        return false;
    }

    /** A nullified polynomial stays so. */
    void coefficients(Primitive p) {
        for (int power = 0; power <= p.degree(fibre.x); power++) {
            owe(Source.coefficient(fibre.x, p, power), Duty.SIGN, "coefficients");
        }
    }

    /** The roots of two polynomials of this level keep their order. */
    void resultant(Primitive p, Primitive q, String rule) {
        if (p != q && (p.variables.size() > 1 || q.variables.size() > 1)) {
            owe(Source.resultant(fibre.x, p, q), Duty.ORDER, rule);
        }
    }

    private void owe(Source source, Duty duty, String rule) {
        if (!overPoint) {
            projection.owe(source, duty, rule);
        }
    }
}
