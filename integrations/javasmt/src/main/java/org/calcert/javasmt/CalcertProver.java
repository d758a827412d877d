package org.calcert.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Optimum;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;

/** An assertion stack on a solver of its own. */
abstract class CalcertProver<T> extends AbstractProver<T> {
    final CalcertFormulaCreator creator;
    final Backend backend;
    private final Solver solver;

    /** The answer for the present stack under {@link #assumptions}, if it has been checked. */
    private @Nullable Result latest;

    private List<BoolTerm> assumptions = List.of();

    CalcertProver(CalcertFormulaCreator creator, Backend backend, Set<ProverOptions> options) {
        super(options);
        if (enableSL) {
            throw CalcertFormulaCreator.lacking("separation logic");
        }
        this.creator = creator;
        this.backend = backend;
        this.solver = backend.newSolver(
                generateUnsatCores || options.contains(ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS));
    }

    final void checkOpen() {
        Preconditions.checkState(!closed, "the prover is closed");
    }

    @Override
    protected void pushImpl() {
        solver.push();
    }

    @Override
    protected void popImpl() {
        latest = null;
        solver.pop();
    }

    final void add(BoolTerm assertion) {
        solver.add(assertion);
        latest = null;
    }

    private Result check(List<BoolTerm> assumed, boolean withCore) throws SolverException, InterruptedException {
        checkOpen();
        latest = null;
        assumptions = assumed;
        latest = backend.check(solver, assumed, withCore);
        return latest;
    }

    /** A check with objectives that are added for it alone. It may end unknown. */
    final Result optimize(Consumer<Solver> objectives) throws SolverException, InterruptedException {
        checkOpen();
        latest = null;
        assumptions = List.of();
        try (Solver.Scope unused = solver.scope()) {
            objectives.accept(solver);
            latest = backend.optimize(solver);
            return latest;
        }
    }

    final List<Optimum> optima() {
        checkOpen();
        return latest == null ? List.of() : latest.optima();
    }

    @Override
    public boolean isUnsat() throws SolverException, InterruptedException {
        return isUnsatWithAssumptions(List.of());
    }

    @Override
    public boolean isUnsatWithAssumptions(Collection<BooleanFormula> assumed)
            throws SolverException, InterruptedException {
        return check(creator.bools(assumed), generateUnsatCores) instanceof Result.Unsat;
    }

    @Override
    public Model getModel() {
        checkOpen();
        checkGenerateModels();
        if (latest instanceof Result.Sat sat) {
            return new CalcertModel(this, sat.model());
        }
        return optima().stream()
                .flatMap(optimum -> optimum.model().stream())
                .findFirst()
                .map(best -> new CalcertModel(this, best))
                .orElseThrow(() -> new IllegalStateException(NO_MODEL_HELP));
    }

    private Result.Unsat refutation() {
        checkOpen();
        if (latest instanceof Result.Unsat unsat) {
            return unsat;
        }
        throw new IllegalStateException("the present stack has not been found unsatisfiable");
    }

    /** The assumptions under which the present stack was found unsatisfiable. Throws if it was not. */
    final List<BoolTerm> refutedAssumptions() {
        refutation();
        return assumptions;
    }

    @Override
    public List<BooleanFormula> getUnsatCore() {
        checkGenerateUnsatCores();
        return creator.encapsulateBooleans(Backend.members(refutation().core()));
    }

    @Override
    public Optional<List<BooleanFormula>> unsatCoreOverAssumptions(Collection<BooleanFormula> assumed)
            throws SolverException, InterruptedException {
        checkGenerateUnsatCoresOverAssumptions();
        return check(creator.bools(assumed), true) instanceof Result.Unsat unsat
                ? Optional.of(creator.encapsulateBooleans(unsat.core().assumptions()))
                : Optional.empty();
    }

    /** JavaSMT's own loop leaves its blocking clauses on the stack if it is stopped. */
    @Override
    public <R> R allSat(AllSatCallback<R> callback, List<BooleanFormula> important)
            throws SolverException, InterruptedException {
        checkOpen();
        checkGenerateAllSat();
        List<BoolTerm> predicates = creator.bools(important);
        BooleanFormulaManager bools = new CalcertBooleanFormulaManager(creator);
        try (Solver.Scope unused = solver.scope()) {
            while (check(List.of(), false) instanceof Result.Sat sat) {
                List<BooleanFormula> cube = new ArrayList<>();
                for (int i = 0; i < predicates.size(); i++) {
                    BooleanFormula predicate = important.get(i);
                    cube.add(sat.model().value(predicates.get(i)) ? predicate : bools.not(predicate));
                }
                solver.add(BoolTerm.all(creator.bools(cube)).not());
                callback.apply(cube);
            }
        } finally {
            latest = null;
        }
        return callback.getResult();
    }

    final Evidence evidence() {
        checkOpen();
        if (latest == null) {
            throw new IllegalStateException("the present stack has no answer");
        }
        return latest.evidence();
    }

    @Override
    public ImmutableMap<String, String> getStatistics() {
        return ImmutableMap.copyOf(Maps.transformValues(solver.statistics(), Object::toString));
    }

    @Override
    public void close() {
        super.close();
        latest = null;
        solver.reset();
    }
}
