package org.calcert.solver.search.cdclt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.search.sat.Implicant;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the driver promises a theory, whether it is goal-directed or not. The theories' lemmas here are taken on trust. */
class DriverTest {
    private final Formulas formulas =
            Scripts.load("(declare-const x Real)(assert (> x 0))").formulas();
    private final Polynomial x = Polynomial.variable(0);

    private Literal above(int bound) {
        return formulas.positive(minus(bound));
    }

    private Literal below(int bound) {
        return formulas.negative(minus(bound));
    }

    private Polynomial minus(int constant) {
        return x.subtract(Polynomial.constant(BigInteger.valueOf(constant)));
    }

    private Driver driver(boolean goalDirected, Driver.TheoryMaker theories, Literal... facts) {
        Context context = new Context(formulas, new Algebra(), new Statistics());
        Driver driver = new Driver(context, new Clausifier(formulas), goalDirected ? null : new Implicant(), theories);
        List<Step> steps = List.of(facts).stream().map(Step::input).toList();
        if (goalDirected) {
            steps.forEach(driver.sat()::addPassive);
            steps.forEach(driver::define);
            driver.setGoals(steps);
        } else {
            driver.add(Clausifier.ofUnits(List.of(facts)));
        }
        return driver;
    }

    private static Theory checking(Function<FinalCheck, Theory.Verdict> check) {
        return new Theory() {
            @Override
            public Concern load(Literal constraint) {
                return Concern.SHARED;
            }

            @Override
            public Verdict finalCheck(FinalCheck given) {
                return check.apply(given);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void decidesTheAtomsOfALemmaOnThePreferredSide(boolean goalDirected) {
        Theory theory = checking(check -> {
            if (!check.needed().contains(above(5))) {
                check.add(SignLemmas.someSign(formulas, minus(5)));
                check.prefer(above(5));
            }
            return Theory.Verdict.DONE;
        });
        Driver driver = driver(goalDirected, (context, trail, linear, directed) -> List.of(theory), above(0), below(9));
        assertSame(Sat.Result.CONSISTENT, driver.solve(Long.MAX_VALUE));
        assertFalse(driver.gaveUp());
        assertTrue(driver.value(0).compareTo(Rational.of(5)) > 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void definesTheConnectivesOfALemma(boolean goalDirected) {
        Literal band = formulas.and(List.of(above(10), below(20)));
        Theory theory = checking(check -> {
            check.add(Step.resolution(List.of(), band, below(0)));
            return Theory.Verdict.DONE;
        });
        Driver driver = driver(goalDirected, (context, trail, linear, directed) -> List.of(theory), above(0), below(9));
        assertSame(Sat.Result.FAILED, driver.solve(Long.MAX_VALUE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCheckPausesAndThenGivesUpByRepeatingItself(boolean goalDirected) {
        int[] calls = {0};
        Theory theory = checking(check -> {
            check.add(SignLemmas.someSign(formulas, minus(5)));
            return ++calls[0] == 2 ? Theory.Verdict.PAUSED : Theory.Verdict.DONE;
        });
        Driver driver = driver(goalDirected, (context, trail, linear, directed) -> List.of(theory), above(0));
        assertSame(Sat.Result.PAUSED, driver.solve(Long.MAX_VALUE));
        assertSame(Sat.Result.CONSISTENT, driver.solve(Long.MAX_VALUE));
        assertTrue(driver.gaveUp());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTheoryTakesConstraintsFromTheSimplexAndGivesTheValue(boolean goalDirected) {
        Theory theory = new Theory() {
            @Override
            public Concern load(Literal constraint) {
                return Concern.SOLE;
            }

            @Override
            public Rational value(int variable) {
                return Rational.of(7);
            }
        };
        Driver driver = driver(goalDirected, (context, trail, linear, directed) -> List.of(theory), above(3), below(1));
        assertSame(Sat.Result.CONSISTENT, driver.solve(Long.MAX_VALUE));
        assertEquals(Rational.of(7), driver.value(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatATheoryImpliesBindsTheSimplexAndIsExplainedByThatTheory(boolean goalDirected) {
        Driver driver = driver(
                goalDirected,
                (context, trail, linear, directed) -> List.of(implying(trail, above(2), above(8))),
                above(0));
        driver.enforce(above(2));
        driver.enforce(above(8));
        driver.sat().assume(above(2));
        assertSame(Sat.Result.CONSISTENT, driver.solve(Long.MAX_VALUE));
        assertTrue(driver.value(0).compareTo(Rational.of(8)) > 0);
        assertEquals(
                List.of(above(8), above(2).not()),
                List.of(driver.sat().explain(above(8)).clause()));
    }

    private static Theory implying(Trail trail, Literal premise, Literal conclusion) {
        return new Theory() {
            @Override
            public Concern load(Literal constraint) {
                return Concern.SHARED;
            }

            @Override
            public @Nullable Clause propagate(boolean thorough, long pauseAt) {
                if (trail.value(trail.code(premise)) > 0 && trail.value(trail.code(conclusion)) == 0) {
                    trail.imply(trail.code(conclusion), this);
                }
                return null;
            }

            @Override
            public Clause explain(int code) {
                int[] codes = {code, trail.code(premise.not())};
                return new Clause(codes, Step.resolution(List.of(), conclusion, premise.not()));
            }
        };
    }
}
