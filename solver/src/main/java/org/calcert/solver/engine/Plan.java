package org.calcert.solver.engine;

import org.calcert.solver.linearize.CaseSplitting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.covering.CellStore;
import org.calcert.solver.covering.CoveringSearch;
import org.calcert.solver.covering.VariableOrders;
import org.calcert.solver.covering.VariableOrders.Heuristic;
import org.calcert.solver.formula.Assignment;
import org.calcert.solver.formula.Literal;
import org.calcert.solver.guess.Guesses;
import org.calcert.solver.interval.IntervalPropagation;
import org.calcert.solver.linearize.Linearization;
import org.calcert.solver.preprocess.Simplification;
import org.calcert.solver.preprocess.Simplification.Reach;
import org.calcert.solver.problem.Clausifier;
import org.calcert.solver.problem.Context;
import org.calcert.solver.problem.Finding;
import org.calcert.solver.problem.Problem;
import org.calcert.solver.problem.Strategy;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Which strategies work on a problem, on which of its simplifications, and with what shares of the work. */
final class Plan {
    /** What one thread keeps from query to query. */
    record Workplace(Context context, CellStore cells, EngineOptions options, Memory memory) {}

    /** With more variables than this, coverings seldom finish before linearization does. */
    private static final int FEW_VARIABLES = 14;

    private static final long SUBSTITUTION_BUDGET = 30_000_000;

    private final Workplace place;
    private final Context context;
    private final CoveringSearch.Setting setting;
    private final Simplification light;
    private final Portfolio portfolio;
    private final List<int[]> ordersInUse = new ArrayList<>();
    private @Nullable Simplification full;
    private @Nullable VariableOrders orders;

    private Plan(Workplace place, Problem problem, Set<Literal> active, Assignment hints) {
        this.place = place;
        this.context = place.context();
        this.setting = new CoveringSearch.Setting(context, place.options().closure(), place.cells(), active, hints);
        this.light = Simplification.of(context, problem, place.options().coveringOnly() ? Reach.NONE : Reach.RENAMING);
        this.portfolio = new Portfolio(200_000 + 50 * light.problem().size());
    }

    static Portfolio forQuery(Workplace place, Problem problem, Set<Literal> active, Assignment hints) {
        Plan plan = new Plan(place, problem, active, hints);
        plan.portfolio.top = true;
        if (place.options().coveringOnly()) {
            plan.addCoverings(1, 0);
        } else {
            plan.addAll();
        }
        return plan.portfolio;
    }

    private void addAll() {
        Problem problem = light.problem();
        boolean few = problem.variables().length <= FEW_VARIABLES && !problem.isLinear();
        if (few) {
            addCoverings(1, 0);
        }
        portfolio.add("intervals", 1, 0, () -> onLight(new IntervalPropagation(context.formulas(), problem)));
        portfolio.add("linearization", few ? 0.5 : 2, few ? 2 : 0, () -> onLight(new Linearization(
                context, problem, place.memory().lemmas(problem, setting.active()), this::forConjunction)));
        if (!problem.isLinear()) {
            for (CaseSplitting.Cover cover : CaseSplitting.Cover.values()) {
                portfolio.add(cover.name(), few ? 0.1 : 1, few ? 3 : 1, () -> onLight(new CaseSplitting(context, problem, cover)));
            }
        }
        if (!problem.isLinear()) {
            addGuesses(few ? 0.15 : 0.8, few ? 3 : 0);
        }
        if (!few) {
            addCoverings(0.5, 2);
        }
    }

    private void addGuesses(double share, int firstRound) {
        Guesses guesses = new Guesses(context, light.problem());
        portfolio.add("local", share, firstRound, () -> onLight(guesses.local()));
        portfolio.add("numerical", share, firstRound, () -> onLight(guesses.numerical()));
        portfolio.add("subtropical", share / 2, firstRound, () -> onLight(guesses.subtropical()));
    }

    private Strategy onLight(Strategy strategy) {
        return new Simplified(light, strategy);
    }

    /** The complete procedure that linearization calls. */
    private Strategy forConjunction(List<Literal> constraints) {
        Problem problem = Clausifier.ofUnits(constraints);
        Plan plan = new Plan(place, problem, new HashSet<>(constraints), new Assignment());
        plan.portfolio.add(
                "intervals",
                1,
                0,
                () -> new Simplified(plan.full(), new IntervalPropagation(context.formulas(), plan.full().problem())));
        plan.addCoverings(1, 0);
        return plan.portfolio;
    }

    private void addCoverings(double share, int firstRound) {
        if (place.options().declaredOrder()) {
            portfolio.add("declared", share, firstRound, () -> covering(orders().by(Heuristic.DECLARED)));
            return;
        }
        for (Heuristic heuristic : Heuristic.values()) {
            boolean first = heuristic.ordinal() == 0;
            portfolio.add(
                    heuristic.name(),
                    first ? share : share / 2,
                    first ? firstRound : firstRound + 1,
                    () -> covering(orders().by(heuristic)));
        }
        portfolio.add("shuffled", share, firstRound + 3, Shuffles::new);
    }

    /** New orders for a short while each: a good order is often better than the usual ones by far. */
    private final class Shuffles implements Strategy {
        private static final int ORDERS_PER_TURN = 6;
        private int seed;

        @Override
        public @Nullable Finding run(long budget) {
            for (int i = 0; i < ORDERS_PER_TURN; i++) {
                Finding finding = search(orders().shuffled(++seed)).run(budget / ORDERS_PER_TURN);
                if (finding != null) {
                    return finding;
                }
            }
            return null;
        }
    }

    /** Null if another member has this order already. */
    private @Nullable Strategy covering(int[] order) {
        for (int[] used : ordersInUse) {
            if (Arrays.equals(used, order)) {
                return null;
            }
        }
        ordersInUse.add(order);
        return search(order);
    }

    private Strategy search(int[] order) {
        Problem problem = full().problem();
        return new Simplified(
                full(),
                new CoveringSearch(
                        setting,
                        problem,
                        place.memory().lemmas(problem, setting.active()),
                        order,
                        order.length > FEW_VARIABLES));
    }

    private Simplification full() {
        if (full == null) {
            Simplification solved =
                    place.options().coveringOnly() ? light : Work.within(SUBSTITUTION_BUDGET, () -> light.further(Reach.valueOf(System.getProperty("reach", "ALL"))));
            full = solved == null ? light : solved;
        }
        return full;
    }

    private VariableOrders orders() {
        if (orders == null) {
            orders = new VariableOrders(full().problem());
        }
        return orders;
    }
}
