package org.calcert.solver.search.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.linear.Tableau.Entry;
import org.calcert.solver.search.linear.Tableau.Form;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Gomory's mixed-integer cut. With sⱼ ≥ 0 for the distance of a non-basic column from its bound, the row of a fractional
 * monomial gives an integral π = f + Σ rⱼ·sⱼ with 0 &lt; f &lt; 1. Both π ≤ 0 and π ≥ 1 imply Σ cⱼ·sⱼ ≥ 1, where cⱼ is the greater
 * of −rⱼ/f and rⱼ/(1 − f). A fixed column needs no cⱼ, so a row that fails the gcd test gives a conflict.
 */
final class GomoryCut {
    /** A cut with longer coefficients than this slows the simplex down by more than it helps. */
    private static final int MOST_BITS = 24;

    /** A column of the row, with its coefficient in π and that in the cut. */
    private record Share(Form form, Rational inSplit, Rational inCut) {}

    private GomoryCut() {}

    /** The lemma that the bounds imply the cut; null if some column is at no bound, or the cut is not worth having. */
    static @Nullable Step of(Formulas formulas, Form basic, List<Entry> row) {
        Rational fraction = basic.value().subtract(basic.value().floor());
        if (fraction.isZero()) {
            return null;
        }
        Rational rest = Rational.ONE.subtract(fraction);
        List<Share> shares = new ArrayList<>();
        List<RationalPolynomial> split = new ArrayList<>(List.of(RationalPolynomial.of(fraction)));
        List<RationalPolynomial> cut = new ArrayList<>(List.of(RationalPolynomial.ONE.negate()));
        for (Entry entry : row) {
            Work.spend(100 + entry.coefficient().bitLength());
            Form form = entry.form();
            Rational side = Rational.of(form.isAt(-1) ? 1 : -1);
            Rational r = entry.coefficient().multiply(side);
            if (form.integral() && form.value().isInteger()) {
                r = r.subtract(r.floor());
                r = r.compareTo(rest) > 0 ? r.subtract(Rational.ONE) : r;
            }
            if (r.isZero()) {
                continue;
            } else if (!form.isAt(-1) && !form.isAt(1)) {
                return null;
            }
            Rational c = form.isFixed()
                    ? Rational.ZERO
                    : r.signum() > 0 ? r.divide(rest) : r.negate().divide(fraction);
            RationalPolynomial offset =
                    RationalPolynomial.of(form.polynomial()).subtract(RationalPolynomial.of(form.value()));
            Share share = new Share(form, r.multiply(side), c.multiply(side));
            shares.add(share);
            split.add(offset.scale(share.inSplit));
            cut.add(offset.scale(share.inCut));
        }
        RationalPolynomial sum = RationalPolynomial.sum(cut);
        Literal conclusion = formulas.negative(sum.numerator()).not();
        if (conclusion.isConstraint() && conclusion.polynomial().coefficientBits() > MOST_BITS) {
            return null;
        }
        return prove(formulas, shares, RationalPolynomial.sum(split).numerator(), fraction, sum, conclusion);
    }

    private static Step prove(
            Formulas formulas,
            List<Share> shares,
            Polynomial split,
            Rational fraction,
            RationalPolynomial cut,
            Literal conclusion) {
        Step branch = IntegerLemmas.branch(formulas, split, Rational.ZERO);
        List<Step> hints = new ArrayList<>();
        Set<Literal> clause = new LinkedHashSet<>();
        for (int side = 0; side < 2; side++) {
            Rational weight = Rational.of(side).subtract(fraction).inverse();
            Literal half = branch.clause()[side];
            if (half == conclusion) {
                continue;
            }
            Contradiction sum = new Contradiction().add(half, split, weight);
            for (Share share : shares) {
                Rational own = share.inCut.subtract(weight.multiply(share.inSplit));
                if (!own.isZero()) {
                    Literal reason = Objects.requireNonNull(share.form.limit(-own.signum()))
                            .reason();
                    sum.add(reason, share.form.polynomial(), own);
                    clause.add(reason.not());
                }
            }
            if (conclusion.isConstraint()) {
                sum.add(
                        conclusion.not(),
                        cut.numerator(),
                        Rational.of(cut.denominator()).inverse().negate());
            }
            hints.add(sum.linear(formulas));
        }
        // A half that is denied by the clause itself needs no sum, and its sum would be satisfied.
        clause.add(conclusion);
        hints.removeIf(hint -> Arrays.stream(hint.clause()).anyMatch(literal -> clause.contains(literal.not())));
        hints.add(branch);
        clause.removeIf(Literal::isFalse);
        return Step.resolution(hints, clause.toArray(new Literal[0]));
    }
}
