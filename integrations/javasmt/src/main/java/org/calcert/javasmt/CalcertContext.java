package org.calcert.javasmt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Value;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.BasicProverEnvironment;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractSolverContext;

/**
 * Calcert behind JavaSMT's interfaces, for formulas over Booleans, integers, reals and uninterpreted functions. JavaSMT's rational sort stands for the
 * reals. An irrational number is given as a {@link Value} wherever JavaSMT gives an {@code Object}.
 *
 * <p>One thread at a time may use a context and what it made. Any thread may request its shutdown.
 */
public final class CalcertContext extends AbstractSolverContext {
    private final CalcertFormulaCreator creator;
    private final Backend backend;

    private CalcertContext(CalcertFormulaCreator creator, Backend backend) {
        super(new CalcertFormulaManager(creator, backend));
        this.creator = creator;
        this.backend = backend;
    }

    /** A context with the default options. */
    public static CalcertContext create() {
        return create(ShutdownNotifier.createDummy());
    }

    /** A context with the default options, whose computations end in an {@link InterruptedException} on shutdown. */
    public static CalcertContext create(ShutdownNotifier shutdown) {
        return new CalcertContext(new CalcertFormulaCreator(), new Backend(shutdown));
    }

    /**
     * As {@link #create(ShutdownNotifier)}, with the options {@code solver.calcert.verify}, {@code
     * solver.calcert.timeout}, {@code solver.calcert.threads}, {@code solver.calcert.minimalCores}, {@code solver.calcert.lexicographic} and {@code solver.calcert.tolerance}.
     */
    public static CalcertContext create(Configuration options, ShutdownNotifier shutdown)
            throws InvalidConfigurationException {
        Backend backend = new Backend(shutdown);
        options.inject(backend);
        return new CalcertContext(new CalcertFormulaCreator(), backend);
    }

    /**
     * The script and certificate of a prover's latest check.
     *
     * @throws IllegalArgumentException if the prover is not Calcert's
     * @throws IllegalStateException if it has no answer for its present stack
     */
    public static Evidence evidence(BasicProverEnvironment<?> prover) {
        if (prover instanceof CalcertProver<?> own) {
            return own.evidence();
        }
        throw new IllegalArgumentException(prover.getClass().getName() + " is not a prover of Calcert");
    }

    @Override
    protected ProverEnvironment newProverEnvironment0(Set<ProverOptions> options) {
        return new CalcertTheoremProver(creator, backend, options);
    }

    @Override
    protected InterpolatingProverEnvironment<?> newProverEnvironmentWithInterpolation0(Set<ProverOptions> options) {
        return new CalcertInterpolatingProver(creator, backend, options);
    }

    @Override
    protected OptimizationProverEnvironment newOptimizationProverEnvironment0(Set<ProverOptions> options) {
        return new CalcertOptimizationProver(creator, backend, options);
    }

    @Override
    protected boolean supportsAssumptionSolving() {
        return true;
    }

    @Override
    public String getVersion() {
        try (InputStream version = Objects.requireNonNull(CalcertContext.class.getResourceAsStream("version.txt"))) {
            return "Calcert " + new String(version.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unread) {
            throw new UncheckedIOException(unread);
        }
    }

    /**
     * JavaSMT's list of solvers is closed, and to give another's name would set off the workarounds meant for it.
     *
     * @throws UnsupportedOperationException always
     */
    @Override
    public Solvers getSolverName() {
        throw new UnsupportedOperationException("JavaSMT's enum Solvers has no name for Calcert; use getVersion");
    }

    /** There is nothing to free: no native memory, and no thread between computations. */
    @Override
    public void close() {}
}
