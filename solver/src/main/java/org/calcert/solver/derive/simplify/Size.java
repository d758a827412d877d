package org.calcert.solver.derive.simplify;

import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/** How long a formula is to read: about one for each factor of each atom, and a little more for a long factor. */
final class Size {
    /** Two sizes that differ by less are sums of the same parts in another order. */
    static final double NEGLIGIBLE = 1e-6;

    private final Algebra algebra;
    private final Map<Formula, Double> known = new HashMap<>();

    Size(Algebra algebra) {
        this.algebra = algebra;
    }

    double of(Literal literal) {
        Formula formula = literal.formula();
        Double size = known.get(formula);
        if (size == null) {
            Work.spend(5L + formula.args().length);
            size = formula.isAtom() ? of(formula.polynomial()) : formula.kind() == Formula.Kind.BOOL ? 1 : 0;
            for (Literal arg : formula.args()) {
                size += of(arg);
            }
            known.put(formula, size);
        }
        return size;
    }

    private double of(Polynomial p) {
        double size = 0;
        for (Factor factor : algebra.factors(p)) {
            Polynomial f = factor.polynomial();
            double length = f.termCount() * (f.totalDegree() + f.coefficientBits() / 16.0);
            size += factor.exponent() * (1 + Math.log(length) / 6);
        }
        return size;
    }
}
