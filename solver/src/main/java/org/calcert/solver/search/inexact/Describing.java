package org.calcert.solver.search.inexact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.search.box.Side;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Turns a numerical solution into a {@link Description}. As many coordinates as there are independent equations get a
 * box, and all others short rational values. Equations that depend on the others are left for claims.
 */
final class Describing {
    /**
     * A way to round.
     *
     * @param tolerance how far a coordinate may move, relative to its metric
     * @param eager whether a coordinate that is very near a simple number is taken to be that, and never put in the box.
     *     Solutions at which equations degenerate are mostly of that kind.
     */
    record Manner(double tolerance, boolean eager) {}

    static final List<Manner> ROUNDINGS =
            List.of(new Manner(1e-6, true), new Manner(1e-6, false), new Manner(1e-11, true), new Manner(0, false));

    static final Manner COARSE = new Manner(0.03, false);

    private static final int SIMPLE_DENOMINATOR = 100;
    private static final int NEWTON_STEPS = 8;

    private final Residuals residuals;
    private final double[] metric;
    private final Rational[] point;
    private final Rational[] rounded;
    private final boolean[] movable;
    private List<Residuals.Row> rows;

    private Describing(Residuals residuals, LeastSquares solution, Manner rounding) {
        this.residuals = residuals;
        this.metric = solution.metric();
        this.rows = solution.tight();
        this.point = new Rational[metric.length];
        this.rounded = new Rational[metric.length];
        this.movable = new boolean[metric.length];
        for (int i = 0; i < point.length; i++) {
            double offset = solution.point()[i];
            double unit = Math.min(metric[i], rounding.eager() ? 1 : Math.max(1, Math.abs(offset)));
            point[i] = residuals.value(i, offset);
            boolean real = residuals.meaning(i).sort() == Sort.REAL;
            rounded[i] = real
                    ? round(i, Rational.exactly(rounding.tolerance() * unit), rounding.eager())
                    : point[i].add(Rational.of(1, 2)).floor();
            boolean simple = rounded[i].denominator().compareTo(BigInteger.valueOf(SIMPLE_DENOMINATOR)) <= 0
                    || isBound(i, rounded[i]);
            movable[i] = real && !residuals.meaning(i).isAuxiliary() && !(rounding.eager() && simple);
            point[i] = movable[i] ? point[i] : rounded[i];
        }
    }

    /** Null if Newton's method breaks down. The values are added to the given ones. */
    static @Nullable Description of(
            Context context, Residuals residuals, LeastSquares solution, Manner rounding, Assignment values) {
        Describing describing = new Describing(residuals, solution, rounding);
        ZeroBox box = describing.box();
        for (int i = 0; i < describing.point.length; i++) {
            Variable meaning = residuals.meaning(i);
            if (!describing.movable[i] && (!meaning.isAuxiliary() || meaning instanceof Application)) {
                values.add(residuals.box.variableAt(i), describing.point[i]);
            }
        }
        return box == null
                ? null
                : Description.of(
                        context,
                        values,
                        box,
                        residuals.system.solved(),
                        residuals.box.arithmetic().precision());
    }

    private boolean isBound(int coordinate, Rational value) {
        int variable = residuals.box.variableAt(coordinate);
        return value.equals(residuals.system.end(variable, 1)) || value.equals(residuals.system.end(variable, -1));
    }

    /** The simplest number nearby that is inside the bounds; or, if that is asked for, a weak bound nearby. */
    private Rational round(int coordinate, Rational tolerance, boolean toBound) {
        Work.spend(100);
        Rational[] ends = {point[coordinate].subtract(tolerance), point[coordinate].add(tolerance)};
        for (int k = 0; k < 2; k++) {
            int direction = 1 - 2 * k;
            Literal bound = residuals.system.bound(residuals.box.variableAt(coordinate), direction);
            if (bound != null && direction * ConstraintSystem.level(bound).compareTo(ends[k]) > 0) {
                ends[k] = ConstraintSystem.level(bound);
                if (toBound && !bound.isStrict()) {
                    return ends[k];
                }
            }
        }
        return ends[0].compareTo(ends[1]) < 0 ? Rational.simplestBetween(ends[0], ends[1]) : point[coordinate];
    }

    /** Chooses independent rows and columns at the present point, and keeps only those. */
    private Pivoting pivot() {
        for (int i = 0; i < point.length; i++) {
            residuals.box.set(i, Side.at(residuals.box.arithmetic().number(point[i])));
        }
        Pivoting pivoting = Pivoting.of(
                rows.stream().map(row -> Residuals.gradient(row, metric)).toArray(double[][]::new), movable);
        rows = Arrays.stream(pivoting.rows()).mapToObj(rows::get).toList();
        Arrays.fill(movable, false);
        Arrays.stream(pivoting.columns()).forEach(column -> movable[column] = true);
        return pivoting;
    }

    private @Nullable ZeroBox box() {
        int rank = pivot().rows().length;
        Arrays.setAll(point, i -> movable[i] ? point[i] : rounded[i]);
        int precision = residuals.box.arithmetic().precision();
        for (int step = 0; rank > 0 && step < NEWTON_STEPS + precision / 40; step++) {
            Pivoting pivoting = pivot();
            double[] errors = new double[rank];
            boolean settled = true;
            for (int k = 0; k < pivoting.rows().length; k++) {
                double move = 0;
                for (int l = 0; l < pivoting.rows().length; l++) {
                    move += pivoting.inverse()[k][l]
                            * rows.get(l).node().range().middle();
                    errors[k] += Math.abs(pivoting.inverse()[k][l])
                            * rows.get(l).node().range().width();
                }
                int column = pivoting.columns()[k];
                if (pivoting.rows().length < rank || !Double.isFinite((move + errors[k]) * metric[column])) {
                    return null;
                }
                settled &= Math.abs(move) <= errors[k] + Math.scalb(1.0, -precision);
                point[column] = point[column].subtract(Rational.exactly(move * metric[column]));
            }
            if (settled && pivoting.rows().length == rank) {
                return around(pivoting, errors, Math.scalb(1.0, -precision));
            }
        }
        return rank == 0 ? ZeroBox.NONE : null;
    }

    private ZeroBox around(Pivoting pivoting, double[] errors, double least) {
        List<ZeroBox.Coordinate> coordinates = new ArrayList<>();
        List<List<Rational>> matrix = new ArrayList<>();
        List<Polynomial> equations = new ArrayList<>();
        for (int k = 0; k < errors.length; k++) {
            Work.spend(20L * errors.length);
            int column = pivoting.columns()[k];
            double error = (errors[k] + Residuals.size(errors) / 1024 + least) * metric[column];
            coordinates.add(ZeroBox.Coordinate.around(
                    residuals.box.variableAt(column), point[column], Rational.exactly(error + Double.MIN_NORMAL)));
            matrix.add(Arrays.stream(pivoting.inverse()[k])
                    .mapToObj(Rational::exactly)
                    .toList());
            Literal constraint = Objects.requireNonNull(rows.get(k).constraint());
            equations.add(constraint.direction() < 0 ? constraint.polynomial().negate() : constraint.polynomial());
        }
        return new ZeroBox(coordinates, equations, matrix);
    }
}
