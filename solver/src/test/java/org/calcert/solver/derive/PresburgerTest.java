package org.calcert.solver.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.function.BiConsumer;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;

/** Linear arithmetic over Int and Real is decided and eliminated, whatever its quantifiers. */
class PresburgerTest {
    private static final int FIRST = Integer.getInteger("derive.first", 0);
    private static final int SEEDS = Integer.getInteger("derive.seeds", 24);
    private static final List<String> BINDERS = List.of("m", "mn", "xn", "nx", "xy", "kmn");

    /** Each seed must have its result within a limit on work. */
    private static void forAllSeeds(BiConsumer<Solver, BoolTerm> trial) {
        for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
            Solver solver = new Solver();
            solver.load(RandomPresburger.declarations("aij"));
            solver.setWorkLimit(200_000_000);
            try {
                String binders = BINDERS.get(seed / 2 % BINDERS.size());
                trial.accept(
                        solver,
                        solver.parseBool(new RandomPresburger(seed).quantified(seed % 2 == 0 ? "ij" : "ai", binders)));
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    private static String eliminated(String formula) {
        Solver solver = new Solver();
        solver.load(RandomPresburger.declarations("abij"));
        return solver.eliminate(solver.parseBool(formula)).verified().toString();
    }

    @Test
    void resultsSpeakOfRemaindersAndFloors() {
        assertEquals("(= (mod i 2) 0)", eliminated("(exists ((n Int)) (= i (* 2 n)))"));
        assertEquals("(= (mod i 2) 0)", eliminated("(exists ((m Int) (n Int)) (= i (+ (* 6 m) (* 10 n))))"));
        assertEquals("(< (+ i 1) j)", eliminated("(exists ((n Int)) (< i n j))"));
        assertEquals("true", eliminated("(exists ((n Int)) (and (<= (to_real n) a) (< a (+ n 1))))"));
        assertEquals("(<= a (to_real (to_int b)))", eliminated("(exists ((n Int)) (<= a n b))"));
    }

    @Test
    void aFormulaAndItsNegationAreDecided() {
        forAllSeeds((solver, formula) -> {
            for (BoolTerm side : List.of(formula, formula.not())) {
                Result result = solver.check(side);
                (result instanceof Result.Sat sat
                                ? sat.evidence()
                                : assertInstanceOf(Result.Unsat.class, result).evidence())
                        .verify();
            }
        });
    }

    @Test
    void eliminationsVerify() {
        forAllSeeds((solver, formula) ->
                assertFalse(solver.eliminate(formula).verified().toString().matches(".*(exists|forall|ite).*")));
    }
}
