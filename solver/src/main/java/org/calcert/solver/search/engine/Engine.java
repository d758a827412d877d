package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.CellStore;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.search.portfolio.Turns;
import org.calcert.solver.search.portfolio.Workbench;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides conjunctions of literals of one table, each at the cost of how it differs from the one before. Whatever it
 * keeps is either true of the reals, or carries the assertions that it rests on. It stays usable after a cancelled check.
 */
public final class Engine {
    /** The counters that others keep as running totals, in the order of {@link #totals}. */
    private static final List<Counter> TOTALS = List.of(
            Counter.WORK,
            Counter.RESULTANTS,
            Counter.CACHE_HITS,
            Counter.RESULTANT_MICROS,
            Counter.FACTOR_MICROS,
            Counter.ROOT_MICROS);

    private final Formulas formulas;
    private final EngineOptions options;
    private final Statistics statistics;
    private final Memory memory;
    private final Clausifier clausifier;
    private final List<ThreadState> states = new ArrayList<>();
    private FactStack facts;
    private LiveModel model;
    private @Nullable LiveSolver solver;

    /** Whether a check ended while the facts were being changed. */
    private boolean torn;

    private @Nullable String favourite;

    /** The work that the searches of this check may still take. */
    private long allowance = Long.MAX_VALUE;

    /** After each failure in a row, repair is passed over twice as often. */
    private int failedRepairs;

    private int repairsToSkip;

    /** For queries that come as lists: the last one, and how long a beginning all have had in common. */
    private List<Literal> lastList = List.of();

    private Conjunction lastListed = Conjunction.EMPTY;
    private int alwaysListed = Integer.MAX_VALUE;

    public Engine(Formulas formulas, EngineOptions options, Statistics statistics) {
        this.formulas = formulas;
        this.options = options;
        this.statistics = statistics;
        this.memory = new Memory(statistics);
        this.clausifier = new Clausifier(formulas);
        for (int i = 0; i < options.threads(); i++) {
            Context context = new Context(formulas, new Algebra(), statistics);
            Workbench bench = new Workbench(context, options.selection(), new CellStore(), memory);
            states.add(new ThreadState(bench, new KeptSimplification()));
        }
        facts = new FactStack(formulas, clausifier, new Retraction());
        model = new LiveModel(formulas, states.get(0).context().algebra());
    }

    private final class Retraction implements FactStack.Listener {
        @Override
        public void retracting(Fact fact) {
            model.retracting(fact);
            if (solver != null) {
                solver.retracting(fact);
            }
        }
    }

    /** The JVM checks the signature of the collections' jar at its first use. That takes long and cannot be cancelled. */
    public static void loadLibraries() {
        new IntHashSet().add(0);
    }

    /** As {@link #check(Conjunction)}. What all lists so far began with is taken to stay. */
    public Outcome check(List<Literal> literals) {
        int common = 0;
        while (common < Math.min(literals.size(), lastList.size()) && literals.get(common) == lastList.get(common)) {
            common++;
        }
        alwaysListed = common < lastList.size() ? Math.min(alwaysListed, common) : alwaysListed;
        Conjunction query = lastListed.prefix(common);
        for (Literal literal : literals.subList(common, literals.size())) {
            query = query.and(literal, query.size() < alwaysListed ? 0 : 1);
        }
        lastList = List.copyOf(literals);
        lastListed = query;
        return check(query);
    }

    /** Runs until it has an answer, or {@link Work#spend} throws. Needs a deep stack. */
    public Outcome check(Conjunction query) {
        return check(query, List.of());
    }

    /** As {@link #check(Conjunction)}, with valid clauses that a model must satisfy too. */
    public Outcome check(Conjunction query, List<Step> lemmas) {
        long[] before = totals();
        statistics.add(Counter.CHECKS, 1);
        try {
            memory.file(facts);
            if (torn) {
                facts = new FactStack(formulas, clausifier, new Retraction());
                model = new LiveModel(formulas, states.get(0).context().algebra());
                solver = null;
            }
            torn = true;
            List<Literal> added = facts.moveTo(query, lemmas);
            torn = false;
            Step known = facts.contradiction() != null ? facts.contradiction() : memory.refutation(added, facts);
            return known != null ? new Outcome.Unsat(known) : answer();
        } finally {
            long[] after = totals();
            for (int i = 0; i < after.length; i++) {
                statistics.add(TOTALS.get(i), after[i] - before[i]);
            }
        }
    }

    /**
     * As {@link #check(Conjunction)}, but null if the searches take more than about this much work. They pause where
     * {@link Work#within} would tear them, so all that the live solver has learned stays.
     */
    public @Nullable Outcome check(Conjunction query, long budget) {
        allowance = budget;
        try {
            Outcome outcome = check(query);
            return outcome instanceof Outcome.Unknown && allowance <= 0 ? null : outcome;
        } finally {
            allowance = Long.MAX_VALUE;
        }
    }

    /** That undefined values are those of a function is told to the search only where its solution denies it. */
    private Outcome answer() {
        model.extend(facts);
        if (model.isComplete() && model.hasPast()) {
            statistics.add(Counter.REUSED_MODELS, 1);
        }
        while (true) {
            Outcome failure = model.isComplete() ? null : satisfy();
            if (failure != null) {
                return failure;
            }
            List<Step> lemmas = model.congruences();
            if (lemmas.isEmpty()) {
                return judged(model.finish());
            }
            // A repair does not see the applications that it leaves alone, and could meet them one by one.
            repairsToSkip = Math.max(repairsToSkip, 1);
            torn = true;
            lemmas.forEach(facts::push);
            torn = false;
            model.extend(facts);
        }
    }

