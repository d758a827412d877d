package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds positive semidefinite matrices X of trace n, their total size, with A(X) = 0. It minimizes t ≥ 0 in A(X) = t·A(I)
 * by a primal-dual method (HKM direction, Mehrotra's corrector). That starts on the central path, at X = I, and the path
 * ends at a solution of the greatest rank, which leaves rounding the most room.
 */
final class InteriorPoint {
    /** How far the search has come. */
    enum Convergence {
        RUNNING,
        INFEASIBLE,
        /** The matrices are definite by a wide margin, or as accurate as they will get. */
        CONVERGED
    }

    /** The entries that one constraint has in one summand, in both triangles. */
    private record Slice(int constraint, int[] rows, int[] columns, double[] values) {
        double inner(double[][] matrix) {
            double sum = 0;
            for (int k = 0; k < values.length; k++) {
                sum += values[k] * matrix[rows[k]][columns[k]];
            }
            return sum;
        }
    }

    private record Nonzero(int row, int column, double value) {}

    private record Direction(double[][][] x, double[][][] s, double traceMultiplier) {}

    private static final int MAX_ITERATIONS = 60;
    private static final double LEAST_GAP = 1e-13;
    private static final double LEAST_STEP = 0.02;
    private static final double STEP_SHARE = 0.9;
    private static final double MARGIN = 1e4;

    /** By summand, and in the order of the constraints. The last summand is t, and the last constraint is the trace. */
    private final List<List<Slice>> slices = new ArrayList<>();

    private final int constraintCount;
    private final int size;
    private double[][][] x;
    private double[][][] s;
    /** The dual objective over n. Once it is positive, t cannot reach 0. */
    private double traceMultiplier = -1;

    private int iterations;

    InteriorPoint(GramSystem system, List<Map<Integer, Rational>> rows) {
        int last = system.summands.size();
        constraintCount = rows.size() + 1;
        size = system.summands.stream().mapToInt(GramSummand::size).sum();
        x = new double[last + 1][][];
        Arrays.setAll(
                x, b -> Matrices.identity(b == last ? 1 : system.summands.get(b).size()));
        s = x.clone();
        Arrays.stream(x).forEach(summand -> slices.add(new ArrayList<>()));
        for (int c = 0; c < rows.size(); c++) {
            Work.spend(20L * rows.get(c).size());
            Map<Integer, List<Nonzero>> entries = new TreeMap<>();
            double atIdentity = 0;
            for (Map.Entry<Integer, Rational> term : rows.get(c).entrySet()) {
                GramSystem.GramEntry at = system.unknowns.get(term.getKey());
                double value = term.getValue().doubleValue();
                List<Nonzero> own = entries.computeIfAbsent(at.summand(), key -> new ArrayList<>());
                if (at.i() == at.j()) {
                    own.add(new Nonzero(at.i(), at.i(), value));
                    atIdentity += value;
                } else {
                    own.add(new Nonzero(at.i(), at.j(), value / 2));
                    own.add(new Nonzero(at.j(), at.i(), value / 2));
                }
            }
            entries.put(last, List.of(new Nonzero(0, 0, -atIdentity)));
            for (Map.Entry<Integer, List<Nonzero>> own : entries.entrySet()) {
                addSlice(own.getKey(), c, own.getValue());
            }
        }
        for (int b = 0; b < last; b++) {
            addSlice(
                    b,
                    rows.size(),
                    IntStream.range(0, x[b].length)
                            .mapToObj(i -> new Nonzero(i, i, 1))
                            .toList());
        }
    }

    private void addSlice(int summand, int constraint, List<Nonzero> entries) {
        slices.get(summand)
                .add(new Slice(
                        constraint,
                        entries.stream().mapToInt(Nonzero::row).toArray(),
                        entries.stream().mapToInt(Nonzero::column).toArray(),
                        entries.stream().mapToDouble(Nonzero::value).toArray()));
    }

    /** The present matrix of a summand; not copied. */
    double[][] matrix(int summand) {
        return x[summand];
    }

    /** The mean product of corresponding eigenvalues of the primal and the dual matrices. */
    double gap() {
        return gap(x, s);
    }

    private double gap(double[][][] primal, double[][][] dual) {
        double sum = 0;
        for (int b = 0; b < primal.length; b++) {
            sum += Matrices.inner(primal[b], dual[b]);
        }
        return sum / (size + 1);
    }

    /** One iteration. */
    Convergence step() {
        double[][][] inverses = Arrays.stream(s).map(Matrices::inverse).toArray(double[][][]::new);
        double[][] schur = Matrices.tolerantCholesky(schurComplement(inverses));
        double[][][] target = new double[x.length][][];
        Arrays.setAll(target, b -> new double[x[b].length][x[b].length]);
        Direction affine = direction(schur, inverses, target);
        double gap = gap();
        double ratio =
                gap(moved(x, length(x, affine.x()), affine.x()), moved(s, length(s, affine.s()), affine.s())) / gap;
        double centre = gap * Math.min(1, Math.max(0.1, ratio * ratio));
        Arrays.setAll(
                target,
                b -> Matrices.plus(
                        Matrices.plus(target[b], centre, inverses[b]),
                        -1,
                        Matrices.symmetricProduct(affine.x()[b], affine.s()[b], inverses[b])));
        Direction corrected = direction(schur, inverses, target);
        double primal = length(x, corrected.x());
        double dual = length(s, corrected.s());
        if (Math.min(primal, dual) == 0) {
            return Convergence.CONVERGED;
        }
        x = moved(x, primal, corrected.x());
        s = moved(s, dual, corrected.s());
        traceMultiplier += dual * corrected.traceMultiplier();
        if (traceMultiplier > LEAST_GAP) {
            return Convergence.INFEASIBLE;
        }
        return ++iterations == MAX_ITERATIONS || gap() < LEAST_GAP || hasMargin()
                ? Convergence.CONVERGED
                : Convergence.RUNNING;
    }

    private boolean hasMargin() {
        double margin = MARGIN * (x[x.length - 1][0][0] + gap());
        return Arrays.stream(x, 0, x.length - 1)
                .allMatch(summand ->
                        Matrices.cholesky(Matrices.plus(summand, -margin, Matrices.identity(summand.length))) != null);
    }

    /** The lower triangle of the matrix of all ⟨Aᵢ, X·Aⱼ·S⁻¹⟩. */
    private double[][] schurComplement(double[][][] inverses) {
        double[][] schur = new double[constraintCount][constraintCount];
        for (int b = 0; b < x.length; b++) {
            List<Slice> own = slices.get(b);
            long entries = 0;
            for (int i = 0; i < own.size(); i++) {
                entries += own.get(i).values().length;
                Work.spend(i / 2 + 2 * entries / Matrices.FLOPS);
                double[][] product = between(x[b], own.get(i), inverses[b]);
                double[] row = schur[own.get(i).constraint()];
                for (int j = 0; j <= i; j++) {
                    row[own.get(j).constraint()] += own.get(j).inner(product);
                }
            }
        }
        return schur;
    }

    private static double[][] between(double[][] left, Slice middle, double[][] right) {
        int n = left.length;
        int entries = middle.values().length;
        Work.spend(10 + 2L * n + (entries + (long) Math.min(entries, n) * n) * (2 + n / Matrices.FLOPS));
        double[] @Nullable [] half = new double[n][];
        for (int k = 0; k < entries; k++) {
            int row = middle.rows()[k];
            if (half[row] == null) {
                half[row] = new double[n];
            }
            Matrices.addTo(half[row], middle.values()[k], right[middle.columns()[k]]);
        }
        double[][] product = new double[n][n];
        for (int k = 0; k < n; k++) {
            for (int i = 0; half[k] != null && i < n; i++) {
                Matrices.addTo(product[i], left[i][k], half[k]);
            }
        }
        return product;
    }

    /** Newton's direction for which X + dX + X·dS·S⁻¹ is the target, X + dX is feasible and S + dS stays so. */
    private Direction direction(double[][] schur, double[][][] inverses, double[][][] target) {
        double[][][] dx = moved(target, -1, x);
        double[][][] ds = new double[x.length][][];
        Arrays.setAll(ds, b -> new double[x[b].length][x[b].length]);
        double multiplier = 0;
        // The second pass takes back most of the error of the first, which grows as the gap closes.
        for (int pass = 0; pass < 2; pass++) {
            double[] dy = Matrices.solve(schur, residual(moved(x, 1, dx)));
            multiplier += dy[constraintCount - 1];
            for (int b = 0; b < x.length; b++) {
                double[][] change = adjoint(b, dy);
                ds[b] = Matrices.plus(ds[b], -1, change);
                dx[b] = Matrices.plus(dx[b], 1, Matrices.symmetricProduct(x[b], change, inverses[b]));
            }
        }
        return new Direction(dx, ds, multiplier);
    }

    private double[] residual(double[][][] point) {
        double[] residual = new double[constraintCount];
        residual[constraintCount - 1] = size;
        for (int b = 0; b < point.length; b++) {
            for (Slice slice : slices.get(b)) {
                residual[slice.constraint()] -= slice.inner(point[b]);
            }
        }
        return residual;
    }

    private double[][] adjoint(int summand, double[] y) {
        double[][] sum = new double[x[summand].length][x[summand].length];
        for (Slice slice : slices.get(summand)) {
            Work.spend(2L + slice.values().length);
            for (int k = 0; k < slice.values().length; k++) {
                sum[slice.rows()[k]][slice.columns()[k]] += y[slice.constraint()] * slice.values()[k];
            }
        }
        return sum;
    }

    /** A step that stays clear of the cone's boundary; 0 if only a tiny one does. */
    private static double length(double[][][] point, double[][][] direction) {
        double length = 1;
        for (int b = 0; b < point.length; b++) {
            while (Matrices.cholesky(Matrices.plus(point[b], length / STEP_SHARE, direction[b])) == null) {
                length *= 0.85;
                if (length < LEAST_STEP) {
                    return 0;
                }
            }
        }
        return length;
    }

    private static double[][][] moved(double[][][] point, double length, double[][][] direction) {
        double[][][] moved = new double[point.length][][];
        Arrays.setAll(moved, b -> Matrices.plus(point[b], length, direction[b]));
        return moved;
    }
}
