package org.calcert.solver.frontend.session;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.Objective;
import org.calcert.solver.optimize.Optimization;
import org.calcert.solver.optimize.OptimizationOptions;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.quantifier.QuantifiedEngine;
import org.calcert.solver.work.Cancellation;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * An assertion stack and the engine that answers queries about it. One thread at a time may use it; any may cancel.
 *
 * <p>Memory is bounded by starting afresh, with a new table of formulas and a new engine, whenever the table has grown
 * far past what the active assertions need. Each time the table has at least quadrupled, so the cost is amortized.
 */
public final class Session {
    private static final int SMALL_TABLE = 50_000;
    private static final int GROWTH = 4;
    private static final int QUERIES = 0;
    private static final int CORES = 1;

    private final EngineOptions options;
    private final boolean reuse;
    private final Statistics statistics;
    private final AssertionStack stack = new AssertionStack();

    /** A core that leaves out assertions has an engine of its own, so that the other need not retract them. */
    private final @Nullable QuantifiedEngine[] engines = new QuantifiedEngine[2];

    /** The table's size when it last held nothing but active assertions. */
    private int neededSize;

    private boolean onlyActive = true;

    /** Whether the engine's last search was not wanted for reuse, or ended in a way that may have left it unsound. */
    private boolean spoiled;

    private OptimizationOptions optimizing = OptimizationOptions.DEFAULT;

    private volatile @Nullable Cancellation running;

