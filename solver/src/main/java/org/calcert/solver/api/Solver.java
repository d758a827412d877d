package org.calcert.solver.api;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.derivation.Derivation;
import org.calcert.solver.frontend.derivation.Deriver;
import org.calcert.solver.frontend.derivation.Given;
import org.calcert.solver.frontend.derivation.Partition;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.Candidates;
import org.calcert.solver.frontend.session.Preference;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Environment;
import org.calcert.solver.frontend.smtlib.Fault;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.OptimizationOptions;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * An incremental solver for polynomial constraints over the reals.
 *
 * <pre>{@code
 * Solver solver = new Solver();
 * RealTerm x = solver.real("x");
 * solver.add(x.times(x).eq(2));
 * if (solver.check(x.gt(0)) instanceof Result.Sat sat) {
 *     System.out.println(sat.model().value(x).toApfloat(50));
 * }
 * }</pre>
 *
 * <p>One thread at a time may use a solver, except that any may {@link #cancel}. Different solvers share nothing that
 * changes. No thread outlasts a check by more than a moment, so a solver needs no closing.
 *
 * <p>Bad input gets an {@link IllegalArgumentException} and asserts nothing: text that is not SMT-LIB of this logic, a
 * name that is in use for something else, or a term that is too large when expanded.
 */
public final class Solver {
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    private final EngineOptions options;

    /** The open scopes, the outermost first. */
    private final List<Scope> scopes = new ArrayList<>();

    private final List<Recording> recordings = new ArrayList<>();

    /** Volatile for {@link #cancel}. */
    private volatile Session session;

    private Environment environment;
    private ResourceLimit limit = ResourceLimit.UNLIMITED;
    private boolean minimalCores;
    private OptimizationOptions optimizing = OptimizationOptions.DEFAULT;

    /** A solver that computes in one thread, and whose results are reproducible. */
    public Solver() {
        this(1);
    }

    /** A solver that runs up to this many strategies at once. */
    public Solver(int threads) {
        this(threads, ClosureMode.SLACK);
    }

    /** A solver that runs up to this many strategies at once, and closes the cells of its coverings in this way. */
    public Solver(int threads, ClosureMode closure) {
        if (threads < 1) {
            throw new IllegalArgumentException("a solver needs at least one thread, not " + threads);
        }
        EngineOptions usual = EngineOptions.DEFAULT;
        options = new EngineOptions(closure.closure, usual.coveringOnly(), usual.declaredOrder(), threads);
        Engine.loadLibraries();
        reset();
    }

    /** Drops all assertions, objectives, names, scopes, statistics and what was learned. Settings and recordings stay. */
    public void reset() {
        session = new Session(options, true, new Statistics());
        environment = new Environment(session);
        scopes.clear();
    }

    /** Bounds the time of each later check. Zero, the default, is no bound. */
    public void setTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("the timeout " + timeout + " is negative");
        }
        boolean unbounded = timeout.isZero() || timeout.compareTo(LONGEST) > 0;
        limit = new ResourceLimit(unbounded ? Long.MAX_VALUE : timeout.toNanos(), limit.work());
    }

    /**
     * Bounds the work of each later check, in the unit of the statistic {@code work}: about ten nanoseconds. With one
     * thread, unlike a timeout, it stops the same checks on every run and machine. Zero, the default, is no bound.
     */
    public void setWorkLimit(long work) {
        if (work < 0) {
            throw new IllegalArgumentException("the work limit " + work + " is negative");
        }
        limit = new ResourceLimit(limit.nanos(), work == 0 ? Long.MAX_VALUE : work);
    }

    /** Whether later checks shrink a core until no member can be left out, or until they are stopped. Off at first. */
    public void setMinimalCores(boolean minimal) {
        minimalCores = minimal;
    }

    /**
     * Whether later checks optimize each objective on its own. Off at first: each is then optimized among the optimal
     * solutions of those before it.
     */
    public void setIndependentObjectives(boolean independent) {
        optimizing = new OptimizationOptions(independent, optimizing.tolerance(), optimizing.listener());
    }

    /** Lets later checks stop once they have enclosed an optimum this closely. Zero, the default, asks for the exact one. */
    public void setTolerance(BigDecimal tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance " + tolerance + " is negative");
        }
        optimizing = new OptimizationOptions(
                optimizing.box(), RealTerm.of(tolerance).term.value(), optimizing.listener());
    }

    /** The real variable of this name, which is declared in the current scope if it is new. */
    public RealTerm real(String name) {
        return new RealTerm(environment.constant(BadInput.writable(name), Sort.REAL));
    }

    /** The Int variable of this name, which is declared in the current scope if it is new. */
    public IntTerm integer(String name) {
        return new IntTerm(environment.constant(BadInput.writable(name), Sort.INT));
    }

    /** The Bool variable of this name, which is declared in the current scope if it is new. */
    public BoolTerm bool(String name) {
        return new BoolTerm(environment.constant(BadInput.writable(name), Sort.BOOL));
    }

    /**
     * Declares a function and its sorts in the current scope, if they are new, so that text can speak of them.
     *
     * @throws IllegalArgumentException if a name is in other use
     */
    public void declare(DeclaredFunction<?> function) {
        Term[] anything = function.symbol.parameters().stream()
                .map(sort -> Term.variable("x", sort))
                .toArray(Term[]::new);
        environment.declareConstantsOf(List.of(Term.apply(function.symbol, anything)));
    }

    /** Reads an SMT-LIB term of sort Real over the names in scope. */
    public RealTerm parseReal(String text) {
        return new RealTerm(parse(text, Sort.REAL));
    }

    /** Reads an SMT-LIB term of sort Int over the names in scope. */
    public IntTerm parseInt(String text) {
        return new IntTerm(parse(text, Sort.INT));
    }

    /** Reads an SMT-LIB term of sort Bool over the names in scope. */
    public BoolTerm parseBool(String text) {
        return new BoolTerm(parse(text, Sort.BOOL));
    }

    private Term parse(String text, Sort sort) {
        return BadInput.refused(() -> environment.parse(text, sort));
    }

    /**
     * Carries out the declarations, definitions, assertions and objectives of an SMT-LIB script in the current scope. Commands that
     * only ask or set something are passed over; {@code push}, {@code pop} and the resets are refused. If a command is
     * refused, the whole script has no effect.
     */
    public void load(String script) {
        // The script gets a level of its own, which the user does not see: it goes on a fault, or with their scope.
        int outerLevel = session.level();
        session.push();
        boolean loaded = false;
        try {
            environment.load(new StringReader(script));
            loaded = true;
        } catch (Fault | Limits.Exceeded refused) {
            throw new IllegalArgumentException(refused.getMessage());
        } finally {
            if (!loaded) {
                environment.popTo(outerLevel);
            }
        }
    }

    /** Asserts a term until the current scope is popped. Its variables are declared if they are new here. */
    public void add(BoolTerm assertion) {
        assertTerm(assertion, null);
    }

    /** Asserts a term under a new name, by which cores and the evidence refer to it. */
    public void add(String name, BoolTerm assertion) {
        assertTerm(assertion, BadInput.writable(name));
    }

    private void assertTerm(BoolTerm assertion, @Nullable String name) {
        try {
            environment.add(assertion.term, name);
        } catch (Limits.Exceeded limit) {
            throw new IllegalArgumentException(limit.getMessage());
        }
    }

    /** Adds an objective until the current scope is popped. A check is sat only once it has all {@link Result#optima}. */
    public void minimize(RealTerm objective) {
        prefer(Preference.Kind.MINIMIZE, objective.term, Rational.ONE, "");
    }

    /** As {@link #minimize}. */
    public void maximize(RealTerm objective) {
        prefer(Preference.Kind.MAXIMIZE, objective.term, Rational.ONE, "");
    }

    /** Adds a soft constraint of weight 1 to the group whose name is empty. */
    public void addSoft(BoolTerm constraint) {
        addSoft(constraint, RealTerm.of(1), "");
    }

    /**
     * Adds a constraint that may be false at the price of its weight, which must be constant. Each group is one objective,
     * in the place of its first member: to minimize the weight of the false members.
     */
    public void addSoft(BoolTerm constraint, RealTerm weight, String group) {
        Rational price = BadInput.refused(() -> session.constantValue(weight.term));
        if (price == null) {
            throw new IllegalArgumentException("the weight " + weight + " is not constant");
        }
        prefer(
                Preference.Kind.SOFT,
                constraint.term,
                price,
                group.isEmpty() ? "" : Syntax.symbol(BadInput.writable(group)));
    }

    private void prefer(Preference.Kind kind, Term term, Rational weight, String label) {
        try {
            environment.add(new Preference(kind, term, weight, label));
        } catch (Limits.Exceeded exceeded) {
            throw new IllegalArgumentException(exceeded.getMessage());
        }
    }

    /** The active assertions, loaded ones included, in the order in which they were made. */
    public List<BoolTerm> assertions() {
        return session.activeTerms().stream().map(BoolTerm::new).toList();
    }

    /** Opens a scope, for {@link #pop} to close. */
    public void push() {
        scope();
    }

    /**
     * Takes back the assertions, objectives and names of the innermost scope.
     *
     * @throws IllegalStateException if no scope is open
     */
    public void pop() {
        if (scopes.isEmpty()) {
            throw new IllegalStateException("no scope is open");
        }
        scopes.get(scopes.size() - 1).close();
    }

    /** Opens a scope, for try-with-resources. */
    public Scope scope() {
        Scope scope = new Scope(scopes.size(), session.level());
        scopes.add(scope);
        session.push();
        return scope;
    }

    /** One level of a solver's assertion stack. */
    public final class Scope implements AutoCloseable {
        private final int index;
        private final int outerLevel;

        private Scope(int index, int outerLevel) {
            this.index = index;
            this.outerLevel = outerLevel;
        }

        /** Pops this scope and any within it, unless it has been popped already. */
        @Override
        public void close() {
            if (index < scopes.size() && scopes.get(index) == this) {
                scopes.subList(index, scopes.size()).clear();
                environment.popTo(outerLevel);
            }
        }
    }

    /** Decides whether the assertions can all hold, together with assumptions that count for this check alone. */
    public Result check(BoolTerm... assumptions) {
        return check(List.of(assumptions));
    }

    /** As {@link #check(BoolTerm...)}. */
    public Result check(Collection<BoolTerm> assumptions) {
        List<Term> terms =
                assumptions.stream().map(assumption -> assumption.term).toList();
        return BadInput.refused(() -> session.run(() -> result(terms), limit));
    }

    private Result result(List<Term> assumptions) {
        environment.declareConstantsOf(assumptions);
        session.optimizeWith(optimizing);
        Answer answer = session.check(assumptions, limit);
        if (answer.outcome() instanceof Outcome.Unknown unknown) {
            return new Result.Unknown(answer, unknown);
        }
        recordings.removeIf(Recording::isClosed);
        recordings.forEach(recording -> recording.add(answer));
        if (answer.outcome() instanceof Outcome.Sat) {
            return new Result.Sat(answer);
        }
        return new Result.Unsat(
                answer, core(minimalCores ? session.minimalCore(answer, Candidates.ALL, limit) : answer.core()));
    }

    private static Core core(List<Assertion> members) {
        List<BoolTerm> assertions = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<BoolTerm> assumptions = new ArrayList<>();
        for (Assertion member : members) {
            (member.assumed() ? assumptions : assertions).add(new BoolTerm(member.term()));
            if (member.name() != null) {
                names.add(member.name());
            }
        }
        return new Core(assertions, names, assumptions);
    }

    /**
     * A formula without quantifiers that is equivalent to this one. Like {@link #interpolate} and {@link #project}, it
     * neither reads nor changes the assertions, and is bounded and cancelled as a check is.
     *
     * @throws NoResultException if it is stopped
     * @throws IllegalArgumentException if the formula's truth depends on the value of a division by zero, or of the
     *     square root of a negative number
     */
    public Derived<BoolTerm> eliminate(BoolTerm formula) {
        return derived(() -> Deriver.eliminate(session, limit, formula.term, false), results -> results.get(0));
    }

    /**
     * As {@link #eliminate(BoolTerm)}, but the result need be equivalent only where the assumption holds, and leaves out
     * what that implies. For a formula without quantifiers, it is that formula simplified under the assumption.
     */
    public Derived<BoolTerm> eliminate(BoolTerm formula, BoolTerm assumption) {
        return derived(
                () -> Deriver.eliminate(session, limit, formula.term, assumption.term), results -> results.get(0));
    }

    /**
     * An equivalent formula that is short, as far as bounded work can make it. One with a quantifier stays as it is.
     *
     * @throws NoResultException if it is stopped
     */
    public Derived<BoolTerm> simplify(BoolTerm formula) {
        return derived(() -> Deriver.simplify(session, limit, formula.term, false), results -> results.get(0));
    }

    /** The sequence interpolants of two or more formulas that contradict each other: one for each place between two of
     * them. Each follows from the formula before its place and the interpolant before that, and has only variables that
     * occur on both sides. The last contradicts the last formula.
     *
     * @throws NoResultException if it is stopped
     * @throws IllegalArgumentException if the formulas can all hold
     */
    public Derived<List<BoolTerm>> interpolate(List<BoolTerm> parts) {
        return interpolate(parts, Collections.nCopies(parts.size(), 0));
    }

    /**
     * The tree interpolants of formulas that contradict each other: one for each but the last, which is the root. Each
     * follows from its formula and the interpolants of that one's children, and has only variables that occur both in its
     * subtree and outside. The root contradicts the interpolants of its children.
     *
     * @param parts the nodes in postorder: each comes after its children
     * @param subtreeStarts for each node, the index of the first node of its subtree; for a leaf, its own
     * @throws NoResultException if it is stopped
     * @throws IllegalArgumentException if the formulas can all hold, or the indices describe no tree
     */
    public Derived<List<BoolTerm>> interpolate(List<BoolTerm> parts, List<Integer> subtreeStarts) {
        if (parts.size() < 2) {
            throw new IllegalArgumentException("interpolation needs at least two formulas, not " + parts.size());
        }
        List<List<Given>> named = new ArrayList<>();
        for (BoolTerm part : parts) {
            named.add(List.of(new Given("part" + (named.size() + 1), part.term)));
        }
        Partition partition = Partition.tree(named, subtreeStarts);
        return derived(() -> Deriver.interpolate(session, limit, partition, "I"), results -> results);
    }

    /**
     * Generalizes a model: a conjunction over the kept variables that the model satisfies, and under which the other
     * variables have values that satisfy the formula. One formula has finitely many projections.
     *
     * @throws NoResultException if it is stopped
     * @throws IllegalArgumentException if the model does not satisfy the formula, or a kept term is no variable
     */
    public Derived<BoolTerm> project(BoolTerm formula, Model model, Collection<? extends Expression> kept) {
        List<Term> constants =
                kept.stream().map(variable -> variable.asConstant()).toList();
        return derived(
                () -> Deriver.project(session, limit, formula.term, model.answer, constants),
                results -> results.get(0));
    }

    private <T> Derived<T> derived(Supplier<Derivation> task, Function<List<BoolTerm>, T> shape) {
        Derivation derivation = NoResultException.translated(task);
        T value = shape.apply(derivation.results().stream().map(BoolTerm::new).toList());
        return new Derived<>(value, () -> derivation.asCommand(session, limit));
    }

    /** Gathers, in memory, one script and one certificate for all checks from here on. */
    public Recording record() {
        return started(Recording.inMemory());
    }

    /** Writes one script and one certificate for all checks from here on, each as it ends. The files are replaced. */
    public Recording record(Path scriptFile, Path certificateFile) throws IOException {
        return started(Recording.toFiles(scriptFile, certificateFile));
    }

    private Recording started(Recording recording) {
        recordings.add(recording);
        return recording;
    }

    /** Counters over all checks so far, such as {@code checks}, {@code conflicts} and {@code work}, by name. */
    public Map<String, Long> statistics() {
        return Collections.unmodifiableMap(session.statistics().snapshot());
    }

    /** Makes the running check return promptly. Any thread may call it. It has no effect on a later check. */
    public void cancel() {
        session.cancel();
    }
}
