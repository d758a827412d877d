package org.calcert.solver.search.inexact;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The constraints that a model makes true without any claim, as far as they bear on some variables. */
final class Premises {
    /** Bounds of inexact variables are about this far from their enclosures, relative to their size. */
    private static final Rational ROOM = Rational.dyadic(BigInteger.ONE, -24);

    private final Formulas formulas;
    private final InexactModel model;
    private final Description description;
    private final Set<Literal> premises = new LinkedHashSet<>();
    private final Set<Integer> seen = new HashSet<>();
    private final Deque<Polynomial> open = new ArrayDeque<>();

    private Premises(Formulas formulas, InexactModel model) {
        this.formulas = formulas;
        this.model = model;
        this.description = model.description();
    }

    static List<Literal> of(Formulas formulas, InexactModel model, int[] variables) {
        Premises gathering = new Premises(formulas, model);
        Arrays.stream(variables).forEach(variable -> gathering.open.add(Polynomial.variable(variable)));
        while (!gathering.open.isEmpty()) {
            for (int variable : gathering.open.poll().variables()) {
                Work.spend(5);
                if (gathering.seen.add(variable)) {
                    gathering.take(variable);
                }
            }
        }
        return new ArrayList<>(gathering.premises);
    }

    private void take(int variable) {
        Variable meaning = formulas.variable(variable);
        RationalPolynomial solved = description.solved().get(variable);
        if (!model.isInexact(variable)) {
            pin(variable, model.exact().value(variable));
        } else if (solved != null) {
            add(formulas.equal(variable, solved));
            return;
        } else if (model.outside().containsKey(variable)) {
            add(formulas.equal(variable, RationalPolynomial.of(model.outside().get(variable))));
        } else {
            Enclosure range = model.box().of(variable).range();
            bound(variable, range.lowest(), range.highest());
            if (!meaning.isAuxiliary()) {
                description.box().equations().forEach(e -> add(formulas.zero(e)));
            }
        }
        meaning.parts().forEach(part -> open.add(part.numerator()));
        for (Literal condition : meaning.conditions()) {
            add(condition);
            add(condition.not());
            for (Formula leaf : new Occurrences(formulas).leaves(List.of(condition))) {
                open.add(leaf.isAtom() ? leaf.polynomial() : Polynomial.ONE);
            }
        }
    }

    private void pin(int variable, Real value) {
        if (value.isRational()) {
            add(formulas.equal(variable, RationalPolynomial.of(value.rational())));
            return;
        }
        Assignment.Value given = description.values().get(variable);
        Polynomial defining = given == null ? null : given.polynomial();
        if (defining != null || !formulas.variable(variable).isAuxiliary()) {
            add(formulas.zero(
                    defining != null ? defining : Polynomial.univariate(variable, value.minimalPolynomial())));
            Enclosure range = model.box().of(variable).range();
            bound(variable, range.lowest(), range.highest());
        }
    }

    private void bound(int variable, @Nullable Rational lower, @Nullable Rational upper) {
        if (lower != null && upper != null) {
            Rational room = lower.abs()
                    .add(upper.abs())
                    .multiply(ROOM)
                    .add(upper.subtract(lower))
                    .add(ROOM.pow(4));
            Rational below = Rational.simplestBetween(lower.subtract(room).subtract(room), lower.subtract(room));
            Rational above =
                    Rational.simplestBetween(upper.add(room), upper.add(room).add(room));
            add(formulas.positive(Formulas.difference(variable, RationalPolynomial.of(below))));
            add(formulas.negative(Formulas.difference(variable, RationalPolynomial.of(above))));
        }
    }

    private void add(Literal literal) {
        if (model.truth(literal) > 0 && premises.add(literal) && literal.isConstraint()) {
            open.add(literal.polynomial());
        }
    }
}
