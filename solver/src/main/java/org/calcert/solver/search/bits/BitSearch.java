package org.calcert.solver.search.bits;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a model with more and more bits. That a width has none proves nothing, and may be very hard to show. So a width
 * is left after a while, and is come back to with more patience.
 */
public final class BitSearch implements Strategy {
    private static final int MAX_DEGREE = 12;

    private final Formulas formulas;
    private final Problem problem;
    private final List<Integer> widths = new ArrayList<>(List.of(1, 2, 3, 4, 6, 8, 11, 16, 24, 32));
    private int place;
    private @Nullable Encoding encoding;
    private long patience = 100_000_000;
    private long spentOnWidth;

    private BitSearch(Formulas formulas, Problem problem) {
        this.formulas = formulas;
        this.problem = problem;
    }

    /** Null if the degrees are too high. */
    public static @Nullable BitSearch of(Formulas formulas, Problem problem) {
        return problem.polynomials().stream().allMatch(p -> p.totalDegree() <= MAX_DEGREE)
                ? new BitSearch(formulas, problem)
                : null;
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!widths.isEmpty() && Work.spent() < end) {
            long start = Work.spent();
            Encoding current = encoding != null
                    ? encoding
                    : new Encoding(problem, new Widths(formulas, problem, widths.get(place)));
            encoding = current;
            Sat.Result result = current.solve(end);
            spentOnWidth += Work.spent() - start;
            if (current.isTooLarge()) {
                widths.subList(place, widths.size()).clear();
                moveTo(0);
            } else if (result == Sat.Result.CONSISTENT) {
                return new Finding.Solution(current.solution());
            } else if (result == Sat.Result.FAILED) {
                widths.subList(0, current.isCramped() ? place + 1 : widths.size())
                        .clear();
                moveTo(0);
            } else if (spentOnWidth > patience && widths.size() > 1) {
                patience *= 2;
                moveTo((place + 1) % Math.min(widths.size(), 3));
            }
        }
        return null;
    }

    private void moveTo(int next) {
        place = next;
        encoding = null;
        spentOnWidth = 0;
    }

    @Override
    public boolean isExhausted() {
        return widths.isEmpty();
    }
}
