package org.calcert.solver.search.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Bounds each monomial of a constraint direction·p ≥ 0 by the most that the others can contribute. */
final class Sums {
    private final Formulas formulas;
    private final Step unit;
    private final Literal constraint;
    private final int direction;
    /** By term, the bound at which it contributes most. */
    private final @Nullable Bound[] extremes;

    Sums(Formulas formulas, Step unit, int direction) {
        this.formulas = formulas;
        this.unit = unit;
        this.constraint = unit.clause()[0];
        this.direction = direction;
        this.extremes = new Bound[constraint.polynomial().termCount()];
    }

    private Rational coefficient(int term) {
        Rational coefficient = Rational.of(constraint.polynomial().coefficient(term));
        return direction > 0 ? coefficient : coefficient.negate();
    }

    void propagate(Ranges ranges) {
        Polynomial p = constraint.polynomial();
        Work.spend(20L * p.termCount());
        Rational total = Rational.ZERO;
        int strict = constraint.isStrict() ? 1 : 0;
        int unbounded = -1;
        for (int term = 0; term < extremes.length; term++) {
            Bound extreme = ranges.of(p.monomial(term)).bound(-coefficient(term).signum());
            extremes[term] = extreme;
            if (p.monomial(term).degree() == 0) {
                total = total.add(coefficient(term));
            } else if (extreme != null) {
                total = total.add(coefficient(term).multiply(extreme.value));
                strict += extreme.strict ? 1 : 0;
            } else if (unbounded >= 0) {
                return;
            } else {
                unbounded = term;
            }
        }
        for (int term = 0; term < extremes.length && ranges.refutation() == null; term++) {
            if (unbounded < 0 ? p.monomial(term).degree() > 0 : term == unbounded) {
                Work.spend(40);
                Bound own = extremes[term];
                Rational c = coefficient(term);
                Rational exact = (own == null ? Rational.ZERO : own.value).subtract(total.divide(c));
                Rational value = Ranges.shorten(exact, c.signum());
                boolean isStrict = strict > (own != null && own.strict ? 1 : 0);
                int bounded = term;
                ranges.offer(new Bound(p.monomial(term), c.signum(), value, isStrict, bound -> argue(bound, bounded)));
            }
        }
    }

    private Bound.Argument argue(Bound claim, int bounded) {
        Contradiction sum = new Contradiction().add(constraint, Rational.of(direction));
        List<Bound> premises = new ArrayList<>();
        for (int term = 0; term < extremes.length; term++) {
            if (constraint.polynomial().monomial(term).degree() > 0) {
                Bound bound = term == bounded ? claim.negation() : Objects.requireNonNull(extremes[term]);
                premises.add(bound);
                sum.add(bound.literal(formulas), coefficient(term).multiply(bound.scale()));
            }
        }
        return new Bound.Argument(sum.linear(), premises, unit);
    }
}
