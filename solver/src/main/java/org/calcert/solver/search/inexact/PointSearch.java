package org.calcert.solver.search.inexact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Looks for a solution of a conjunction by least squares from many starts, and has each that it finds confirmed. */
public final class PointSearch {
    /** Angles of more bits than this are too coarse in doubles. */
    private static final int FLOAT_ANGLE_BITS = 16;

    private static final int SPARE_BITS = 100;

    /** Of inequalities, so many solutions must have failed before one gets proofs and high precisions. */
    private static final int LATE = 64;

    private final Context context;
    private final Confirmation confirmation;
    private final List<Literal> wanted;
    private final Residuals plain;
    private final Random random = new Random(1);
    private @Nullable Residuals precise;
    private int attempts;
    private int unconfirmed;
    private long nextEarnest;

    /** @param wanted the constraints that a model must confirm, and the literals of Bool constants that they rely on */
    public PointSearch(Context context, Confirmation confirmation, ConstraintSystem system, List<Literal> wanted) {
        this.context = context;
        this.confirmation = confirmation;
        this.wanted = wanted;
        this.plain = new Residuals(system, Arithmetic.DOUBLE);
        // Inequalities alone have a solution with room to spare, unless they are tight, and then mostly none.
        this.nextEarnest = plain.dimension() == 0 || wanted.stream().anyMatch(Literal::isEquation) ? 1 : LATE;
    }

    /** The number of starts that it has chosen itself. */
    public int attempts() {
        return attempts;
    }

    /** Whether all starts are the same. */
    public boolean isGround() {
        return plain.dimension() == 0;
    }

    /**
     * Tries one start: the given values, with ones of its own for the variables that have none.
     *
     * @param patience the work that the proof of a claim may take
     */
    public @Nullable Description attempt(Map<Integer, Rational> seed, long patience) {
        double[] start = start(seed);
        plain.moveTo(start);
        int angleBits = plain.box.angleBits();
        if (angleBits > FLOAT_ANGLE_BITS
                && (precise == null || precise.box.arithmetic().precision() < angleBits + SPARE_BITS / 2)) {
            precise = new Residuals(plain.system, angleBits + SPARE_BITS);
        }
        Residuals residuals = angleBits > FLOAT_ANGLE_BITS ? Objects.requireNonNull(precise) : plain;
        LeastSquares solution = solve(residuals, start, !seed.isEmpty());
        if (solution == null) {
            return null;
        }
        // Proofs and high precisions are dear. After each try in vain, more solutions are passed over that would need
        // them.
        long allowed = ++unconfirmed == nextEarnest ? patience : 0;
        nextEarnest *= allowed > 0 ? 2 : 1;
        Description found = confirmed(residuals, solution, Describing.COARSE, 0, new HashSet<>());
        Set<Object> tried = new HashSet<>();
        for (int k = 0; found == null && k < Describing.ROUNDINGS.size(); k++) {
            found = confirmed(residuals, solution, Describing.ROUNDINGS.get(k), k < 2 ? allowed : 0, tried);
        }
        return found;
    }

    /** Whole variables move like the others at first, unless they come from a seed, and are then rounded. */
    private static @Nullable LeastSquares solve(Residuals residuals, double[] start, boolean seeded) {
        int[] whole = IntStream.range(0, start.length)
                .filter(i -> residuals.meaning(i).sort() != Sort.REAL)
                .toArray();
        boolean[] frozen = new boolean[start.length];
        double[] from = start;
        if (whole.length > 0 && !seeded) {
            LeastSquares relaxed = new LeastSquares(residuals, start, frozen);
            relaxed.solve();
            from = relaxed.point();
        }
        for (int i : whole) {
            from[i] = Math.max(
                    Math.ceil(residuals.lower[i]), Math.min(Math.floor(residuals.upper[i]), Math.rint(from[i])));
            frozen[i] = true;
        }
        LeastSquares solution = new LeastSquares(residuals, from, frozen);
        return Arrays.stream(from).allMatch(Double::isFinite) && solution.solve() ? solution : null;
    }

    private @Nullable Description confirmed(
            Residuals residuals, LeastSquares solution, Describing.Manner rounding, long patience, Set<Object> tried) {
        Assignment values = new Assignment();
        wanted.forEach(values::add);
        Description point = Describing.of(context, residuals, solution, rounding, values);
        if (point == null
                || !tried.add(values.values().stream()
                        .map(value ->
                                value.number().isRational() ? value.number().rational() : value.variable())
                        .toList())) {
            return null;
        }
        InexactModel model = Work.within(
                patience > 0 ? 3 * patience : Long.MAX_VALUE,
                () -> confirmation.confirm(point, wanted, wanted, patience));
        return model == null ? null : model.description();
    }

    /** The first start of its own is the middle. Later ones lie all over the bounds, or near 0 at any scale. */
    private double[] start(Map<Integer, Rational> seed) {
        attempts += seed.isEmpty() ? 1 : 0;
        double[] start = new double[plain.dimension()];
        double scale = StrictMath.pow(10, random.nextDouble() * StrictMath.log(attempts + 2) / 2 - 0.3);
        for (int i = 0; i < start.length; i++) {
            double lower = plain.lower[i];
            double upper = plain.upper[i];
            Rational given = seed.get(plain.box.variableAt(i));
            if (given != null && Math.abs(given.subtract(plain.origin[i]).doubleValue()) < 0x1p400) {
                start[i] = given.subtract(plain.origin[i]).doubleValue();
            } else if (Double.isFinite(upper - lower) && (attempts % 3 != 0 || upper - lower < 4 * scale)) {
                start[i] = lower + (upper - lower) * (attempts == 1 ? 0.5 : random.nextDouble());
            } else {
                double near = Math.max(lower, Math.min(upper, 0));
                double away = scale * random.nextGaussian();
                start[i] = near + away < lower || near + away > upper ? near - away : near + away;
                start[i] = Double.isFinite(start[i]) ? start[i] : 0;
            }
        }
        return start;
    }
}
