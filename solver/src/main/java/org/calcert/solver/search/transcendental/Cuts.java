package org.calcert.solver.search.transcendental;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.box.BranchAndPrune;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.box.Node;
import org.calcert.solver.search.box.Side;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Linear lemmas against a wrong value of a function: on a box around its arguments, the function lies on one side of a
 * plane. Where it is convex that is a tangent on a wide box, and where it is concave, in effect a secant. Each is a
 * {@code box} step about the function of bound variables, and an instance of that.
 */
final class Cuts {
    private static final int MOST_BITS = 1000;
    private static final int MOST_NODES = 400;

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final int[] bound = {-1, -1};

    Cuts(Occurrences occurrences) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
    }

    /** A function's true value at a candidate's arguments, where the candidate has another; null if that does not show. */
    @Nullable
    Misfit misfit(int variable, Interpretation candidate, boolean thorough) {
        Transcendental meaning = (Transcendental) formulas.variable(variable);
        for (int precision = Arithmetic.DOUBLE;
                precision < (thorough ? MOST_BITS : Arithmetic.DOUBLE + 1);
                precision *= 4) {
            Misfit misfit = new Misfit(meaning, candidate, candidate.value(variable), precision);
            if (misfit.side != 0 || !misfit.node.range().isBounded()) {
                return misfit.side != 0 ? misfit : null;
            }
        }
        return null;
    }

    /** One application whose value in a candidate is wrong. */
    final class Misfit {
        /** 1 if the true value is above the candidate's, and −1 if below. */
        final int side;

        private final Transcendental meaning;
        private final Enclosures box;
        private final Node node;
        private final RationalPolynomial template;

        /** By coordinate: the arguments that are not constant, and their values, nearly. */
        private final Map<Integer, RationalPolynomial> images = new LinkedHashMap<>();

        private final List<Rational> point = new ArrayList<>();

        /** A value between the candidate's and the true one, and how far it is from the latter at least. */
        private final Rational level;

        private final Rational room;

        private Misfit(Transcendental meaning, Interpretation candidate, Real value, int precision) {
            Work.spend(300);
            this.meaning = meaning;
            Arithmetic arithmetic = Arithmetic.of(precision);
            this.box = Enclosures.atPoints(formulas, arithmetic, Enclosures.Reading.solving(Map.of()));
            List<RationalPolynomial> arguments = new ArrayList<>();
            for (RationalPolynomial argument : meaning.arguments()) {
                arguments.add(argument.isConstant() ? argument : coordinate(argument, candidate.value(argument)));
            }
            this.template = Laws.term(meaning.with(formulas, List.of(), arguments));
            this.node = box.of(template);
            Enclosure claimed = arithmetic.number(value);
            Enclosure truth = node.range();
            int sign = arithmetic
                    .plusTimes(truth, arithmetic.negate(arithmetic.one()), claimed)
                    .sign();
            Rational near = sign > 0 ? claimed.highest() : claimed.lowest();
            Rational far = sign > 0 ? truth.lowest() : truth.highest();
            Rational gap = near == null || far == null
                    ? Rational.ZERO
                    : far.subtract(near).abs();
            this.side = gap.isZero() || truth.isBounded() && gap.doubleValue() < 16 * truth.width() ? 0 : sign;
            // A level far beyond the candidate's value would only bring long numbers.
            Rational reach = Objects.requireNonNullElse(near, Rational.ZERO)
                    .abs()
                    .add(Rational.ONE)
                    .multiply(Rational.of(64));
            Rational step = gap.compareTo(reach) < 0 ? gap : reach;
            this.room = step.divide(Rational.of(images.isEmpty() ? 256 : 4));
            this.level = Objects.requireNonNullElse(near, Rational.ZERO)
                    .add(step.subtract(room).multiply(Rational.of(sign)));
        }

        private RationalPolynomial coordinate(RationalPolynomial argument, Real value) {
            int index = images.size();
            bound[index] = bound[index] < 0 ? formulas.bound("y") : bound[index];
            images.put(bound[index], argument);
            box.of(bound[index]);
            box.set(index, Side.at(box.arithmetic().number(value)));
            point.add(value.isRational() ? value.rational() : value.lower());
            return Laws.term(bound[index]);
        }

        /** The lemmas that it can prove, which may be none. */
        List<Step> cuts() {
            Rational[] slopes = new Rational[point.size()];
            boolean gentle = node.isSmooth() && node.range().size() < 1000 * (1 + Math.abs(level.doubleValue()));
            for (int i = 0; i < slopes.length; i++) {
                Enclosure slope = gentle ? node.slope(i) : null;
                slopes[i] = slope == null || !slope.isBounded()
                        ? Rational.ZERO
                        : near(Rational.exactly(slope.middle()), slopeTolerance(slope));
            }
            List<Step> cuts = new ArrayList<>();
            add(slopes, false, cuts);
            boolean rises = meaning.elementary() == Elementary.EXP || meaning.elementary() == Elementary.ARCTAN;
            if (rises && point.size() == 1 && point.get(0).abs().compareTo(Rational.of(2)) > 0) {
                add(new Rational[] {Rational.ZERO}, true, cuts);
            }
            return cuts;
        }

        private Rational slopeTolerance(Enclosure slope) {
            double size = Math.min(Math.sqrt(room.doubleValue()), slope.size() + room.doubleValue());
            return Rational.exactly(size / 8 + Double.MIN_NORMAL);
        }

        private Rational near(Rational value, Rational tolerance) {
            return Rational.simplestBetween(value.subtract(tolerance), value.add(tolerance));
        }

        /** With a half-line, the box has no end on the side toward which a rising function leaves the plane behind. */
        private void add(Rational[] slopes, boolean halfLine, List<Step> cuts) {
            RationalPolynomial plane = RationalPolynomial.ZERO;
            Rational offset = level;
            for (int i = 0; i < slopes.length; i++) {
                plane = plane.add(Laws.term(bound[i]).scale(slopes[i]));
                offset = offset.subtract(slopes[i].multiply(point.get(i)));
            }
            plane = plane.add(RationalPolynomial.of(near(offset, room.divide(Rational.of(4)))));
            Polynomial excess =
                    template.subtract(plane).scale(Rational.of(side)).numerator();
            Rational[] reaches = new Rational[2 * slopes.length];
            Arrays.setAll(reaches, k -> reach(box.of(excess), k / 2, k % 2 == 0 ? -1 : 1));
            for (int shrinking = 1; shrinking <= 64; shrinking *= 4) {
                List<Literal> denial =
                        new ArrayList<>(List.of(formulas.positive(excess).not()));
                for (int k = 0; k < reaches.length; k++) {
                    int direction = k % 2 == 0 ? -1 : 1;
                    Rational end = end(k / 2, direction, reaches[k].divide(Rational.of(shrinking)));
                    if (!halfLine || direction != side) {
                        denial.add(formulas.hasSign(
                                        Formulas.difference(bound[k / 2], RationalPolynomial.of(end)), direction)
                                .not());
                    }
                }
                Step step = refute(denial);
                if (step != null) {
                    cuts.add(QuantifierLemmas.instance(occurrences, step, images));
                    return;
                }
            }
        }

        /** A point of a grid that is between half the reach and the reach away. */
        private Rational end(int coordinate, int direction, Rational reach) {
            Rational grid = reach.divide(Rational.of(2L * direction));
            return point.get(coordinate)
                    .divide(grid)
                    .floor()
                    .add(Rational.of(2))
                    .multiply(grid);
        }

        /** A power of two within which the term seems to stay positive, along one coordinate. */
        private Rational reach(Node excess, int coordinate, int direction) {
            Side home = box.side(coordinate);
            int exponent = meaning.elementary() == Elementary.SIN || meaning.elementary() == Elementary.COS
                    ? 2
                    : 2 + point.get(coordinate).abs().ceil().numerator().bitLength();
            int passed = 0;
            // The first of three in a row that pass stands for them.
            for (; passed < 3 && exponent > -2 * box.arithmetic().precision(); exponent--) {
                Rational reach = Rational.dyadic(BigInteger.ONE, exponent);
                box.set(coordinate, Side.at(box.arithmetic().number(end(coordinate, direction, reach))));
                passed = excess.range().sign() > 0 ? passed + 1 : 0;
            }
            box.set(coordinate, home);
            return Rational.dyadic(BigInteger.ONE, exponent + 3);
        }

        private @Nullable Step refute(List<Literal> constraints) {
            BranchAndPrune search = new BranchAndPrune(
                    new ConstraintSystem(formulas, constraints, Map.of()),
                    box.arithmetic().precision());
            BranchAndPrune.Status status = BranchAndPrune.Status.PAUSED;
            while (status == BranchAndPrune.Status.PAUSED && search.size() < MOST_NODES) {
                status = search.run(1);
            }
            return status == BranchAndPrune.Status.REFUTED ? search.step() : null;
        }
    }
}
