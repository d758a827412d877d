package org.calcert.javasmt;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Core;
import org.calcert.solver.api.Derived;
import org.calcert.solver.api.NoResultException;
import org.calcert.solver.api.NotVerifiedException;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.ShutdownNotifier.ShutdownRequestListener;
import org.sosy_lab.common.configuration.IntegerOption;
import org.sosy_lab.common.configuration.Option;
import org.sosy_lab.common.configuration.Options;
import org.sosy_lab.common.configuration.TimeSpanOption;
import org.sosy_lab.java_smt.api.SolverException;

/** Makes a context's solvers, and runs their computations under its options and its shutdown notifier. */
@Options(prefix = "solver.calcert")
final class Backend {
    /** Something that an interrupt stops. */
    private interface Computation<T> {
        T run() throws SolverException;
    }

    /** Interrupts the thread that made it. A notifier may call a listener that has just been unregistered. */
    private static final class Interrupter implements ShutdownRequestListener {
        private final Thread caller = Thread.currentThread();
        private boolean ended;

        @Override
        public synchronized void shutdownRequested(String reason) {
            if (!ended) {
                caller.interrupt();
            }
        }

        /** Clears the caller's flag, and says whether it was set. */
        synchronized boolean end() {
            ended = true;
            return Thread.interrupted();
        }
    }

    @Option(secure = true, description = "Have the checker confirm every answer before it is returned.")
    private boolean verify;

    @Option(secure = true, description = "The time for each check, elimination or interpolation; 0 for no bound.")
    @TimeSpanOption(codeUnit = TimeUnit.MILLISECONDS, defaultUserUnit = TimeUnit.SECONDS, min = 0)
    private long timeout;

    @Option(secure = true, description = "How many strategies run at once.")
    @IntegerOption(min = 1)
    private int threads = 1;

    @Option(secure = true, description = "Shrink unsatisfiable cores until no member can be left out.")
    private boolean minimalCores;

    @Option(
            secure = true,
            description = "Optimize each objective among the optima of those before it, and not on its own.")
    private boolean lexicographic;

    @Option(secure = true, description = "How closely it is enough to enclose an optimum; 0 for the exact one.")
    private double tolerance;

    private final ShutdownNotifier shutdown;

    Backend(ShutdownNotifier shutdown) {
        this.shutdown = Objects.requireNonNull(shutdown);
    }

    Solver newSolver(boolean withCores) {
        Solver solver = new Solver(threads);
        solver.setTimeout(Duration.ofMillis(timeout));
        solver.setMinimalCores(withCores && minimalCores);
        return solver;
    }

    /** Never {@link Result.Unknown}. */
    Result check(Solver solver, List<BoolTerm> assumptions, boolean withCore)
            throws SolverException, InterruptedException {
        return stoppable(() -> {
            Result result = answered(solver.check(assumptions));
            if (verify && withCore && result instanceof Result.Unsat unsat) {
                // The certificate of the whole query says nothing of the core.
                if (answered(newSolver(false).check(members(unsat.core()))).verified() instanceof Result.Sat) {
                    throw new SolverException("Calcert's unsatisfiable core is satisfiable");
                }
            }
            return verify ? result.verified() : result;
        });
    }

    Result optimize(Solver solver) throws SolverException, InterruptedException {
        solver.setIndependentObjectives(!lexicographic);
        solver.setTolerance(BigDecimal.valueOf(tolerance));
        return stoppable(() -> verify ? solver.check().verified() : solver.check());
    }

    static List<BoolTerm> members(Core core) {
        return Stream.concat(core.assertions().stream(), core.assumptions().stream())
                .toList();
    }

    <T> T derive(Function<Solver, Derived<T>> derivation) throws SolverException, InterruptedException {
        return stoppable(() -> {
            try {
                Derived<T> derived = derivation.apply(newSolver(false));
                return verify ? derived.verified() : derived.value();
            } catch (IllegalArgumentException impossible) {
                throw new SolverException(impossible.getMessage(), impossible);
            }
        });
    }

    private static Result answered(Result result) throws SolverException {
        if (result instanceof Result.Unknown unknown) {
            throw new SolverException("Calcert has no answer: " + unknown.reason());
        }
        return result;
    }

    /**
     * A shutdown is passed on as an interrupt. Unlike a cancel, that also stops the checker, and is not lost if it
     * comes just before a search starts.
     */
    private <T> T stoppable(Computation<T> computation) throws SolverException, InterruptedException {
        Interrupter listener = new Interrupter();
        shutdown.register(listener);
        T value = null;
        SolverException failure = null;
        boolean interrupted;
        try {
            shutdown.shutdownIfNecessary();
            value = computation.run();
        } catch (SolverException unanswered) {
            failure = unanswered;
        } catch (NoResultException | NotVerifiedException unanswered) {
            failure = new SolverException("Calcert has no answer: " + unanswered.getMessage(), unanswered);
        } finally {
            shutdown.unregister(listener);
            interrupted = listener.end();
        }
        if (interrupted) {
            shutdown.shutdownIfNecessary();
            throw new InterruptedException("Calcert was interrupted");
        } else if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(value);
    }
}
