package org.calcert.solver.api;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Environment;
import org.calcert.solver.frontend.smtlib.Fault;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Sort;
import org.calcert.solver.frontend.term.Term;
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
 * changes. Between checks a solver holds no thread, so it needs no closing.
 *
 * <p>Bad input gets an {@link IllegalArgumentException} and asserts nothing: text that is not SMT-LIB of this logic, a
 * name that is in use for something else, or a term that is too large when expanded.
 */
public final class Solver {
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    private final Session session;
    private final Environment environment;

    /** For each level, the object that stands for its push. */
    private final List<Scope> scopes = new ArrayList<>();

    private ResourceLimit limit = ResourceLimit.UNLIMITED;
    private boolean minimalCores;

    /** A solver that computes in one thread, and whose results are reproducible. */
    public Solver() {
        this(1);
    }

    /** A solver that runs up to this many strategies at once. */
    public Solver(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a solver needs at least one thread, not " + threads);
        }
        EngineOptions usual = EngineOptions.DEFAULT;
        EngineOptions options =
                new EngineOptions(usual.closure(), usual.coveringOnly(), usual.declaredOrder(), threads);
        Engine.loadLibraries();
        session = new Session(options, true, new Statistics());
        environment = new Environment(session);
    }

    /** Bounds the time of each later check. Zero, the default, is no bound. */
    public void setTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("the timeout " + timeout + " is negative");
        }
        boolean unbounded = timeout.isZero() || timeout.compareTo(LONGEST) > 0;
        limit = unbounded ? ResourceLimit.UNLIMITED : new ResourceLimit(timeout.toNanos(), Long.MAX_VALUE);
    }

    /** Whether later checks shrink a core until no member can be left out, or until they are stopped. Off at first. */
    public void setMinimalCores(boolean minimal) {
        minimalCores = minimal;
    }

    /** The real constant of this name, which is declared in the current scope if it is new. */
    public RealTerm real(String name) {
        return new RealTerm(environment.constant(writable(name), Sort.REAL));
    }

    /** The Bool constant of this name, which is declared in the current scope if it is new. */
    public BoolTerm bool(String name) {
        return new BoolTerm(environment.constant(writable(name), Sort.BOOL));
    }

    /** Only a name that a script can spell may enter the evidence. */
    private static String writable(String name) {
        if (name.chars().anyMatch(c -> c == '|' || c == '\\' || c == '\r')
                || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
            throw new IllegalArgumentException("a name must be Unicode text without |, \\ or carriage return: " + name);
        }
        return name;
    }

    /** Reads an SMT-LIB term of sort Real over the names in scope. */
    public RealTerm parseReal(String text) {
        return new RealTerm(parse(text, Sort.REAL));
    }

    /** Reads an SMT-LIB term of sort Bool over the names in scope. */
    public BoolTerm parseBool(String text) {
        return new BoolTerm(parse(text, Sort.BOOL));
    }

    private Term parse(String text, Sort sort) {
        try {
            return environment.parse(text, sort);
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.getMessage());
        }
    }

    /**
     * Carries out the declarations, definitions and assertions of an SMT-LIB script in the current scope. Commands that
     * only ask or set something are passed over; {@code push}, {@code pop} and the resets are refused. If a command is
     * refused, those before it have taken effect.
     */
    public void load(String script) {
        try {
            environment.load(new StringReader(script));
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.getMessage());
        }
    }

    /** Asserts a term until the current scope is popped. Its constants are declared if they are new here. */
    public void add(BoolTerm assertion) {
        assertTerm(assertion, null);
    }

    /** Asserts a term under a new name, by which cores and the evidence refer to it. */
    public void add(String name, BoolTerm assertion) {
        assertTerm(assertion, writable(name));
    }

    private void assertTerm(BoolTerm assertion, @Nullable String name) {
        try {
            environment.add(assertion.term, name);
        } catch (Limits.Exceeded limit) {
            throw new IllegalArgumentException(limit.getMessage());
        }
    }

    /** Opens a scope, for {@link #pop} to close. */
    public void push() {
        scope();
    }

    /**
     * Takes back the assertions and names of the innermost scope.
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
        Scope scope = new Scope(scopes.size());
        scopes.add(scope);
        session.push();
        return scope;
    }

    /** One level of a solver's assertion stack. */
    public final class Scope implements AutoCloseable {
        private final int outerLevel;

        private Scope(int outerLevel) {
            this.outerLevel = outerLevel;
        }

        /** Pops this scope and any within it, unless it has been popped already. */
        @Override
        public void close() {
            if (outerLevel < scopes.size() && scopes.get(outerLevel) == this) {
                scopes.subList(outerLevel, scopes.size()).clear();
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
        try {
            return session.run(() -> result(terms), limit);
        } catch (Limits.Exceeded limit) {
            throw new IllegalArgumentException(limit.getMessage());
        }
    }

    private Result result(List<Term> assumptions) {
        environment.declareConstantsOf(assumptions);
        Answer answer = session.check(assumptions, limit);
        if (answer.outcome() instanceof Outcome.Unknown unknown) {
            return new Result.Unknown(answer, unknown);
        } else if (answer.outcome() instanceof Outcome.Sat) {
            return new Result.Sat(answer);
        }
        return new Result.Unsat(
                answer, core(minimalCores ? session.minimalCore(answer, any -> true, limit) : answer.core()));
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

    /** Makes the running check return promptly. Any thread may call it. It has no effect on a later check. */
    public void cancel() {
        session.cancel();
    }
}
