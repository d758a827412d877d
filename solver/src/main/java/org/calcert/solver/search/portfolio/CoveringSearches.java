package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.CoveringSearch;
import org.calcert.solver.search.covering.VariableOrders;
import org.calcert.solver.search.covering.VariableOrders.Heuristic;
import org.jspecify.annotations.Nullable;

/** Makes covering searches, in different variable orders, for one problem. */
final class CoveringSearches {
    private static final int SHUFFLES_PER_TURN = 6;

    private final CoveringSearch.Setting setting;
    private final Problem problem;
    private final boolean declaredOrder;
    private final List<Step> lemmas;
    private final VariableOrders orders;
    private final List<int[]> inUse = new ArrayList<>();
    private int seed;

    CoveringSearches(CoveringSearch.Setting setting, Problem problem, List<Step> lemmas, boolean declaredOrder) {
        this.setting = setting;
        this.problem = problem;
        this.lemmas = lemmas;
        this.declaredOrder = declaredOrder;
        this.orders = new VariableOrders(problem);
    }

    @Nullable
    Strategy first() {
        return other(declaredOrder ? Heuristic.DECLARED : Heuristic.OCCURRENCES);
    }

    /** Null if another heuristic has given this order already. */
    @Nullable
    Strategy other(Heuristic heuristic) {
        int[] order = orders.by(heuristic);
        for (int[] used : inUse) {
            if (Arrays.equals(used, order)) {
                return null;
            }
        }
        inUse.add(order);
        return search(order);
    }

    /** Tries new orders for a short while each: a good one is often better than the usual ones by far. */
    Strategy shuffled() {
        return this::shuffle;
    }

    private @Nullable Finding shuffle(long budget) {
        Finding finding = null;
        for (int i = 0; i < SHUFFLES_PER_TURN && finding == null; i++) {
            finding = search(orders.shuffled(++seed)).run(budget / SHUFFLES_PER_TURN);
        }
        return finding;
    }

    private Strategy search(int[] order) {
        return new CoveringSearch(setting, problem, lemmas, order, order.length > Profile.FEW_VARIABLES);
    }
}
