package org.calcert.solver.search.hull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calcert.solver.work.Work;

/**
 * The primal simplex in floating point, on a dense tableau. It first lowers the sum of all violations, and then an
 * objective. Variables 0 to n − 1 are the columns that it starts with; then come the rows, and last the objective.
 */
public final class FloatSimplex {
    /** What a step found. */
    public enum Phase {
        MOVING,
        /** See {@link #blame}. */
        INFEASIBLE,
        /** The objective is least, or has no lower bound. */
        FEASIBLE
    }

    static final double TOLERANCE = 1e-7;
    private static final double NEGLIGIBLE = 1e-11;
    private static final double LEAST_PIVOT = 1e-8;

    public final double[] lower;
    public final double[] upper;
    final double[] values;

    /** Each basic variable as a combination of the others. */
    private final double[][] tableau;

    private final int[] basic;
    private final int[] nonbasic;
    /** The derivatives of what is being lowered. */
    private final double[] gradient;

    /** Takes over the rows. No variable has a bound yet. */
    public FloatSimplex(double[][] rows, int columns) {
        tableau = rows;
        basic = IntStream.range(columns, columns + rows.length).toArray();
        nonbasic = IntStream.range(0, columns).toArray();
        gradient = new double[columns];
        values = new double[columns + rows.length];
        lower = new double[values.length];
        upper = new double[values.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /** To be called after bounds have changed. */
    void respectBounds() {
        Work.spend(nonbasic.length);
        for (int j = 0; j < nonbasic.length; j++) {
            int variable = nonbasic[j];
            if (violation(variable) != 0) {
                move(j, (violation(variable) < 0 ? lower : upper)[variable] - values[variable]);
            }
        }
    }

    /** Adds a multiple of a variable to the objective. */
    void charge(int variable, double weight) {
        Work.spend(basic.length / 4 + nonbasic.length / 2);
        double[] objective = tableau[basic.length - 1];
        for (int i = 0; i < basic.length; i++) {
            for (int j = 0; basic[i] == variable && j < nonbasic.length; j++) {
                objective[j] += weight * tableau[i][j];
            }
        }
        for (int j = 0; j < nonbasic.length; j++) {
            objective[j] += nonbasic[j] == variable ? weight : 0;
        }
    }

    private int violation(int variable) {
        return values[variable] > upper[variable] + TOLERANCE
                ? 1
                : values[variable] < lower[variable] - TOLERANCE ? -1 : 0;
    }

    public Phase step() {
        boolean feasible = price();
        int entering = -1;
        for (int j = 0; j < nonbasic.length; j++) {
            double slope = Math.abs(gradient[j]);
            if (slope > (entering < 0 ? TOLERANCE : Math.abs(gradient[entering]))
                    && room(nonbasic[j], -gradient[j]) > TOLERANCE) {
                entering = j;
            }
        }
        if (entering >= 0 && advance(entering, -Math.signum(gradient[entering]))) {
            return Phase.MOVING;
        }
        return feasible ? Phase.FEASIBLE : Phase.INFEASIBLE;
    }

    /** Sets the gradient, and returns whether every bound holds. */
    private boolean price() {
        Work.spend(basic.length + nonbasic.length);
        Arrays.fill(gradient, 0);
        boolean feasible = true;
        for (int i = 0; i < basic.length; i++) {
            int side = i == basic.length - 1 && feasible ? 1 : violation(basic[i]);
            if (side != 0) {
                Work.spend(nonbasic.length / 8);
                feasible &= i == basic.length - 1;
                for (int j = 0; j < gradient.length; j++) {
                    gradient[j] += side * tableau[i][j];
                }
            }
        }
        return feasible;
    }

    /** How far a variable can go in a direction until it meets a bound, be that one that it violates. */
    private double room(int variable, double direction) {
        int violation = violation(variable);
        if (violation * direction > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = (violation > 0 || violation == 0 && direction > 0 ? upper : lower)[variable];
        return Math.max(0, direction > 0 ? bound - values[variable] : values[variable] - bound);
    }

    /** Harris' ratio test: of the rows that block about first, the one with the greatest entry. False if none blocks. */
    private boolean advance(int column, double direction) {
        Work.spend(2L * basic.length);
        double own = room(nonbasic[column], direction);
        double limit = own;
        for (int i = 0; i < basic.length; i++) {
            double rate = direction * tableau[i][column];
            if (Math.abs(rate) > LEAST_PIVOT) {
                limit = Math.min(limit, (room(basic[i], rate) + TOLERANCE / 2) / Math.abs(rate));
            }
        }
        if (limit == Double.POSITIVE_INFINITY) {
            return false;
        }
        int leaving = -1;
        double greatest = LEAST_PIVOT;
        double length = own;
        for (int i = 0; i < basic.length && own > limit; i++) {
            double rate = direction * tableau[i][column];
            if (Math.abs(rate) > greatest && room(basic[i], rate) / Math.abs(rate) <= limit) {
                leaving = i;
                greatest = Math.abs(rate);
                length = room(basic[i], rate) / greatest;
            }
        }
        move(column, direction * length);
        if (leaving >= 0) {
            pivot(leaving, column);
        }
        return true;
    }

    private void move(int column, double distance) {
        Work.spend(basic.length / 2);
        values[nonbasic[column]] += distance;
        for (int i = 0; i < basic.length; i++) {
            values[basic[i]] += distance * tableau[i][column];
        }
    }

    private void pivot(int leaving, int column) {
        Work.spend(basic.length + nonbasic.length);
        double[] row = tableau[leaving];
        double divisor = -row[column];
        row[column] = -1;
        int[] support = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
        for (int j : support) {
            row[j] /= divisor;
        }
        for (double[] other : tableau) {
            double factor = other[column];
            if (factor != 0 && other != row) {
                Work.spend(2 + support.length / 3);
                other[column] = 0;
                for (int j : support) {
                    double sum = other[j] + factor * row[j];
                    other[j] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum;
                }
            }
        }
        int variable = basic[leaving];
        basic[leaving] = nonbasic[column];
        nonbasic[column] = variable;
    }

    /** After INFEASIBLE, for each variable: 1 if its upper bound has a part in that, −1 if its lower one has, else 0. */
    int[] blame() {
        int[] sides = new int[values.length];
        for (int variable : basic) {
            sides[variable] = violation(variable);
        }
        for (int j = 0; j < nonbasic.length; j++) {
            sides[nonbasic[j]] = Math.abs(gradient[j]) > NEGLIGIBLE ? gradient[j] < 0 ? 1 : -1 : 0;
        }
        return sides;
    }

    /** After INFEASIBLE, weights under which the variables sum to 0: positive for a lower bound, negative for an upper. */
    public double[] multipliers() {
        double[] weights = new double[values.length];
        for (int variable : basic) {
            weights[variable] = -violation(variable);
        }
        for (int j = 0; j < nonbasic.length; j++) {
            weights[nonbasic[j]] = gradient[j];
        }
        return weights;
    }
}
