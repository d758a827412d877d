package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.core.proof.Covering.Origin;
import org.calcert.solver.core.proof.Covering.Root;
import org.calcert.solver.search.covering.Duties.Kind;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The projection operator: the duties under which a covering stays one. Its methods are the checker's rules. */
final class Characterization {
    private final Line line;
    private final Duties handedDown = new Duties();
    private final Set<List<Polynomial>> done = new HashSet<>();

    private Characterization(Line line) {
        this.line = line;
    }

    /**
     * The conflict that a covering makes of the sample under it, at which it leaves the point.
     *
     * @param pinned whether all cells under it will be sections, so that it need hand nothing down
     */
    static Conflict of(Line line, List<Interval> intervals, boolean pinned) {
        Characterization projection = new Characterization(line);
        List<Covering.Cell> cells = new ArrayList<>();
        Root previous = null;
        for (Interval interval : intervals) {
            cells.add(interval.cell());
            projection.handedDown.projection().addAll(interval.conflict().entries);
            if (interval.owed() != interval.conflict().duties) {
                projection.handedDown.projection().addAll(interval.owed().projection());
            }
            if (!pinned) {
                projection.resultant(previous, interval.cell().lower());
                projection.discharge(interval);
                previous = interval.cell().upper();
            }
        }
        Covering covering = new Covering(line.variable(), cells, projection.handedDown.projection());
        Conflict conflict = Conflict.of(covering, intervals, projection.handedDown, pinned);
        assert projection.handedDown.polynomials().stream().noneMatch(p -> p.contains(line.variable()))
                : "projection eliminates the variable";
        line.point().unset(line.variable());
        return conflict;
    }

    private void discharge(Interval interval) {
        Work.spend(30 + 8L * interval.owed().polynomials().size());
        Root lower = interval.cell().lower();
        Root upper = interval.cell().upper();
        if (lower != null) {
            delineate(lower.polynomial());
        }
        resultant(lower, upper);
        for (Polynomial p : interval.owed().polynomials()) {
            Kind kind = interval.owed().kind(p);
            if (!p.contains(line.variable())) {
                handedDown.add(p, kind);
            } else if (line.nullifies(p)) {
                coefficients(p);
            } else if (interval.isSection()) {
                section(p, kind, interval.start());
            } else {
                bounds(p, interval);
            }
        }
    }

    private void coefficients(Polynomial p) {
        Polynomial[] coefficients = p.coefficients(line.variable());
        for (int degree = 0; degree < coefficients.length; degree++) {
            coefficient(p, coefficients, degree);
        }
    }

    private void section(Polynomial p, Kind kind, Cut section) {
        resultant(p, section.finiteRoot().polynomial());
        Real sample = section.number();
        if (kind == Kind.ORDER && sample != null && line.vanishes(p, sample)) {
            delineate(p);
        }
    }

    private void bounds(Polynomial p, Interval sector) {
        delineate(p);
        List<Real> roots = line.roots(p);
        if (!roots.isEmpty()) {
            Root lower = sector.cell().lower();
            Root upper = sector.cell().upper();
            if (lower != null && sector.start().onSide(1).compareTo(roots.get(0)) > 0) {
                resultant(p, lower.polynomial());
            }
            if (upper != null && sector.end().onSide(-1).compareTo(roots.get(roots.size() - 1)) < 0) {
                resultant(p, upper.polynomial());
            }
        }
    }

    private void delineate(Polynomial p) {
        if (p.variables().length == 1 || !done.add(List.of(p))) {
            return;
        }
        Polynomial[] coefficients = p.coefficients(line.variable());
        int degree = coefficients.length - 1;
        coefficient(p, coefficients, degree);
        boolean hasConstant = false;
        for (Polynomial coefficient : coefficients) {
            hasConstant |= coefficient.isConstant() && !coefficient.isZero();
        }
        int witness = hasConstant ? degree : line.degreeAtSample(coefficients);
        if (witness < degree) {
            coefficient(p, coefficients, witness);
        }
        if (degree > 1) {
            Polynomial discriminant = line.algebra().discriminant(p, line.variable());
            handedDown.add(line.algebra(), discriminant, Kind.ORDER, Origin.DISCRIMINANT, List.of(p), List.of());
        }
    }

    private void coefficient(Polynomial p, Polynomial[] coefficients, int degree) {
        handedDown.add(
                line.algebra(), coefficients[degree], Kind.SIGN, Origin.COEFFICIENT, List.of(p), List.of(degree));
    }

    private void resultant(@Nullable Root a, @Nullable Root b) {
        if (a != null && b != null) {
            resultant(a.polynomial(), b.polynomial());
        }
    }

    private void resultant(Polynomial p, Polynomial q) {
        int order = p.compareTo(q);
        List<Polynomial> pair = order < 0 ? List.of(p, q) : List.of(q, p);
        if (order != 0 && p.variables().length + q.variables().length > 2 && done.add(pair)) {
            Polynomial resultant = line.algebra().resultant(pair.get(0), pair.get(1), line.variable());
            handedDown.add(line.algebra(), resultant, Kind.ORDER, Origin.RESULTANT, pair, List.of());
        }
    }
}
