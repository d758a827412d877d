package org.calcert.solver.search.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** side·(monomial − value) ≥ 0, or &gt; 0: a lower bound for side 1, an upper one for −1. Proved only on demand. */
final class Bound {
    /** A clause that holds a claim's literal, and otherwise only negations of the premises and of the unit. */
    record Argument(
            Step lemma, List<Bound> premises, @Nullable Step unit) {}

    final Monomial monomial;
    final int side;
    final Rational value;
    final boolean strict;
    private final @Nullable Function<Bound, Argument> argument;
    private @Nullable Step proof;

    /** Without an argument the bound is a hypothesis, which the lemma that uses it will deny. */
    Bound(Monomial monomial, int side, Rational value, boolean strict, @Nullable Function<Bound, Argument> argument) {
        this.monomial = monomial;
        this.side = side;
        this.value = value;
        this.strict = strict;
        this.argument = argument;
    }

    Bound negation() {
        return new Bound(monomial, -side, value, !strict, null);
    }

    boolean isTighterThan(@Nullable Bound other) {
        int order = other == null ? 1 : side * value.compareTo(other.value);
        return order > 0 || order == 0 && strict && other != null && !other.strict;
    }

    Literal literal(Formulas formulas) {
        Polynomial p = Polynomial.of(value.denominator(), monomial).subtract(Polynomial.constant(value.numerator()));
        return strict ? formulas.hasSign(p, side) : formulas.hasSign(p, -side).not();
    }

    /** What turns the literal's polynomial into monomial − value. */
    Rational scale() {
        return Rational.of(value.denominator()).inverse();
    }

    /** Adds the proof of its unit clause, unless it is a hypothesis. */
    void prove(Formulas formulas, List<Step> hints) {
        if (proof == null && argument != null) {
            Argument why = argument.apply(this);
            List<Step> steps = new ArrayList<>();
            if (why.unit() != null) {
                steps.add(why.unit());
            }
            for (Bound premise : why.premises()) {
                premise.prove(formulas, steps);
            }
            steps.add(why.lemma());
            proof = steps.size() == 1 ? why.lemma() : Step.resolution(steps, literal(formulas));
        }
        if (proof != null) {
            hints.add(proof);
        }
    }
}
