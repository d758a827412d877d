package org.calcert.solver.api;

import static org.calcert.solver.programs.cli.Checks.assertVerified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a check that cannot be stopped into a failure instead of a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CancellationTest {
    private static void assertStops(Solver solver, Result.Reason reason, Consumer<Thread> stop) throws Exception {
        for (String problem : List.of(HardProblems.pigeons(), HardProblems.equations(), HardProblems.universal())) {
            solver.push();
            solver.load(problem);
            FutureTask<Result> check = new FutureTask<>(() -> {
                Result result = solver.check();
                assertEquals(reason == Result.Reason.INTERRUPTED, Thread.interrupted());
                return result;
            });
            Thread caller = new Thread(check);
            caller.start();
            caller.join(150);
            stop.accept(caller);
            assertEquals(
                    reason, assertInstanceOf(Result.Unknown.class, check.get()).reason());
            for (Thread left : Thread.getAllStackTraces().keySet()) {
                if (left.getName().matches("calcert(-strategies)?")) {
                    left.join();
                }
            }
            solver.pop();
        }
        solver.setTimeout(Duration.ZERO);
        Result later = solver.check(solver.real("h0").pow(2).lt(0));
        assertInstanceOf(Result.Unsat.class, later);
        assertVerified(later);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCancelFromAnotherThread(int threads) throws Exception {
        Solver solver = new Solver(threads);
        assertStops(solver, Result.Reason.CANCELLED, caller -> {
            while (caller.isAlive()) {
                solver.cancel();
                Thread.yield();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anInterrupt(int threads) throws Exception {
        assertStops(new Solver(threads), Result.Reason.INTERRUPTED, Thread::interrupt);
    }

    @Test
    void aTimeout() throws Exception {
        Solver solver = new Solver();
        solver.setTimeout(Duration.ofMillis(100));
        assertStops(solver, Result.Reason.TIMEOUT, caller -> {});
    }

    @Test
    void aCancelBetweenChecksHasNoEffectButAPendingInterruptHas() {
        Solver solver = new Solver();
        solver.cancel();
        assertInstanceOf(Result.Sat.class, solver.check());
        Thread.currentThread().interrupt();
        assertInstanceOf(Result.Unknown.class, solver.check());
        assertTrue(Thread.interrupted());
    }
}
