package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.calcert.solver.frontend.smtlib.HardProblems;
import org.junit.jupiter.api.Test;

class OptimumTest {
    private final Solver solver = new Solver();
    private final RealTerm x = solver.real("x");
    private final RealTerm y = solver.real("y");

    private List<Optimum> optima() {
        return assertInstanceOf(Result.Sat.class, solver.check().verified()).optima();
    }

    @Test
    void independentObjectivesHaveTheirOwnResultsAndModels() {
        solver.setIndependentObjectives(true);
        solver.add(x.pow(2).le(2).and(y.gt(x)));
        solver.maximize(x);
        solver.minimize(y);
        solver.maximize(y);
        solver.minimize(x);
        List<Optimum> optima = optima();
        assertEquals(
                "[ATTAINED, APPROACHED, UNBOUNDED, ATTAINED]",
                optima.stream().map(Optimum::kind).toList().toString());
        assertEquals(Math.sqrt(2), optima.get(0).value().orElseThrow().toDouble());
        assertEquals(optima.get(3).value(), optima.get(1).value());
        assertEquals(optima.get(3).value(), optima.get(3).model().map(model -> model.value(x)));
        assertEquals("oo", optima.get(2).toString());
        assertEquals(Optional.empty(), optima.get(2).upper());
    }

    @Test
    void anObjectiveAfterOneThatIsNotAttainedIsUndefined() {
        solver.load("(assert (> x 1)) (minimize x)");
        solver.minimize(y);
        assertEquals("(+ 1.0 epsilon)", optima().get(0).toString());
        assertEquals(Optimum.Kind.UNDEFINED, optima().get(1).kind());
        assertEquals(List.of(), solver.check(x.lt(0)).optima());
    }

    @Test
    void aRecordingStatesTheObjectivesOfEachCheck() {
        Recording recording = solver.record();
        solver.add(x.ge(0).and(x.le(3)));
        solver.addSoft(x.gt(1), RealTerm.of(-1, 3), "a group");
        try (Solver.Scope unused = solver.scope()) {
            solver.addSoft(x.gt(2));
            solver.maximize(x.plus(RealTerm.variable("t!0").min(1)));
            assertEquals("[(- (/ 1.0 3.0)), 1.0, 2.0]", optima().toString());
        }
        assertEquals(1, solver.check(x.gt(2)).optima().size());
        recording.evidence().verify();
    }

    @Test
    void aCheckThatIsCutShortHasAVerifiedModelAndBound() {
        solver.load(HardProblems.pigeons().replace("(assert (or", "(assert (or (>= x 1)") + "(assert (>= x 0.5))");
        solver.minimize(x);
        solver.setWorkLimit(8_000_000);
        Optimum optimum = assertInstanceOf(Result.Unknown.class, solver.check().verified())
                .optima()
                .get(0);
        assertEquals(Optimum.Kind.BETWEEN, optimum.kind());
        assertEquals(1.0, optimum.model().orElseThrow().value(x).toDouble());
        assertEquals(0.25, optimum.lower().orElseThrow().toDouble(), 0.25);
        solver.setTolerance(new BigDecimal("1.5"));
        assertEquals(Optional.empty(), optima().get(0).value());
    }

    @Test
    void badInputIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> solver.addSoft(x.gt(0), y, ""));
        assertThrows(IllegalArgumentException.class, () -> solver.setTolerance(BigDecimal.ONE.negate()));
        assertEquals(List.of(), optima());
    }
}
