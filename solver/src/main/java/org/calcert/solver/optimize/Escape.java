package org.calcert.solver.optimize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a polynomial curve within a nonlinear patch along which the cost falls without bound. One variable runs off,
 * or all go on as they did between the last two models, and others follow so that each constraint keeps its sign. Unlike
 * a projection it suits Int variables, and many.
 */
final class Escape implements Narrowing {
    /** The curves' parameter, as the only variable of their polynomials. */
    private static final RationalPolynomial T = RationalPolynomial.of(Polynomial.variable(0));

    private static final int HIGHEST_DEGREE = 16;

    private final Quest quest;
    private @Nullable Level tried;
    private @Nullable Interpretation previous;

    Escape(Quest quest) {
        this.quest = quest;
    }

    @Override
    public double share() {
        return quest.canMove()
                        && quest.symbols.nonlinear
                        && quest.lower() == null
                        && (tried == null || !tried.isAt(quest.best()))
                ? 0.2
                : 0;
    }

    @Override
    public boolean advance(long budget) {
        return Narrowing.within(budget, this::step);
    }

    private void step() {
        Patch patch = quest.patch();
        List<Map<Integer, RationalPolynomial>> starts = new ArrayList<>();
        Map<Integer, RationalPolynomial> onward = new TreeMap<>();
        for (int variable : patch.movable) {
            Rational value = patch.rational(variable);
            if (value != null) {
                RationalPolynomial here = RationalPolynomial.of(value);
                starts.add(new TreeMap<>(Map.of(variable, here.add(T))));
                starts.add(new TreeMap<>(Map.of(variable, here.subtract(T))));
                if (previous != null
                        && previous.value(variable).isRational()
                        && !quest.formulas.variable(variable).isAuxiliary()) {
                    onward.put(
                            variable,
                            here.add(T.scale(
                                    value.subtract(previous.value(variable).rational()))));
                }
            }
        }
        starts.add(onward);
        for (Map<Integer, RationalPolynomial> curve : starts) {
            if (complete(patch, curve) && falls(along(patch, quest.cost.numerator(), curve))) {
                quest.propose(patch.prospect(null, Map.of(), moves(curve)));
                break;
            }
        }
        previous = patch.model;
        tried = quest.best();
    }

    private static boolean falls(@Nullable RationalPolynomial cost) {
        return cost != null && !cost.isConstant() && finalSign(cost) < 0;
    }

    private static int finalSign(RationalPolynomial p) {
        Polynomial[] coefficients = p.numerator().coefficients(0);
        return coefficients[coefficients.length - 1].constantTerm().signum();
    }

    /** Adds variables to the curve until all constraints hold far along it, and tells whether that worked. */
    private boolean complete(Patch patch, Map<Integer, RationalPolynomial> curve) {
        for (int size = -1; size < curve.size(); ) {
            size = curve.size();
            for (Literal constraint : patch.constraints) {
                Polynomial p = constraint.polynomial();
                Work.spend(3L * p.variables().length);
                if (Arrays.stream(p.variables()).anyMatch(curve::containsKey)) {
                    RationalPolynomial value = along(patch, p, curve);
                    if (value == null || !constraint.allows(finalSign(value)) && !follow(patch, p, value, curve)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Moves one more variable, so that the polynomial has all along the curve the value that it has in the model. */
    private boolean follow(
            Patch patch, Polynomial p, RationalPolynomial value, Map<Integer, RationalPolynomial> curve) {
        RationalPolynomial drift = value.subtract(RationalPolynomial.of(value.constantValue()));
        for (int variable : p.variables()) {
            if (patch.movable.contains(variable) && !curve.containsKey(variable) && p.degree(variable) == 1) {
                RationalPolynomial slope = along(patch, p.coefficients(variable)[1], curve);
                if (slope != null
                        && slope.isConstant()
                        && !slope.constantValue().isZero()) {
                    RationalPolynomial move =
                            drift.scale(slope.constantValue().inverse().negate());
                    if (quest.formulas.sort(variable) != Sort.INT
                            || move.denominator().equals(BigInteger.ONE)) {
                        curve.put(
                                variable,
                                move.add(RationalPolynomial.of(
                                        patch.model.value(variable).rational())));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Null if it has an irrational value or too high a degree. */
    private static @Nullable RationalPolynomial along(
            Patch patch, Polynomial p, Map<Integer, RationalPolynomial> curve) {
        if (Arrays.stream(p.variables()).anyMatch(variable -> patch.rational(variable) == null)) {
            return null;
        }
        RationalPolynomial moving = patch.restrict(p, curve.keySet());
        List<RationalPolynomial> terms = new ArrayList<>();
        for (int term = 0; term < moving.numerator().termCount(); term++) {
            Monomial monomial = moving.numerator().monomial(term);
            RationalPolynomial product =
                    RationalPolynomial.of(Rational.of(moving.numerator().coefficient(term), moving.denominator()));
            for (int i = 0; i < monomial.size(); i++) {
                for (int k = 0; k < monomial.exponent(i); k++) {
                    Work.spend(50);
                    product = product.multiply(Objects.requireNonNull(curve.get(monomial.variable(i))));
                    if (product.numerator().totalDegree() > HIGHEST_DEGREE) {
                        return null;
                    }
                }
            }
            terms.add(product);
        }
        return RationalPolynomial.sum(terms);
    }

    private static List<Approach.Move> moves(Map<Integer, RationalPolynomial> curve) {
        List<Approach.Move> moves = new ArrayList<>();
        curve.forEach((variable, value) -> {
            Polynomial[] coefficients = value.numerator().coefficients(0);
            for (int power = 1; power < coefficients.length; power++) {
                if (!coefficients[power].isZero()) {
                    moves.add(new Approach.Move(
                            variable, Rational.of(coefficients[power].constantTerm(), value.denominator()), power));
                }
            }
        });
        return moves;
    }
}
