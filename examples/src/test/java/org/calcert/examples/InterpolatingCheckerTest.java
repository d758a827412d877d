package org.calcert.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.time.Duration;
import org.calcert.examples.InterpolatingChecker.Machine;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;

class InterpolatingCheckerTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    @Test
    void provesWhatInductionDoesNot() {
        Machine machine = InterpolatingChecker.squares();
        BoolTerm invariant = assertInstanceOf(
                        InterpolatingChecker.Safe.class, InterpolatingChecker.verify(machine, AMPLE))
                .invariant();
        Solver solver = new Solver();
        RealTerm n = solver.real("n");
        assertInstanceOf(
                Result.Unsat.class, solver.check(invariant, solver.real("s").lt(n.times(n))));
        for (int k = 1; k <= 12; k++) {
            solver.add(machine.at(k - 1, machine.good().and(machine.step())));
            assertInstanceOf(
                    Result.Sat.class, solver.check(machine.at(k, machine.good().not())), "k = " + k);
        }
    }

    @Test
    void findsTheShortestFailureOfASystemInAScript() {
        Machine machine = InterpolatingChecker.read("""
                (define-fun init ((x Real) (on Bool)) Bool (and (= x 2) on))
                (define-fun step ((x Real) (on Bool) (y Real) (still Bool)) Bool
                  (and (= y (ite on (* x x) x)) (distinct still on)))
                (define-fun good ((x Real) (on Bool)) Bool (< x 100))
                """);
        assertEquals(new InterpolatingChecker.Unsafe(5), InterpolatingChecker.verify(machine, AMPLE));
        assertEquals(new InterpolatingChecker.Undecided(), InterpolatingChecker.verify(machine, Duration.ZERO));
    }
}
