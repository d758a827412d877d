package org.calcert.solver.search.combination;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Looks for sums of squares that, times products of the inequalities, add up to 0 modulo the equations, although one
 * summand is positive. The degree and the number of factors rise until the semidefinite programs get too large.
 */
final class Positivstellensatz implements Refuter {
    /** Products of up to so many constraints are tried at each degree, in this order. */
    private static final int[] ARITIES = {1, 2, 3};

    private static final int MAX_DEGREE = 16;
    /** An iteration takes a third of the cube of this many operations. */
    private static final int MAX_ROWS = 1100;

    private static final int MAX_REDUCTIONS = 6;
    private static final int USUAL_ITERATIONS = 4;

    /** Exact linear algebra can blow up. A step that needs more work than this is given up. */
    private static final long STEP_LIMIT = 60_000_000;

    /** A semidefinite program in progress, after so many facial reductions. */
    private record Program(GramSystem system, Echelon echelon, InteriorPoint search, int reductions) {}

    private final Formulas formulas;
    private final List<Literal> constraints;
    private final GroebnerBasis ideal;
    /** Of the programs that were tried, the number of unknowns and of rows. */
    private final Set<List<Integer>> tried = new HashSet<>();

    private int degree = 2;
    private int arityIndex;
    private @Nullable Program program;
    /** The next step waits for a budget that is worth this much. */
    private long expectedWork;

    Positivstellensatz(Formulas formulas, List<Literal> constraints) {
        this.formulas = formulas;
        this.constraints = constraints;
        this.ideal = new GroebnerBasis(constraints);
    }

    @Override
    public @Nullable Step run(long budget) {
        long end = Work.spent() + budget;
        while (!isExhausted() && Work.spent() < end && expectedWork <= budget) {
            Consequence one = ideal.one();
            if (one != null) {
                return one.absurdity(formulas);
            } else if (program != null) {
                Step lemma = iterate(program);
                if (lemma != null) {
                    return lemma;
                }
            } else if (ideal.degree() <= degree) {
                ideal.step();
            } else {
                begin(budget);
            }
        }
        return null;
    }

    private void begin(long budget) {
        List<GramSummand> summands = Ansatz.of(constraints, ideal, degree, ARITIES[arityIndex]);
        if (summands != null) {
            expectedWork = summands.stream()
                    .mapToLong(summand -> 40L
                            * summand.size()
                            * summand.size()
                            * summand.product().termCount())
                    .sum();
            if (expectedWork > budget && expectedWork < STEP_LIMIT) {
                return;
            }
        }
        boolean fits = summands != null && expectedWork < STEP_LIMIT && prepare(summands, 0);
        if (!fits && arityIndex == 0) {
            degree = MAX_DEGREE + 1;
        } else if (program == null) {
            advance();
        }
    }

    private void advance() {
        program = null;
        expectedWork = 0;
        arityIndex = (arityIndex + 1) % ARITIES.length;
        degree += arityIndex == 0 ? 1 : 0;
    }

    /** Sets the program, unless it has no solution or is not new. Returns whether its size was within the limits. */
    private boolean prepare(List<GramSummand> summands, int reductions) {
        program = null;
        return Boolean.TRUE.equals(Work.within(STEP_LIMIT, () -> {
            GramSystem system = GramSystem.of(summands, ideal);
            if (system == null || reductions == 0 && !tried.add(List.of(system.unknowns.size(), system.rows.size()))) {
                return true;
            }
            long rows = system.rows.size();
            if (rows <= MAX_ROWS) {
                system.scale();
                Echelon echelon = new Echelon(system.rows, system.unknowns.size());
                program = new Program(system, echelon, new InteriorPoint(system, echelon.independent), reductions);
                expectedWork = USUAL_ITERATIONS * rows * rows * rows / (6 * Matrices.FLOPS);
            }
            return rows <= MAX_ROWS;
        }));
    }

    private @Nullable Step iterate(Program current) {
        InteriorPoint.Convergence progress = current.search().step();
        if (progress == InteriorPoint.Convergence.RUNNING) {
            return null;
        }
        program = null;
        Step lemma =
                progress == InteriorPoint.Convergence.CONVERGED ? Work.within(STEP_LIMIT, () -> round(current)) : null;
        if (program == null) {
            advance();
        }
        return lemma;
    }

    /** If that fails, it may set a smaller program. */
    private @Nullable Step round(Program solved) {
        GramSystem system = solved.system();
        double noise = 10 * Math.sqrt(solved.search().gap());
        double strict = IntStream.range(0, system.summands.size())
                .filter(b -> system.summands.get(b).strict())
                .mapToDouble(b -> solved.search().matrix(b)[0][0])
                .max()
                .orElse(0);
        GramRounding rounding = new GramRounding(formulas, ideal, system, solved.echelon(), solved.search());
        Step lemma = strict > noise * noise ? rounding.onGrid() : null;
        if (lemma != null || strict < noise) {
            return lemma;
        }
        lemma = rounding.toSimpleFractions();
        List<GramSummand> reduced = lemma != null || solved.reductions() == MAX_REDUCTIONS
                ? null
                : FacialReduction.of(system, solved.search(), noise);
        if (reduced != null) {
            prepare(reduced, solved.reductions() + 1);
        }
        return lemma;
    }

    @Override
    public boolean isExhausted() {
        return degree > MAX_DEGREE;
    }
}
