package org.calcert.solver.search.interval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** The tightest bounds so far, which stay short and improve in steps that are worth a proof. */
final class Ranges {
    private static final int MAX_BITS = 48;
    private static final Rational LEAST_GAIN = Rational.of(1, 32);

    private final Formulas formulas;
    private final Map<Monomial, Range> ranges = new HashMap<>();
    private @Nullable Step refutation;
    int changes;

    Ranges(Formulas formulas) {
        this.formulas = formulas;
    }

    Range of(Monomial monomial) {
        return ranges.getOrDefault(monomial, Range.ALL);
    }

    @Nullable
    Step refutation() {
        return refutation;
    }

    /** A short rational that is a weaker bound on the given side; the value itself if it is short. */
    static Rational shorten(Rational value, int side) {
        if (value.bitLength() <= MAX_BITS) {
            return value;
        }
        int magnitude = value.numerator().bitLength() - value.denominator().bitLength();
        Rational two = Rational.of(2);
        Rational unit = magnitude >= 20
                ? two.pow(magnitude - 20)
                : two.pow(20 - magnitude).inverse();
        Rational scaled = value.divide(unit);
        return (side > 0 ? scaled.floor() : scaled.ceil()).multiply(unit);
    }

    boolean isWorthwhile(Bound bound) {
        Range range = of(bound.monomial);
        Bound old = range.bound(bound.side);
        if (!bound.isTighterThan(old)) {
            return false;
        }
        if (old == null
                || old.value.signum() != bound.value.signum()
                || range.with(bound).isEmpty()) {
            return true;
        }
        Bound opposite = range.bound(-bound.side);
        Rational width = opposite == null ? old.value : opposite.value.subtract(old.value);
        Rational gain = bound.value.subtract(old.value).abs();
        return bound.value.bitLength() < 1000
                && (gain.isZero() || gain.compareTo(width.abs().multiply(LEAST_GAIN)) > 0);
    }

    void offer(Bound bound) {
        if (refutation != null || !isWorthwhile(bound)) {
            return;
        }
        Range range = of(bound.monomial).with(bound);
        ranges.put(bound.monomial, range);
        changes++;
        Bound opposite = range.bound(-bound.side);
        if (opposite != null && range.isEmpty()) {
            List<Step> hints = new ArrayList<>();
            bound.prove(formulas, hints);
            opposite.prove(formulas, hints);
            hints.add(new Contradiction()
                    .add(bound.literal(formulas), bound.scale())
                    .add(opposite.literal(formulas), opposite.scale())
                    .linear());
            refutation = Step.resolution(hints);
        }
    }
}
