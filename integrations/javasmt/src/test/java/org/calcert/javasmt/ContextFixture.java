package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** A fresh context with a few variables, known through JavaSMT's interfaces alone. */
abstract class ContextFixture {
    final ShutdownManager shutdown = ShutdownManager.create();
    SolverContext context;
    FormulaManager formulas;
    BooleanFormulaManager bools;
    RationalFormulaManager reals;
    RationalFormula x;
    RationalFormula y;
    RationalFormula z;
    BooleanFormula p;
    BooleanFormula q;

    abstract SolverContext newContext(ShutdownNotifier notifier) throws InvalidConfigurationException;

    static SolverContext calcert(Map<String, String> options, ShutdownNotifier notifier)
            throws InvalidConfigurationException {
        return CalcertContext.create(Configuration.builder().setOptions(options).build(), notifier);
    }

    static SolverContext checkedCalcert(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return calcert(Map.of("solver.calcert.verify", "true"), notifier);
    }

    static SolverContext smtInterpol(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return SolverContextFactory.createSolverContext(
                Configuration.defaultConfiguration(), LogManager.createNullLogManager(), notifier, Solvers.SMTINTERPOL);
    }

    @BeforeEach
    void open() throws InvalidConfigurationException {
        use(newContext(shutdown.getNotifier()));
    }

    void use(SolverContext chosen) {
        context = chosen;
        formulas = context.getFormulaManager();
        bools = formulas.getBooleanFormulaManager();
        reals = formulas.getRationalFormulaManager();
        x = reals.makeVariable("x");
        y = reals.makeVariable("y");
        z = reals.makeVariable("z");
        p = bools.makeVariable("p");
        q = bools.makeVariable("q");
    }

    @AfterEach
    void close() {
        context.close();
    }

    RationalFormula number(long value) {
        return reals.makeNumber(value);
    }

    /** The term may use the variables above. */
    BooleanFormula parse(String term) {
        return formulas.parse("(assert " + term + ")");
    }

    ProverEnvironment prover(BooleanFormula assertion, ProverOptions... options) throws InterruptedException {
        ProverEnvironment prover = context.newProverEnvironment(options);
        prover.addConstraint(assertion);
        return prover;
    }

    boolean isUnsat(BooleanFormula... conjuncts) throws SolverException, InterruptedException {
        try (ProverEnvironment prover = prover(bools.and(conjuncts))) {
            return prover.isUnsat();
        }
    }

    void assertEquivalent(BooleanFormula expected, BooleanFormula actual) throws Exception {
        assertTrue(isUnsat(bools.xor(expected, actual)), () -> actual + " is not " + expected);
    }

    void assertImplies(BooleanFormula premise, BooleanFormula conclusion) throws Exception {
        assertTrue(isUnsat(premise, bools.not(conclusion)), () -> premise + " does not imply " + conclusion);
    }

    void assertOver(Set<String> allowed, BooleanFormula formula) {
        assertTrue(allowed.containsAll(formulas.extractVariables(formula).keySet()), formula::toString);
    }

    /** Pushes the parts, which must be unsatisfiable together, and gives their handles. */
    static <T> List<T> refute(InterpolatingProverEnvironment<T> prover, List<BooleanFormula> parts) throws Exception {
        List<T> handles = new ArrayList<>();
        for (BooleanFormula part : parts) {
            handles.add(prover.push(part));
        }
        assertTrue(prover.isUnsat());
        return handles;
    }

    /** Part i may share only the variable i with the later ones. */
    <T> void assertSequence(InterpolatingProverEnvironment<T> prover, List<BooleanFormula> parts, List<String> shared)
            throws Exception {
        List<BooleanFormula> interpolants = prover.getSeqInterpolants0(refute(prover, parts));
        assertEquals(parts.size() - 1, interpolants.size());
        BooleanFormula reached = bools.makeTrue();
        for (int i = 0; i < interpolants.size(); i++) {
            assertImplies(bools.and(reached, parts.get(i)), interpolants.get(i));
            reached = interpolants.get(i);
            assertOver(Set.of(shared.get(i)), reached);
        }
        assertTrue(isUnsat(reached, parts.get(parts.size() - 1)));
    }

    /** Gathers the assignments of {@code allSat}. */
    static class Cubes implements AllSatCallback<List<Set<BooleanFormula>>> {
        private final List<Set<BooleanFormula>> cubes = new ArrayList<>();

        @Override
        public void apply(List<BooleanFormula> cube) {
            cubes.add(Set.copyOf(cube));
        }

        @Override
        public List<Set<BooleanFormula>> getResult() {
            return cubes;
        }
    }
}
