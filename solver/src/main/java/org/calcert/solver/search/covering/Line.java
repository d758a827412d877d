package org.calcert.solver.search.covering;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.proof.Covering;

/** The line of one variable over the sample of those before it. */
record Line(Algebra algebra, VariableOrder order, Point point, int variable) {
    /** The distinct real roots of a polynomial that is not nullified. */
    List<Real> roots(Polynomial p) {
        return Objects.requireNonNull(algebra.roots(p, variable, point));
    }

    /** A rational number as a root. */
    Covering.Root rootAt(Rational value) {
        return new Covering.Root(Formulas.difference(variable, RationalPolynomial.of(value)), 1);
    }

    boolean nullifies(Polynomial p) {
        return p.variables().length > 1 && degreeAtSample(p.coefficients(variable)) < 0;
    }

    /** The highest power whose coefficient is not 0 at the sample; −1 if there is none. */
    int degreeAtSample(Polynomial[] coefficients) {
        int degree = coefficients.length - 1;
        while (degree >= 0 && algebra.sign(coefficients[degree], point) == 0) {
            degree--;
        }
        return degree;
    }

    /** Whether p is 0 at a point of this line. */
    boolean vanishes(Polynomial p, Real value) {
        point.set(variable, value);
        return algebra.sign(p, point) == 0;
    }

    /** Whether a root of p is cheaper to project than one of q. */
    boolean isSimpler(Polynomial p, Polynomial q) {
        int order = Integer.compare(p.degree(variable), q.degree(variable));
        order = order != 0 ? order : Integer.compare(p.totalDegree(), q.totalDegree());
        return order != 0 ? order < 0 : p.termCount() < q.termCount();
    }
}
