package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeclaredFunctionTest {
    private final Type<Element> tank = Type.declared("Tank");
    private final Type<Element> valves = Type.enumeration("Valve", "open", "shut");
    private final DeclaredFunction<RealTerm> level = DeclaredFunction.of("level", Type.REAL, tank);
    private final DeclaredFunction<Element> valve = DeclaredFunction.of("valve", valves, tank, Type.INT);
    private final Element a = tank.variable("a");
    private final Element b = tank.variable("b");
    private final Solver solver = new Solver();

    @Test
    void bothAnswersAreVerifiedAndTheModelHasAllValues() {
        Element t = tank.variable("t");
        Element open = valves.constructors().get(0);
        solver.add(BoolTerm.forall(
                List.of(t),
                valve.apply(t, IntTerm.of(1)).eq(open).implies(level.apply(t).lt(2))));
        solver.add(valve.apply(a, IntTerm.of(1)).eq(open).and(level.apply(b).eq(3)));
        Model model =
                assertInstanceOf(Result.Sat.class, solver.check().verified()).model();
        assertEquals("shut", model.value(valve.apply(b, IntTerm.of(1))));
        assertNotEquals(model.value(a), model.value(b));
        assertEquals(model.value(b), model.value(a.eq(b).ite(a, b)));
        assertEquals(List.of(valve.apply(a, IntTerm.of(1)), level.apply(b)), model.calls());
        assertInstanceOf(Result.Unsat.class, solver.check(a.eq(b)).verified());
    }

    @Test
    void aTermIsViewedParsedAndSubstitutedWithItsFunctions() {
        Element term = valve.apply(a, IntTerm.of(2));
        assertEquals(new View.Call(valve, List.of(a, IntTerm.of(2))), term.view());
        assertEquals(new View.Constructor("shut"), valves.constructors().get(1).view());
        assertEquals(valves, term.type());
        assertEquals(Set.of(valve), term.functions());
        assertEquals(valve.apply(b, IntTerm.of(2)), term.substitute(Map.of(a, b)));
        solver.declare(valve);
        solver.load("(declare-const a Tank)");
        assertEquals(term.eq(valves.constructors().get(0)), solver.parseBool("(= (valve a 2) open)"));
    }

    @Test
    void aRecordingDeclaresWhatItNeeds() {
        Recording recording = solver.record();
        solver.check(level.apply(a).gt(level.apply(b)));
        solver.check(valve.apply(a, IntTerm.of(0)).ne(valve.apply(b, IntTerm.of(0))), a.eq(b));
        recording.evidence().verify();
        assertTrue(recording.evidence().script().contains(valve.toString()));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> level.apply(RealTerm.of(1)));
        assertThrows(IllegalArgumentException.class, () -> level.apply(a, b));
        assertThrows(
                IllegalArgumentException.class, () -> a.eq(valves.constructors().get(0)));
        assertThrows(IllegalArgumentException.class, () -> Type.declared("Int"));
        assertThrows(IllegalArgumentException.class, () -> Type.enumeration("E", "x", "x"));
        solver.add(level.apply(a).gt(0));
        assertThrows(
                IllegalArgumentException.class, () -> solver.declare(DeclaredFunction.of("level", Type.INT, tank)));
        assertThrows(
                IllegalArgumentException.class,
                () -> solver.add(RealTerm.variable("level").gt(0)));
    }
}
