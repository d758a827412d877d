package org.calcert.checker.part.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.covering.Fibre.Bound;
import org.jspecify.annotations.Nullable;

/** How a cell of one covering meets its duties: the rules connected, bounds, section and coefficients. */
record DutyRules(Fibre fibre, Projection projection, HandDown down, Trail trail) {
    /** The cell is the innermost of the trail, and its reason has been verified. */
    void discharge(Span span) {
        Bound lower = span.lower();
        Bound upper = span.upper();
        if (lower != null) {
            down.delineate(lower.polynomial());
        }
        if (upper != null) {
            down.delineate(upper.polynomial());
        }
        if (lower != null && upper != null) {
            down.resultant(lower.polynomial(), upper.polynomial(), "connected");
        }
        // This adds duties of sign only, so one round is enough.
        for (Primitive p : new ArrayList<>(trail.duties().keySet())) {
            if (trail.duties().get(p) == Duty.ORDER && fibre.isNullified(p)) {
                DerivativesRule.apply(p, projection, trail);
            }
        }
        for (Map.Entry<Primitive, Duty> owed : trail.duties().entrySet()) {
            Primitive p = owed.getKey();
            if (fibre.isNullified(p)) {
                down.coefficients(p);
            } else if (span.section()) {
                section(p, owed.getValue(), Objects.requireNonNull(lower));
            } else {
                bounds(p, span);
            }
        }
    }

    private void section(Primitive p, Duty duty, Bound root) {
        down.resultant(p, root.polynomial(), "section");
        if (duty == Duty.ORDER && p != root.polynomial() && trail.sign(p.polynomial) == 0) {
            down.delineate(p);
        }
    }

    private void bounds(Primitive p, Span span) {
        List<Fraction> roots = fibre.roots(p);
        int below = 0;
        while (below < roots.size() && trail.reals.compare(roots.get(below), span.sample()) < 0) {
            below++;
        }
        if (below > 0) {
            outside(p, roots.get(below - 1), span.lower(), 1);
        }
        if (below < roots.size()) {
            outside(p, roots.get(below), span.upper(), -1);
        }
        down.delineate(p);
    }

    /** The nearest root on one side of the sample is not on the inner side of the bound, and stays so. */
    private void outside(Primitive p, Fraction root, @Nullable Bound bound, int inner) {
        if (bound == null || trail.reals.compare(root, bound.value()) == inner) {
            throw new Violation("bounds", p + " has a root inside the sector");
        }
        down.resultant(p, bound.polynomial(), "bounds");
    }
}
