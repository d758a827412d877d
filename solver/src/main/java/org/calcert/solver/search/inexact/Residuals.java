package org.calcert.solver.search.inexact;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.AlgebraicNumber;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.SquareRoot;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.box.Node;
import org.calcert.solver.search.box.Side;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a system as functions of its unsolved variables, for numerical search. A point is a vector of offsets
 * from an origin, so that doubles can tell apart the points of a range that lies far from 0.
 */
final class Residuals {
    /** A range that stays this far from 0 gets an origin of its own. */
    private static final double FAR = 0x1p16;

    /**
     * A term that should be 0, or else at least 0.
     *
     * @param constraint null if the term only keeps an argument inside a function's domain
     */
    record Row(Node node, @Nullable Literal constraint) {
        boolean isEquation() {
            return constraint != null && constraint.isEquation();
        }
    }

    final ConstraintSystem system;
    final Enclosures box;
    final List<Row> rows = new ArrayList<>();
    final Rational[] origin;

    /** The bounds of the offsets. */
    final double[] lower;

    final double[] upper;

    Residuals(ConstraintSystem system, int precision) {
        Formulas formulas = system.formulas();
        Enclosures.Reading solving = Enclosures.Reading.solving(system.solved());
        this.system = system;
        this.box = Enclosures.atPoints(
                formulas,
                Arithmetic.of(precision),
                (own, variable) -> formulas.variable(variable) instanceof AlgebraicNumber
                        ? own.fixed(
                                own.arithmetic()
                                        .number(new Interpretation(formulas, new Algebra(), new Assignment())
                                                .value(variable)),
                                true)
                        : solving.of(own, variable));
        for (Literal constraint : system.rest()) {
            Node node =
                    box.of(constraint.direction() < 0 ? constraint.polynomial().negate() : constraint.polynomial());
            if (!constraint.isDisequation()) {
                rows.add(new Row(node, constraint));
            }
        }
        system.bounded().forEach(box::of);
        system.solved().keySet().forEach(box::of);
        for (int variable : List.copyOf(box.variables())) {
            domain(formulas.variable(variable)).forEach(p -> rows.add(new Row(box.of(p), null)));
        }
        rows.removeIf(row -> row.node().support().length == 0);
        this.origin = new Rational[box.dimension()];
        this.lower = new double[origin.length];
        this.upper = new double[origin.length];
        for (int i = 0; i < origin.length; i++) {
            Rational least = system.end(box.variableAt(i), 1);
            Rational greatest = system.end(box.variableAt(i), -1);
            boolean above = least != null && least.doubleValue() > FAR;
            origin[i] = above ? least : greatest != null && greatest.doubleValue() < -FAR ? greatest : Rational.ZERO;
            lower[i] = least == null
                    ? Double.NEGATIVE_INFINITY
                    : least.subtract(origin[i]).doubleValue();
            upper[i] = greatest == null
                    ? Double.POSITIVE_INFINITY
                    : greatest.subtract(origin[i]).doubleValue();
        }
    }

    /** The polynomials that are positive where a function is smooth. */
    private static List<RationalPolynomial> domain(Variable meaning) {
        if (!(meaning instanceof Transcendental function)) {
            return meaning instanceof SquareRoot ? meaning.parts() : List.of();
        }
        return switch (function.elementary()) {
            case LOG, POW -> List.of(function.argument());
            case ARCSIN, ARCCOS ->
                List.of(
                        RationalPolynomial.ONE.add(function.argument()),
                        RationalPolynomial.ONE.subtract(function.argument()));
            default -> List.of();
        };
    }

    int dimension() {
        return origin.length;
    }

    Variable meaning(int coordinate) {
        return system.formulas().variable(box.variableAt(coordinate));
    }

    /** The length by which moves of a coordinate are measured. */
    double metric(int coordinate, double offset) {
        double width = upper[coordinate] - lower[coordinate];
        return width > 0 && width < 0x1p100 ? width : Math.max(1, Math.abs(offset));
    }

    Rational value(int coordinate, double offset) {
        return origin[coordinate].add(Rational.exactly(offset));
    }

    void moveTo(double[] offsets) {
        Work.spend(5L + 4L * offsets.length);
        Arithmetic arithmetic = box.arithmetic();
        for (int i = 0; i < offsets.length; i++) {
            box.set(
                    i,
                    Side.at(
                            origin[i].isZero()
                                    ? arithmetic.number(offsets[i])
                                    : arithmetic.number(value(i, offsets[i]))));
        }
    }

    /** A row's derivatives at the present point, each times its coordinate's metric; 0 where it has none. */
    static double[] gradient(Row row, double[] metric) {
        Node node = row.node();
        Work.spend(3L + metric.length / 8 + node.support().length);
        double[] gradient = new double[metric.length];
        for (int k = 0; k < node.support().length && node.isSmooth(); k++) {
            Enclosure slope = node.slopes()[k];
            int coordinate = node.support()[k];
            gradient[coordinate] =
                    slope == null || slope.sign() == 0 || !slope.isBounded() ? 0 : slope.middle() * metric[coordinate];
        }
        return gradient;
    }

    static double size(double[] vector) {
        double size = 0;
        for (double entry : vector) {
            size = Math.max(size, Math.abs(entry));
        }
        return size;
    }
}
