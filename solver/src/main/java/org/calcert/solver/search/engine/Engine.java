package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliaries;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.CellStore;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides conjunctions of literals of one table. It knows nothing of scopes: whatever it keeps is either true of the
 * reals, or carries the assertions that it rests on. It stays usable after a cancelled check.
 */
public final class Engine {
    private final Formulas formulas;
    private final Statistics statistics;
    private final Memory memory;
    private final List<ThreadState> states = new ArrayList<>();
    /** The strategy that answered the last hard query. Related queries tend to suit the same one. */
    private @Nullable String favourite;

    public Engine(Formulas formulas, EngineOptions options, Statistics statistics) {
        this.formulas = formulas;
        this.statistics = statistics;
        this.memory = new Memory(statistics);
        for (int i = 0; i < options.threads(); i++) {
            Context context = new Context(formulas, new Algebra(), statistics);
            states.add(new ThreadState(context, new CellStore(), options, memory));
        }
    }

    /** The JVM checks the signature of the collections' jar at its first use. That takes long and cannot be cancelled. */
    public static void loadLibraries() {
        new IntHashSet().add(0);
    }

    public Outcome check(Conjunction query) {
        return check(query.toList());
    }

    /** Runs until it has an answer, or {@link Work#spend} throws. Needs a deep stack. */
    public Outcome check(List<Literal> literals) {
        Map<Counter, Long> before = totals();
        statistics.add(Counter.CHECKS, 1);
        try {
            Set<Literal> active = new HashSet<>(literals);
            Outcome known = recall(literals, active);
            return known != null ? known : search(literals, active);
        } finally {
            for (Map.Entry<Counter, Long> total : totals().entrySet()) {
                statistics.add(total.getKey(), total.getValue() - before.getOrDefault(total.getKey(), 0L));
            }
        }
    }

    /** The newest assertions are tried first, as an old model most likely fails on them. */
    private @Nullable Outcome recall(List<Literal> literals, Set<Literal> active) {
        memory.file();
        Step refutation = memory.refutation(literals, active);
        if (refutation != null) {
            return new Outcome.Unsat(refutation);
        }
        List<Literal> newestFirst = new ArrayList<>(literals);
        Collections.reverse(newestFirst);
        for (Assignment earlier : memory.models()) {
            Interpretation model = model(earlier);
            if (model.satisfies(newestFirst)) {
                statistics.add(Counter.REUSED_MODELS, 1);
                memory.models().remove(earlier);
                memory.remember(model.assignment());
                return new Outcome.Sat(model);
            }
        }
        return null;
    }

    /** That undefined values are those of a function is told to the search only where its solution denies it. */
    private Outcome search(List<Literal> literals, Set<Literal> active) {
        List<Step> congruences = new ArrayList<>();
        while (true) {
            Finding finding = solve(Clausifier.clausify(formulas, literals, congruences), active);
            if (finding instanceof Finding.Refutation refutation) {
                return new Outcome.Unsat(refutation.step());
            }
            if (!(finding instanceof Finding.Solution solution)) {
                return new Outcome.Unknown("incomplete");
            }
            Interpretation model = model(solution.values());
            if (model.satisfies(literals)) {
                memory.remember(model.assignment());
                return new Outcome.Sat(model);
            }
            int[] clash = model.clash();
            if (clash == null) {
                throw new IllegalStateException("a strategy's solution does not satisfy the assertions");
            }
            congruences.add(congruence(clash[0], clash[1]));
        }
    }

    private @Nullable Finding solve(Problem problem, Set<Literal> active) {
        Assignment last = memory.models().peekFirst();
        Assignment hints = last == null ? new Assignment() : last;
        @Nullable Portfolio[] portfolios = new Portfolio[states.size()];
        List<Supplier<@Nullable Finding>> searches = new ArrayList<>();
        for (int i = 0; i < portfolios.length; i++) {
            int thread = i;
            searches.add(() -> {
                Portfolio portfolio = Schedule.forQuery(states.get(thread), problem, active, hints);
                portfolio.favour(favourite);
                portfolio.keepPart(thread, portfolios.length);
                portfolios[thread] = portfolio;
                return portfolio.run(Long.MAX_VALUE);
            });
        }
        try {
            Finding finding = searches.size() == 1 ? searches.get(0).get() : Race.run(searches);
            if (finding instanceof Finding.Refutation refutation) {
                memory.remember(List.of(refutation.step()));
            }
            return finding;
        } finally {
            for (Portfolio portfolio : portfolios) {
                if (portfolio != null) {
                    memory.remember(portfolio.learnedClauses());
                    favourite = portfolio.lateWinner() == null ? favourite : portfolio.lateWinner();
                }
            }
        }
    }

    private Interpretation model(Assignment proposal) {
        return new Interpretation(formulas, states.get(0).context().algebra(), proposal);
    }

    private Step congruence(int first, int second) {
        return new Step(new Rule.Congruence(first, second), Auxiliaries.congruence(formulas, first, second));
    }

    /** The counters that others keep as running totals. */
    private Map<Counter, Long> totals() {
        Map<Counter, Long> totals = new EnumMap<>(Counter.class);
        totals.put(Counter.WORK, Work.spent());
        for (ThreadState state : states) {
            Algebra algebra = state.context().algebra();
            totals.merge(Counter.RESULTANTS, algebra.resultants(), Long::sum);
            totals.merge(Counter.CACHE_HITS, algebra.cacheHits(), Long::sum);
            totals.merge(Counter.RESULTANT_MICROS, algebra.resultantNanos() / 1000, Long::sum);
            totals.merge(Counter.FACTOR_MICROS, algebra.factoringNanos() / 1000, Long::sum);
            totals.merge(Counter.ROOT_MICROS, algebra.isolationNanos() / 1000, Long::sum);
        }
        return totals;
    }
}