    /** Values that were chosen freely for transcendental functions make a model a mere candidate. */
    private Outcome judged(Interpretation found) {
        boolean guessed = formulas.has(Feature.TRANSCENDENTAL)
                && found.undefined().stream()
                        .anyMatch(variable -> formulas.variable(variable) instanceof Transcendental);
        return guessed ? new Outcome.Unknown("incomplete", found) : new Outcome.Sat(found);
    }

    /** Makes the model satisfy all facts and returns null, or says why not. The cheapest means come first. */
    private @Nullable Outcome satisfy() {
        LiveSolver live = null;
        if (options.selection().allows(Selection.SIMPLEX)) {
            live = LiveSolver.upToDate(solver, states.get(0).context(), clausifier, facts);
            solver = live;
            Step refutation = live.propagate(Budgets.PROPAGATION);
            if (refutation != null) {
                return new Outcome.Unsat(refutation);
            }
        }
        // Linear parts go to the live solver together. Those that the innermost scope does not reach come first and
        // apart, so that they get their values even if every query is refuted.
        List<Fact> idle = new ArrayList<>();
        List<Fact> changed = new ArrayList<>();
        List<PartSearch> searches = new ArrayList<>();
        for (Map.Entry<Fact, List<Fact>> unmet : model.unsatisfied().entrySet()) {
            Fact root = unmet.getKey();
            boolean isLive = live != null && root.nonlinear == 0;
            if (!isLive && model.recall(root, unmet.getValue())) {
                statistics.add(Counter.REUSED_MODELS, 1);
                continue;
            }
            Finding mended = repair(root, unmet.getValue());
            if (mended instanceof Finding.Refutation refutation) {
                memory.remember(List.of(refutation.step()));
                return new Outcome.Unsat(refutation.step());
            } else if (mended == null && isLive) {
                Fact newest = unmet.getValue().get(unmet.getValue().size() - 1);
                (newest.position < facts.lasting() ? idle : changed).add(root);
            } else if (mended == null) {
                searches.add(search(Part.of(List.of(root)), null));
            }
        }
        for (List<Fact> roots : List.of(changed, idle)) {
            if (live != null && !roots.isEmpty()) {
                Part part = Part.of(roots);
                searches.add(0, search(part, live.search(part)));
            }
        }
        return takeTurns(searches);
    }

    private @Nullable Finding repair(Fact root, List<Fact> unmet) {
        if (!model.hasPast()
                || !options.selection().allows(Selection.REPAIR)
                || !Budgets.isWorthRepair(root.weight, root.nonlinear == 0)
                || repairsToSkip-- > 0) {
            return null;
        }
        Repair repair = new Repair(
                states.get(0), clausifier, facts.dependencies, model, unmet, root.weight / Budgets.REPAIR_FRACTION);
        long budget = Budgets.repair(root.weight, root.nonlinear == 0);
        Finding finding = statistics.charge(Selection.REPAIR, () -> Work.within(budget, repair));
        if (finding instanceof Finding.Solution solution) {
            model.amend(repair.facts, repair.leaves, solution.values());
            statistics.add(Counter.REUSED_MODELS, 1);
        }
        repairsToSkip = finding == null ? (1 << failedRepairs) - 1 : 0;
        failedRepairs = finding == null ? Math.min(failedRepairs + 1, Budgets.MOST_FAILED_REPAIRS) : 0;
        return finding;
    }

    private PartSearch search(Part part, @Nullable Strategy live) {
        PartSearch.Query query = new PartSearch.Query(part, facts.lasting(), clausifier, facts.active(), model, live);
        return new PartSearch(states, query, favourite);
    }

    private @Nullable Outcome takeTurns(List<PartSearch> all) {
        try {
            Outcome failure = Turns.take(all, this::turn, outcome -> outcome instanceof Outcome.Unsat);
            return failure != null || model.isComplete() ? failure : new Outcome.Unknown("incomplete");
        } finally {
            for (PartSearch search : all) {
                memory.remember(search.learnedClauses());
                favourite = search.favourite();
            }
        }
    }

    /** A part that is solved, or that no strategy can decide, leaves the query unknown so far. */
    private @Nullable Outcome turn(PartSearch search, int round, boolean alone) {
        if (allowance <= 0) {
            return new Outcome.Unknown("incomplete");
        }
        long start = Work.spent();
        long budget = Math.min(allowance, alone ? Long.MAX_VALUE : Budgets.turn(round, search.part.weight()));
        Finding finding = search.run(budget);
        if (allowance != Long.MAX_VALUE) {
            // The work of other threads is not on this one's meter.
            allowance -= Math.max(Work.spent() - start, finding == null && states.size() > 1 ? budget / 4 + 1 : 1);
        }
        if (finding instanceof Finding.Refutation refutation) {
            // The live solver remembers by its learned clauses.
            memory.remember(search.part.isLinear() ? List.of() : List.of(refutation.step()));
            return new Outcome.Unsat(refutation.step());
        } else if (finding instanceof Finding.Solution solution) {
            model.replace(search.part, solution.values());
        }
        return finding != null || search.isExhausted() ? new Outcome.Unknown("incomplete") : null;
    }

    private long[] totals() {
        long[] totals = {Work.spent(), 0, 0, 0, 0, 0};
        for (ThreadState state : states) {
            Algebra algebra = state.context().algebra();
            totals[1] += algebra.resultants();
            totals[2] += algebra.cacheHits();
            totals[3] += algebra.resultantNanos() / 1000;
            totals[4] += algebra.factoringNanos() / 1000;
            totals[5] += algebra.isolationNanos() / 1000;
        }
        return totals;
    }
}
