package org.calcert.solver.search.portfolio;

import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.CellStore;

/** What all the portfolios of one thread share. */
public record Workbench(Context context, Selection selection, CellStore cells, Lemmas lemmas) {
    /** What earlier searches have left. */
    public interface Lemmas {
        /** Clauses that follow from the active assertions and speak only of the problem's formulas. */
        List<Step> lemmas(Problem problem, Set<Literal> active);
    }

    /** One whose cells are of no use to later searches, and so are kept from them. */
    public Workbench scratch() {
        return new Workbench(context, selection, new CellStore(), lemmas);
    }
}
