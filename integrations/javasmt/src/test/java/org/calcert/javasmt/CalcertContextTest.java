package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.NotVerifiedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** Options, stopping, and what Calcert lacks. */
class CalcertContextTest extends ContextFixture {
    @Override
    SolverContext newContext(ShutdownNotifier notifier) {
        return CalcertContext.create(notifier);
    }

    /** Twenty pigeons in nineteen holes, which no search by resolution refutes in a lifetime. */
    private BooleanFormula endless() {
        List<BooleanFormula> rules = new ArrayList<>();
        for (int pigeon = 0; pigeon < 20; pigeon++) {
            List<BooleanFormula> holes = new ArrayList<>();
            for (int hole = 0; hole < 19; hole++) {
                BooleanFormula here = bools.makeVariable(pigeon + " in " + hole);
                holes.add(here);
                for (int other = 0; other < pigeon; other++) {
                    rules.add(bools.not(bools.and(here, bools.makeVariable(other + " in " + hole))));
                }
            }
            rules.add(bools.or(holes));
        }
        return bools.and(rules);
    }

    private static void assertLacks(String feature, Executable use) {
        String message = assertThrows(UnsupportedOperationException.class, use).getMessage();
        assertTrue(message.contains(feature), message);
    }

    @Test
    void whatIsLackingIsNamed() {
        assertLacks("array", formulas::getArrayFormulaManager);
        FormulaType<RationalFormula> real = FormulaType.RationalType;
        assertLacks("array", () -> formulas.makeVariable(FormulaType.getArrayType(real, real), "a"));
        assertLacks("declared sort", () -> formulas.parse("(declare-sort U 0) (declare-const u U) (assert (= u u))"));
        assertLacks("bitvector", formulas::getBitvectorFormulaManager);

        assertLacks("getVersion", context::getSolverName);
        assertTrue(context.getVersion().matches("Calcert [0-9]+\\.[0-9]+\\.[0-9]+.*"));
    }

    @Test
    void aFormulaOfAnotherSolverIsRefused() throws Exception {
        try (SolverContext other = smtInterpol(ShutdownNotifier.createDummy())) {
            BooleanFormula foreign =
                    other.getFormulaManager().getBooleanFormulaManager().makeVariable("p");
            assertThrows(IllegalArgumentException.class, () -> bools.not(foreign));
        }
    }

    @Test
    void aShutdownFromAnotherThreadEndsACheck() throws Exception {
        try (ProverEnvironment prover = prover(endless())) {
            FutureTask<Boolean> flagAfterwards = new FutureTask<>(() -> {
                assertEquals(
                        "enough",
                        assertThrows(InterruptedException.class, prover::isUnsat)
                                .getMessage());
                return Thread.interrupted();
            });
            Thread checking = new Thread(flagAfterwards);
            checking.start();
            // The caller waits while the search runs.
            while (checking.isAlive() && checking.getState() != Thread.State.WAITING) {
                Thread.sleep(1);
            }
            shutdown.requestShutdown("enough");
            assertFalse(flagAfterwards.get());
        }
    }

    @Test
    void anInterruptedAllSatLeavesTheStackAsItWas() throws Exception {
        try (ProverEnvironment prover = prover(bools.xor(p, q), ProverOptions.GENERATE_ALL_SAT)) {
            Cubes interrupting = new Cubes() {
                @Override
                public void apply(List<BooleanFormula> cube) {
                    Thread.currentThread().interrupt();
                }
            };
            assertThrows(InterruptedException.class, () -> prover.allSat(interrupting, List.of(p)));
            assertEquals(2, prover.allSat(new Cubes(), List.of(p)).size());
        }
    }

    @Test
    void aTimeoutIsASolverException() throws Exception {
        use(calcert(Map.of("solver.calcert.timeout", "20ms", "solver.calcert.threads", "2"), shutdown.getNotifier()));
        try (ProverEnvironment prover = prover(endless())) {
            assertEquals(
                    "Calcert has no answer: TIMEOUT",
                    assertThrows(SolverException.class, prover::isUnsat).getMessage());
        }
        assertThrows(
                InvalidConfigurationException.class,
                () -> calcert(Map.of("solver.calcert.threads", "0"), shutdown.getNotifier()));
    }

    /** The checker vouches for no script with a NUL in it. */
    @Test
    void anAnswerThatTheCheckerDoesNotConfirmIsWithheld() throws Exception {
        assertFalse(isUnsat(bools.makeVariable("a\0")));
        use(checkedCalcert(shutdown.getNotifier()));
        SolverException withheld = assertThrows(SolverException.class, () -> isUnsat(bools.makeVariable("a\0")));
        assertInstanceOf(NotVerifiedException.class, withheld.getCause());
    }

    @Test
    void coresCanBeMinimal() throws Exception {
        use(calcert(Map.of("solver.calcert.minimalCores", "true"), shutdown.getNotifier()));
        BooleanFormula absurd = parse("(and (< (* x x) y) (< y 0))");
        try (ProverEnvironment prover = prover(parse("(= y 1)"), ProverOptions.GENERATE_UNSAT_CORE)) {
            prover.addConstraint(absurd);
            assertTrue(prover.isUnsat());
            assertEquals(List.of(absurd), prover.getUnsatCore());
        }
    }

    @Test
    void theLatestAnswerHasEvidence() throws Exception {
        try (ProverEnvironment prover = prover(parse("(< (* x x) 0)"))) {
            assertThrows(IllegalStateException.class, () -> CalcertContext.evidence(prover));
            assertTrue(prover.isUnsat());
            Evidence evidence = CalcertContext.evidence(prover);
            evidence.verify();
            assertTrue(evidence.script().contains("(assert (< (* x x) 0.0))"));
            assertEquals("1", prover.getStatistics().get("checks"));
        }
    }

    /** On a class path, nothing else keeps the solver's other packages out of reach. */
    @Test
    void onlyThePublicApiIsUsed() throws IOException {
        Pattern internal = Pattern.compile("org\\.calcert\\.(?!solver\\.api\\.|javasmt)");
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/calcert/javasmt"))) {
            for (Path source : sources.toList()) {
                assertFalse(internal.matcher(Files.readString(source)).find(), source::toString);
            }
        }
    }
}
