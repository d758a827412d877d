package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.proof.Covering.Root;

/** The one cell around a point on which some duties are met, built level by level from the top. */
public final class SingleCell {
    private final Algebra algebra;
    private final VariableOrder order;
    private final Point point;

    /** The point has a value for each variable of the order. */
    public SingleCell(Algebra algebra, int[] order, Point point) {
        this.algebra = algebra;
        this.order = new VariableOrder(order);
        this.point = point;
    }

    /** Duties of the lower levels, over whose cells the cell of this level exists. */
    public Duties project(int level, Duties duties) {
        Line line = line(level);
        return handedDown(line, around(line, duties));
    }

    /**
     * Polynomials in the first variables, such that every point where they have the same signs as at this one lies in
     * a cell around it that meets the duties. Where a bound's sign leaves several intervals, its derivatives tell them
     * apart (Thom's lemma).
     */
    public Set<Polynomial> describe(int levels, Duties duties) {
        Set<Polynomial> described = new LinkedHashSet<>();
        Duties owed = duties;
        for (int level = levels - 1; level >= 0; level--) {
            owed = describe(line(level), owed, described);
        }
        return described;
    }

    private Duties describe(Line line, Duties duties, Set<Polynomial> described) {
        Duties owed = new Duties();
        owed.addAll(duties);
        Duties lower = new Duties();
        Set<Polynomial> bounding = new LinkedHashSet<>();
        while (true) {
            Interval interval = around(line, owed);
            List<Polynomial> added = new ArrayList<>();
            for (Cut cut : List.of(interval.start(), interval.end())) {
                Root root = cut.root();
                if (root != null && bounding.add(root.polynomial())) {
                    connect(line, root.polynomial(), added, lower);
                }
            }
            if (added.isEmpty()) {
                lower.addAll(handedDown(line, interval));
                return lower;
            }
            for (Polynomial p : added) {
                owed.keepSign(algebra, p);
                for (Factor factor : algebra.factors(p)) {
                    described.add(factor.polynomial());
                }
            }
        }
    }

    /** Adds p, and what else it takes for the signs to leave one interval of each line over the lower cell. */
    private void connect(Line line, Polynomial p, List<Polynomial> added, Duties lower) {
        int variable = line.variable();
        for (Polynomial next = p; ; next = next.derivative(variable)) {
            added.add(next);
            if (next.degree(variable) < 2 || line.nullifies(next)) {
                return;
            }
            List<Factor> factors = algebra.factors(next);
            if (factors.size() == 1 && signLeavesOneInterval(line, factors.get(0))) {
                Duties alone = new Duties();
                alone.add(factors.get(0).polynomial(), Duties.Kind.ORDER);
                lower.addAll(handedDown(line, around(line, alone)));
                return;
            }
            if (next.variables().length == 1) {
                addSeparators(line, next, added);
                return;
            }
        }
    }

    private boolean signLeavesOneInterval(Line line, Factor factor) {
        Polynomial p = factor.polynomial();
        Real value = value(line);
        int sign = algebra.sign(p, point);
        List<Real> roots = line.roots(p);
        int alike = sign == 0 ? roots.size() : 0;
        try {
            for (int i = 0; sign != 0 && i <= roots.size(); i++) {
                point.set(line.variable(), Real.of(between(roots, i)));
                alike += algebra.sign(p, point) == sign ? 1 : 0;
            }
        } finally {
            point.set(line.variable(), value);
        }
        return alike == 1;
    }

    /** The roots of a polynomial in one variable are constants, which rationals tell apart more simply. */
    private void addSeparators(Line line, Polynomial p, List<Polynomial> added) {
        List<Real> roots = line.roots(p);
        Real value = value(line);
        int below = 0;
        while (below < roots.size() && roots.get(below).compareTo(value) < 0) {
            below++;
        }
        boolean onRoot = below < roots.size() && roots.get(below).compareTo(value) == 0;
        for (int gap : new int[] {onRoot ? below : below - 1, below + 1}) {
            if (gap >= 0 && gap <= roots.size()) {
                Rational c = between(roots, gap);
                Polynomial x = Polynomial.variable(line.variable());
                added.add(x.scale(c.denominator()).subtract(Polynomial.constant(c.numerator())));
            }
        }
    }

    /** A rational with this many roots below it. */
    private static Rational between(List<Real> roots, int below) {
        return Real.simplestBetween(
                below == 0 ? null : roots.get(below - 1), below == roots.size() ? null : roots.get(below));
    }

    private Interval around(Line line, Duties duties) {
        Sample sample = new Sample(value(line), null, false);
        return Generalization.around(line, Closure.NONE, Conflict.of(duties, false), sample);
    }

    private Duties handedDown(Line line, Interval interval) {
        Real value = value(line);
        Duties duties = Characterization.of(line, List.of(interval), false).duties;
        // A characterization takes the point back to the level below, but this line may be looked at again.
        point.set(line.variable(), value);
        return duties;
    }

    private Real value(Line line) {
        return Objects.requireNonNull(point.get(line.variable()));
    }

    private Line line(int level) {
        return new Line(algebra, order, point, order.variable(level));
    }
}
