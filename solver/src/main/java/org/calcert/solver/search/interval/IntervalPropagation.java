package org.calcert.solver.search.interval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Narrows the ranges of monomials by a problem's unit clauses, in a few sweeps, in search of an empty one. */
public final class IntervalPropagation implements Strategy {
    private static final int MAX_SWEEPS = 8;

    private final Formulas formulas;
    private final List<Step> units;
    private final Ranges ranges;
    /** Factors come before their products. */
    private final List<ProductBounds> products = new ArrayList<>();

    private int sweeps;

    public IntervalPropagation(Formulas formulas, Problem problem) {
        this.formulas = formulas;
        this.units = problem.units();
        this.ranges = new Ranges(formulas);
        Set<Monomial> seen = new HashSet<>();
        for (Step unit : units) {
            Polynomial p = unit.clause()[0].polynomial();
            for (int term = 0; term < p.termCount(); term++) {
                split(p.monomial(term), seen);
            }
        }
        sweeps = products.isEmpty() ? MAX_SWEEPS : 0;
    }

    private void split(Monomial monomial, Set<Monomial> seen) {
        if (monomial.degree() > 1 && seen.add(monomial)) {
            Work.spend(20);
            ProductBounds parts = ProductBounds.of(formulas, monomial);
            split(parts.left(), seen);
            split(parts.right(), seen);
            products.add(parts);
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!isExhausted() && Work.spent() < end) {
            int before = ranges.changes;
            sweep();
            Step refutation = ranges.refutation();
            if (refutation != null) {
                return new Finding.Refutation(refutation);
            }
            sweeps = ranges.changes == before ? MAX_SWEEPS : sweeps + 1;
        }
        return null;
    }

    private void sweep() {
        sums();
        for (ProductBounds product : products) {
            product.forward(ranges);
        }
        sums();
        for (int i = products.size() - 1; i >= 0 && ranges.refutation() == null; i--) {
            products.get(i).backward(ranges);
        }
    }

    private void sums() {
        for (Step unit : units) {
            Literal constraint = unit.clause()[0];
            for (int direction = -1; direction <= 1; direction += 2) {
                if (!constraint.allows(-direction)) {
                    new Sums(formulas, unit, direction).propagate(ranges);
                }
            }
        }
    }

    @Override
    public boolean isExhausted() {
        return sweeps >= MAX_SWEEPS;
    }
}
