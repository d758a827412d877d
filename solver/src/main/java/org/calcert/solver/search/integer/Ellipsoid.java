package org.calcert.solver.search.integer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.integer.Lattice.Inequality;
import org.calcert.solver.work.Work;

/**
 * An ellipsoid with about the shape of a lattice's inequalities: Dikin's, at their analytic centre. It is in floating point,
 * and only proposes. The inequalities are widened a little, so that the simplex's values lie inside and serve as the origin;
 * a pull towards that origin stands in for the bounds that are missing.
 */
final class Ellipsoid {
    private static final int NEWTON_STEPS = 40;

    /** The parameters, of which the real ones come first. */
    final int[] parameters;

    final int realCount;
    final double[] centre;
    /** Upper triangular: the ellipsoid is ‖shape·(x − centre)‖ ≤ 1. */
    final double[][] shape;

    private final double[][] normals;
    private final double[] slacks;
    private final double pull;

    /** The radius is about how far the centre may go where nothing bounds it. */
    Ellipsoid(Lattice lattice, int[] used, IntFunction<Rational> origin, double radius) {
        int size = used.length;
        parameters = IntStream.concat(
                        Arrays.stream(used).filter(v -> !lattice.isWhole(v)),
                        Arrays.stream(used).filter(lattice::isWhole))
                .toArray();
        realCount = (int) Arrays.stream(used).filter(v -> !lattice.isWhole(v)).count();
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < size; i++) {
            places.put(parameters[i], i);
        }
        List<Inequality> inequalities = lattice.inequalities();
        normals = new double[inequalities.size()][size];
        slacks = new double[normals.length];
        for (int row = 0; row < normals.length; row++) {
            Polynomial p = inequalities.get(row).p();
            for (int term = 0; term < p.termCount() && p.monomial(term).size() > 0; term++) {
                normals[row][Objects.requireNonNull(places.get(p.monomial(term).variable(0)))] =
                        p.coefficient(term).doubleValue();
            }
            slacks[row] = p.evaluate(origin).doubleValue() + (lattice.isIntegral(p) ? 0.4 : 1e-3);
        }
        pull = 1 / radius;
        centre = new double[size];
        shape = new double[size][size + 1];
        int steps = 0;
        do {
            factor();
        } while (steps++ < NEWTON_STEPS && advance());
    }

    /** The triangular factor of Newton's least-squares problem, with its right side as the last column. */
    private void factor() {
        int size = centre.length;
        for (int i = 0; i < size; i++) {
            Arrays.fill(shape[i], 0);
            shape[i][i] = pull;
            shape[i][size] = -pull * centre[i];
        }
        double[] row = new double[size + 1];
        for (int k = 0; k < normals.length; k++) {
            for (int i = 0; i < size; i++) {
                row[i] = normals[k][i] / slacks[k];
            }
            row[size] = 1;
            long work = size;
            for (int i = 0; i < size; i++) {
                work += row[i] == 0 ? 0 : 10 + size - i;
                rotate(shape[i], row, i);
            }
            Work.spend(work / 4);
        }
    }

    /** Givens' rotation of two rows that are zero before a column, which makes the second zero there too. */
    static void rotate(double[] first, double[] second, int column) {
        if (second[column] == 0) {
            return;
        }
        double length = Math.sqrt(first[column] * first[column] + second[column] * second[column]);
        double cosine = first[column] / length;
        double sine = second[column] / length;
        for (int j = column; j < first.length; j++) {
            double old = first[j];
            first[j] = cosine * old + sine * second[j];
            second[j] = cosine * second[j] - sine * old;
        }
        second[column] = 0;
    }

    /** Goes to the barrier's minimum on Newton's line; false if the centre is near enough already. */
    private boolean advance() {
        int size = centre.length;
        double[] step = new double[size];
        double decrement = 0;
        for (int i = size - 1; i >= 0; i--) {
            decrement += shape[i][size] * shape[i][size];
            step[i] = (shape[i][size] - dot(shape[i], step)) / shape[i][i];
        }
        if (!(decrement > 0.05)) {
            return false;
        }
        double[] rates = new double[normals.length];
        Arrays.setAll(rates, k -> dot(normals[k], step));
        Work.spend((long) rates.length * (size + 100) / 4);
        double length = 1 / (1 + Math.sqrt(decrement));
        while (length < 1e12 && descends(step, rates, 1.5 * length)) {
            length *= 1.5;
        }
        for (int i = 0; i < size; i++) {
            centre[i] += length * step[i];
        }
        for (int k = 0; k < slacks.length; k++) {
            slacks[k] += length * rates[k];
        }
        return true;
    }

    private boolean descends(double[] step, double[] rates, double length) {
        double slope = pull * pull * (dot(centre, step) + length * dot(step, step));
        for (int k = 0; k < rates.length; k++) {
            double slack = slacks[k] + length * rates[k];
            if (slack <= 0) {
                return false;
            }
            slope -= rates[k] / slack;
        }
        return slope < 0;
    }

    private static double dot(double[] longer, double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += longer[i] * vector[i];
        }
        return sum;
    }
}