    /** With {@code reuse} false, each query is solved from nothing. */
    public Session(EngineOptions options, boolean reuse, Statistics statistics) {
        this.options = options;
        this.reuse = reuse;
        this.statistics = statistics;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** The table of the active assertions. A later assertion or check may replace it. */
    public Formulas formulas() {
        return stack.lowering().formulas();
    }

    public List<Literal> activeLiterals() {
        return stack.assertions().literals().toList();
    }

    /** The terms of the active assertions. */
    public List<Term> activeTerms() {
        return Assertion.terms(stack.assertions().toList());
    }

    /** The number of open scopes. */
    public int level() {
        return stack.level();
    }

    public void push() {
        stack.push();
    }

    /** Drops all that was made above this level; with −1, everything. */
    public void popTo(int level) {
        noteGarbage();
        stack.popTo(level);
    }

    /** Gives a constant its place in the declared order. */
    public void declare(Term constant) {
        stack.declare(constant);
    }

    /** Throws {@link Limits.Exceeded}, and then asserts nothing. */
    public void add(Term term, @Nullable String name) {
        if (isOversized()) {
            startAfresh();
        }
        stack.add(term, name);
    }

    /** Throws {@link Limits.Exceeded}, and then adds nothing. */
    public void add(Preference preference) {
        stack.add(preference);
    }

    /** The value of a term whose polynomial is a constant, else null. Throws {@link Limits.Exceeded}. */
    public @Nullable Rational constantValue(Term term) {
        RationalPolynomial p = stack.lowering().polynomial(term);
        return p.isConstant() ? p.constantValue() : null;
    }

    /** How later checks optimize. The tolerance is a decimal fraction, as a script must be able to state it. */
    public void optimizeWith(OptimizationOptions how) {
        optimizing = how;
    }

    /** The active objectives. */
    public Aims aims() {
        List<Criterion> criteria = stack.criteria();
        return criteria.isEmpty() ? Aims.NONE : new Aims(criteria, optimizing);
    }

    /** Notes an assertion that could not be made. Until its scope is popped, no answer is {@code sat}. */
    public void skip() {
        stack.skip();
    }

    /** Ends the check or core that is being computed, if there is one. */
    public void cancel() {
        Cancellation current = running;
        if (current != null) {
            current.cancel();
        }
    }

    /** Throws {@link Limits.Exceeded} for an assumption that is too large. */
    public Answer check(List<Term> assumptions, ResourceLimit limit) {
        return run(new Check(assumptions, limit), limit);
    }

    /** The answer unknown, for a check that came to no search or failed in it. */
    public Answer unanswered(List<Term> assumptions, String reason) {
        AssertionList query = stack.assertions();
        for (Term term : assumptions) {
            // Without a model or a refutation, nothing asks for the literal.
            query = query.and(new Assertion(term, null, level(), formulas().truth(), true));
        }
        return new Answer(new Outcome.Unknown(reason), query, stack.lowering(), aims(), null);
    }

    /**
     * Those of the candidates that the latest answer needs, beside all that are no candidates. Unless the limit
     * runs out or a cancel comes first, none of them can be left out.
     */
    public List<Assertion> minimalCore(Answer answer, Candidates candidates, ResourceLimit limit) {
        int which = candidates == Candidates.ASSUMED ? QUERIES : CORES;
        return run(
                () -> Cores.minimal(
                        answer,
                        candidates,
                        query -> search(which, answer.formulas(), engine -> engine.check(query), limit)),
                limit);
    }

    /** Runs a task whose checks and cores share one deadline, and all end on one cancel. */
    public <T> T run(Supplier<T> task, ResourceLimit limit) {
        if (running != null) {
            return task.get();
        }
        long start = System.nanoTime();
        try {
            running = new Cancellation(limit.nanos());
            return DeepStack.call(task);
        } finally {
            running = null;
            statistics.add(Statistics.Counter.SOLVE_MICROS, (System.nanoTime() - start) / 1000);
        }
    }

    public EngineOptions options() {
        return options;
    }

    /** That of the task that is running. */
    public Cancellation cancellation() {
        return Objects.requireNonNull(running);
    }

    /** An empty session for the running task's own queries, which end with it. */
    public Session subsidiary() {
        Session other = new Session(options, true, new Statistics());
        other.running = cancellation();
        return other;
    }

    private final class Preparation implements Supplier<AssertionList> {
        private final List<Term> assumptions;

        Preparation(List<Term> assumptions) {
            this.assumptions = assumptions;
        }

        @Override
        public AssertionList get() {
            if (spoiled || isOversized()) {
                startAfresh();
            }
            noteGarbage();
            AssertionList query = stack.assertions();
            for (Term term : assumptions) {
                query = query.and(
                        new Assertion(term, null, level(), stack.lowering().literal(term), true));
            }
            return query;
        }
    }

    private final class Check implements Supplier<Answer> {
        private final List<Term> assumptions;
        private final ResourceLimit limit;

        Check(List<Term> assumptions, ResourceLimit limit) {
            this.assumptions = assumptions;
            this.limit = limit;
        }

        @Override
        public Answer get() {
            AssertionList query;
            try {
                query = Work.cancellable(Objects.requireNonNull(running), new Preparation(assumptions));
            } catch (Work.Cancelled cancelled) {
                return unanswered(assumptions, Reason.of(cancelled.reason()).word());
            }
            Aims aims = aims();
            if (!aims.criteria().isEmpty() && !stack.hasSkipped()) {
                return optimize(query, aims);
            }
            Outcome outcome = search(QUERIES, formulas(), engine -> engine.check(query.literals()), limit);
            if (outcome instanceof Outcome.Sat sat && stack.hasSkipped()) {
                sat.model().settle();
                outcome = new Outcome.Unknown("an assertion was skipped", sat.model());
            }
            return new Answer(outcome, query, stack.lowering(), aims, null);
        }

        private Answer optimize(AssertionList query, Aims aims) {
            List<Objective> objectives =
                    aims.criteria().stream().map(Criterion::objective).toList();
            Optimization optimization = new Optimization(objectives, query.literals(), aims.options(), options);
            Outcome outcome = search(QUERIES, formulas(), optimization::run, limit);
            return new Answer(outcome, query, stack.lowering(), aims, optimization.optima());
        }
    }

    private Outcome search(
            int which, Formulas formulas, Function<QuantifiedEngine, Outcome> task, ResourceLimit limit) {
        QuantifiedEngine engine = engines[which];
        QuantifiedEngine current = engine == null ? new QuantifiedEngine(formulas, options, statistics) : engine;
        // Until the search ends in an orderly way, its engine counts as lost.
        engines[which] = null;
        boolean wasSpoiled = spoiled;
        spoiled = true;
        Outcome outcome;
        try {
            outcome = new Search(current, task, limit.work()).run(Objects.requireNonNull(running));
        } catch (OutOfMemoryError | StackOverflowError full) {
            return Reason.OUT_OF_MEMORY.outcome();
        }
        engines[which] = reuse ? current : null;
        spoiled = wasSpoiled || !reuse;
        return outcome;
    }

    private void noteGarbage() {
        if (onlyActive) {
            neededSize = formulas().size();
            onlyActive = false;
        }
    }

    private boolean isOversized() {
        long needed = Math.max(neededSize, stack.leastSize());
        return !onlyActive && formulas().size() > Math.max(SMALL_TABLE, GROWTH * needed);
    }

    private void startAfresh() {
        Arrays.fill(engines, null);
        try {
            stack.rebuild();
            onlyActive = true;
        } catch (Limits.Exceeded noRoom) {
            // The old table is as good, only larger.
            neededSize = formulas().size();
        }
        spoiled = false;
    }
}
