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
public final class Size {
    /** Two sizes that differ by less are sums of the same parts in another order. */
    static final double NEGLIGIBLE = 1e-6;

    private final Algebra algebra;
    private final Map<Formula, Double> known = new HashMap<>();
    private final Map<Formula, Double> atomCounts = new HashMap<>();

    public Size(Algebra algebra) {
        this.algebra = algebra;
    }

    public double of(Literal literal) {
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

    /** The atoms and Bool constants in it, as it is written out. */
    public double atoms(Literal literal) {
        Formula formula = literal.formula();
        Double count = atomCounts.get(formula);
        if (count == null) {
            Work.spend(5L + formula.args().length);
            count = formula.args().length == 0 ? 1.0 : 0.0;
            for (Literal arg : formula.args()) {
                count += atoms(arg);
            }
            atomCounts.put(formula, count);
        }
        return count;
    }

    /** By the number of atoms, and then by size. */
    public int compare(Literal a, Literal b) {
        int order = Double.compare(atoms(a), atoms(b));
        return order != 0 || Math.abs(of(a) - of(b)) < NEGLIGIBLE ? order : Double.compare(of(a), of(b));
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
