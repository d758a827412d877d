package org.calcert.solver.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.linear.LinearProgram.Vertex;
import org.calcert.solver.work.Work;

/**
 * Lowers a quadratic cost under linear constraints over the reals, from a point that satisfies them, by Beale's method. If
 * the cost is convex and bounded it finds the infimum, and otherwise some point that is no worse than the start.
 *
 * <p>All is expressed in <i>coordinates</i> that are 0 at the present point. Each is the slack of a constraint, or is free.
 * A step moves one until a constraint's slack or the cost's derivative becomes 0, and that is the new coordinate. Index 0
 * of each array is for the constant.
 */
public final class QuadraticProgram {
    private static final int FREE = -1;

    /** Degenerate steps can cycle, so there are at most so many for each variable and constraint. */
    private static final int STEPS_EACH = 20;

    /** How far back towards the start a point stays, if it stands for one that violates a strict constraint. */
    private static final Rational NEAR = Rational.of(1, 1000);

    /** The slack is its polynomial times the sign, and an equation has the sign 0 and the polynomial itself. */
    private record Constraint(Rational[] slack, int sign, boolean strict) {}

    private final List<Integer> variables;
    private final IntFunction<Rational> start;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Rational[][] values;

    /** The symmetric matrix of the cost. */
    private final Rational[][] cost;

    /** For each coordinate, the number of its constraint or FREE. */
    private final int[] roles;

    public QuadraticProgram(List<Integer> variables, IntFunction<Rational> start) {
        this.variables = variables;
        this.start = start;
        this.values = new Rational[variables.size()][];
        this.cost = new Rational[variables.size() + 1][];
        this.roles = new int[cost.length];
        Arrays.fill(roles, FREE);
        Arrays.setAll(values, i -> row(Polynomial.variable(variables.get(i)), Rational.ONE));
    }

    /** A multiple of a linear polynomial in the first coordinates, which are the variables less their values. */
    private Rational[] row(Polynomial p, Rational factor) {
        Work.spend(10L * roles.length + 50L * p.termCount());
        Rational[] row = new Rational[roles.length];
        Arrays.fill(row, Rational.ZERO);
        row[0] = p.evaluate(start).multiply(factor);
        for (int term = 0; term < p.termCount(); term++) {
            if (p.monomial(term).degree() > 0) {
                row[1 + variables.indexOf(p.monomial(term).variable(0))] =
                        Rational.of(p.coefficient(term)).multiply(factor);
            }
        }
        return row;
    }

    /** As {@link LinearProgram#require}. */
    public void require(Polynomial p, int sign, boolean strict) {
        constraints.add(new Constraint(row(p, Rational.of(sign < 0 ? -1 : 1)), sign, strict));
    }

    /** Its duals leave a sum of squares beside the least cost, if the cost is convex. May be called once. */
    public Vertex minimize(Polynomial quadratic) {
        cost[0] = row(Polynomial.ZERO, Rational.ONE);
        for (int k = 1; k < cost.length; k++) {
            cost[k] = row(quadratic.derivative(variables.get(k - 1)), Rational.of(1, 2));
            cost[0][k] = cost[k][0];
        }
        for (int number = 0; number < constraints.size(); number++) {
            Constraint constraint = constraints.get(number);
            for (int k = 1; k < roles.length && constraint.sign == 0; k++) {
                if (roles[k] == FREE && !constraint.slack[k].isZero()) {
                    exchange(k, constraint.slack, number);
                }
            }
        }
        int left = STEPS_EACH * (roles.length + constraints.size());
        for (int k = entering(); k > 0 && left-- > 0 && step(k); ) {
            k = entering();
        }
        return vertex();
    }

    /** A coordinate that can lower the cost, or 0. Free ones come first, which is what makes the method end. */
    private int entering() {
        int best = 0;
        for (int k = 1; k < roles.length; k++) {
            int slope = cost[0][k].signum();
            boolean lowers = roles[k] == FREE ? slope != 0 : slope < 0 && constraints.get(roles[k]).sign != 0;
            best = lowers && (best == 0 || roles[k] < roles[best]) ? k : best;
        }
        return best;
    }

    /** False if nothing ends the move. */
    private boolean step(int k) {
        Rational length = cost[k][k].signum() > 0 ? cost[0][k].abs().divide(cost[k][k]) : null;
        int role = FREE;
        for (int number = constraints.size() - 1; number >= 0; number--) {
            Rational[] slack = constraints.get(number).slack;
            if (slack[k].signum() == cost[0][k].signum()) {
                Rational room = slack[0].divide(slack[k].abs());
                if (length == null || room.compareTo(length) <= 0) {
                    length = room;
                    role = number;
                }
            }
        }
        if (length != null) {
            exchange(k, role == FREE ? cost[k] : constraints.get(role).slack, role);
        }
        return length != null;
    }

    /** Makes a linear function the k-th coordinate, and moves along the old one until that is 0. */
    private void exchange(int k, Rational[] function, int role) {
        Rational[] old = new Rational[function.length];
        Arrays.setAll(
                old,
                j -> j == k
                        ? function[k].inverse()
                        : function[j].divide(function[k]).negate());
        roles[k] = role;
        constraints.forEach(constraint -> substitute(constraint.slack, k, old));
        Arrays.stream(values).forEach(value -> substitute(value, k, old));
        Arrays.stream(cost).forEach(row -> substitute(row, k, old));
        for (int i = 0; i < cost.length; i++) {
            for (int j = 0; j < i; j++) {
                Rational entry = cost[i][j];
                cost[i][j] = cost[j][i];
                cost[j][i] = entry;
            }
        }
        Arrays.stream(cost).forEach(row -> substitute(row, k, old));
    }

    private static void substitute(Rational[] row, int k, Rational[] old) {
        Rational factor = row[k];
        Work.spend(factor.isZero() ? 2 : row.length * (15L + factor.bitLength()));
        row[k] = Rational.ZERO;
        for (int j = 0; j < row.length && !factor.isZero(); j++) {
            row[j] = row[j].add(factor.multiply(old[j]));
        }
    }

    private Vertex vertex() {
        Map<Integer, Rational> duals = new TreeMap<>();
        for (int k = 1; k < roles.length; k++) {
            if (roles[k] != FREE && !cost[0][k].isZero()) {
                duals.put(roles[k], cost[0][k].multiply(Rational.of(constraints.get(roles[k]).sign < 0 ? -2 : 2)));
            }
        }
        boolean outside =
                constraints.stream().anyMatch(constraint -> constraint.strict && constraint.slack[0].isZero());
        Map<Integer, Rational> point = new LinkedHashMap<>();
        Map<Integer, Rational> limit = new LinkedHashMap<>();
        Map<Integer, Rational> direction = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Rational back = outside ? start.apply(variables.get(i)).subtract(values[i][0]) : Rational.ZERO;
            limit.put(variables.get(i), values[i][0]);
            point.put(variables.get(i), values[i][0].add(back.multiply(NEAR)));
            direction.put(variables.get(i), back);
        }
        return new Vertex(point, limit, outside ? direction : Map.of(), false, entering() == 0 ? duals : null);
    }
}
