package org.calcert.solver.search.inexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.combination.Matrices;
import org.calcert.solver.work.Work;

/**
 * The method of Levenberg and Marquardt, inside the bounds, on the violations of a system's constraints. It first asks
 * the inequalities for a wide margin, so that their solution can be rounded, and for ever less if there is no room.
 */
final class LeastSquares {
    private static final double[] MARGINS = {1e-3, 1e-7, 1e-13};
    private static final int MOST_STEPS = 60;
    private static final double TIGHT = 1e-10;

    /** The cost of a row that has no value, as its argument is outside a domain. */
    private static final double UNDEFINED = 1e3;

    private final Residuals residuals;
    private final boolean[] frozen;
    private final double[] metric;

    /** What each row is divided by, which makes it about a distance. */
    private final double[] scales;

    private double[] point;
    private double margin;

    LeastSquares(Residuals residuals, double[] start, boolean[] frozen) {
        this.residuals = residuals;
        this.frozen = frozen;
        this.point = start;
        this.metric = new double[start.length];
        this.scales = new double[residuals.rows.size()];
    }

    double[] point() {
        return point;
    }

    double[] metric() {
        return metric;
    }

    /** Whether it has come to a point that seems to be a solution. */
    boolean solve() {
        for (double next : MARGINS) {
            margin = next;
            Arrays.setAll(metric, i -> residuals.metric(i, point[i]));
            point = clamped(point.clone());
            rescale();
            double cost = descend();
            if (!(cost <= 4 * scales.length * margin * margin + TIGHT * TIGHT)) {
                return false;
            } else if (IntStream.range(0, scales.length)
                    .allMatch(j -> isEquation(j) ? Math.abs(value(j)) < TIGHT / 10 : value(j) > TIGHT)) {
                break;
            }
        }
        return true;
    }

    private boolean isEquation(int row) {
        return residuals.rows.get(row).isEquation();
    }

    /** At the solution: the equations, and the weak inequalities that have no room. */
    List<Residuals.Row> tight() {
        residuals.moveTo(point);
        List<Residuals.Row> tight = new ArrayList<>();
        for (int j = 0; j < scales.length; j++) {
            Literal constraint = residuals.rows.get(j).constraint();
            if (constraint != null
                    && (constraint.isEquation() || !constraint.isStrict() && value(j) < MARGINS[2] / 4)) {
                tight.add(residuals.rows.get(j));
            }
        }
        return tight;
    }

    private void rescale() {
        residuals.moveTo(point);
        for (int j = 0; j < scales.length; j++) {
            Residuals.Row row = residuals.rows.get(j);
            Enclosure range = row.node().range();
            // A row that is 0 and flat here still shows its size by its rounding error.
            double scale = Residuals.size(Residuals.gradient(row, metric))
                    + range.size()
                    + Math.scalb(range.width(), residuals.box.arithmetic().precision() - 40);
            scales[j] = scale > 0 && Double.isFinite(scale) ? scale : 1;
        }
    }

    private double value(int row) {
        Enclosure range = residuals.rows.get(row).node().range();
        return range.isBounded() ? range.middle() / scales[row] : range.sign() > 0 && !isEquation(row) ? 1 : Double.NaN;
    }

    private double violation(int row) {
        return isEquation(row) ? value(row) : Math.min(0, value(row) - margin);
    }

    private double cost(double[] at) {
        residuals.moveTo(at);
        Work.spend(3L * scales.length);
        double cost = 0;
        for (int j = 0; j < scales.length; j++) {
            double violation = violation(j);
            cost += Double.isNaN(violation) ? UNDEFINED : violation * violation;
        }
        return cost;
    }

    private double least(int coordinate) {
        return residuals.lower[coordinate] + margin * metric[coordinate];
    }

    private double greatest(int coordinate) {
        return residuals.upper[coordinate] - margin * metric[coordinate];
    }

    private double[] clamped(double[] at) {
        for (int i = 0; i < at.length; i++) {
            at[i] = frozen[i] ? at[i] : Math.max(least(i), Math.min(greatest(i), at[i]));
        }
        return at;
    }

    /** Leaves the residuals at the point that it reaches, and returns the cost there. */
    private double descend() {
        double cost = cost(point);
        double damping = 1e-4;
        int slowSteps = 0;
        for (int step = 0; step < MOST_STEPS && cost > 1e-30 && slowSteps < 4 && damping < 1e6; step++) {
            double[][] normal = new double[point.length][point.length];
            double[] descent = normalEquations(normal);
            double next = cost;
            while (next >= cost && damping < 1e6) {
                double[] moved = moved(normal, descent, damping);
                next = Arrays.stream(moved).allMatch(Double::isFinite) ? cost(moved) : cost;
                point = next < cost ? moved : point;
                damping = next < cost ? Math.max(damping / 20, 1e-15) : damping * 30;
            }
            slowSteps = next > 0.97 * cost ? slowSteps + 1 : 0;
            cost = Math.min(cost, next);
        }
        return cost(point);
    }

    /** Fills in the lower triangle of JᵀJ and returns −Jᵀr, both without the coordinates that press on a bound. */
    private double[] normalEquations(double[][] normal) {
        double[] descent = new double[point.length];
        for (int j = 0; j < scales.length; j++) {
            double violation = violation(j);
            if (Double.isNaN(violation) || violation == 0 && !isEquation(j)) {
                continue;
            }
            int[] support = residuals.rows.get(j).node().support();
            double[] gradient = Residuals.gradient(residuals.rows.get(j), metric);
            Work.spend(support.length * (1L + support.length / 4));
            for (int a = 0; a < support.length; a++) {
                double slope = gradient[support[a]] / scales[j];
                descent[support[a]] -= slope * violation;
                for (int b = 0; b <= a; b++) {
                    normal[support[a]][support[b]] += slope * (gradient[support[b]] / scales[j]);
                }
            }
        }
        for (int i = 0; i < point.length; i++) {
            if (frozen[i] || (descent[i] < 0 ? point[i] <= least(i) : point[i] >= greatest(i))) {
                descent[i] = 0;
                for (int k = 0; k < point.length; k++) {
                    normal[Math.max(i, k)][Math.min(i, k)] = 0;
                }
            }
        }
        return descent;
    }

    private double[] moved(double[][] normal, double[] descent, double damping) {
        double[][] damped = new double[point.length][];
        for (int i = 0; i < point.length; i++) {
            damped[i] = normal[i].clone();
            damped[i][i] += damping * (normal[i][i] + Math.min(1, Residuals.size(descent)) + Double.MIN_NORMAL);
        }
        double[] moved = Matrices.solve(Matrices.tolerantCholesky(damped), descent);
        Arrays.setAll(moved, i -> point[i] + moved[i] * metric[i]);
        return clamped(moved);
    }
}
