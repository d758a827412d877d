package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** Every answer is checked. */
class OptimizationTest extends ContextFixture {
    private static final Rational EPSILON = Rational.ofLongs(1, 1000);

    @Override
    SolverContext newContext(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return checkedCalcert(notifier);
    }

    private OptimizationProverEnvironment optimizer(String assertion) throws InterruptedException {
        OptimizationProverEnvironment prover = context.newOptimizationProverEnvironment(ProverOptions.GENERATE_MODELS);
        prover.addConstraint(parse(assertion));
        return prover;
    }

    @Test
    void objectivesAreIndependentAndScoped() throws InterruptedException, SolverException {
        try (OptimizationProverEnvironment prover = optimizer("(and (<= (+ x y) 10) (>= x 0) (> y 2))")) {
            int most = prover.maximize(y);
            prover.push();
            int approached = prover.maximize(x);
            int unbounded = prover.minimize(z);
            assertEquals(OptStatus.OPT, prover.check());
            assertEquals(Optional.of(Rational.of(10)), prover.upper(most, EPSILON));
            assertEquals(Optional.of(Rational.ofLongs(7999, 1000)), prover.upper(approached, EPSILON));
            assertEquals(Optional.of(Rational.of(8)), prover.lower(approached, Rational.ZERO));
            assertEquals(Optional.empty(), prover.lower(unbounded, EPSILON));
            assertEquals(Rational.of(10), prover.getModel().evaluate(y));
            prover.pop();
            assertEquals(OptStatus.OPT, prover.check());
            assertThrows(IllegalStateException.class, () -> prover.upper(approached, EPSILON));
            prover.addConstraint(parse("(> y 10)"));
            assertEquals(OptStatus.UNSAT, prover.check());
        }
    }

    @Test
    void objectivesMayBeLexicographic() throws Exception {
        use(calcert(Map.of("solver.calcert.lexicographic", "true"), shutdown.getNotifier()));
        try (OptimizationProverEnvironment prover = optimizer("(and (<= (+ x y) 10) (>= x 0) (>= y 2))")) {
            prover.maximize(y);
            int second = prover.maximize(x);
            assertEquals(OptStatus.OPT, prover.check());
            assertEquals(Optional.of(Rational.ZERO), prover.upper(second, EPSILON));
        }
    }

    @Test
    void anIrrationalOptimumIsEnclosed() throws InterruptedException, SolverException {
        try (OptimizationProverEnvironment prover = optimizer("(<= (* x x) 2)")) {
            int handle = prover.minimize(x);
            assertEquals(OptStatus.OPT, prover.check());
            double below =
                    -Math.sqrt(2) - prover.lower(handle, EPSILON).orElseThrow().doubleValue();
            double above = prover.upper(handle, EPSILON).orElseThrow().doubleValue() + Math.sqrt(2);
            assertTrue(below > 0 && below <= 0.001 && above > 0 && above <= 0.001);
            assertThrows(ArithmeticException.class, () -> prover.upper(handle, Rational.ZERO));
        }
    }
}
