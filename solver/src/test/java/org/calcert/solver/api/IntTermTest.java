package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IntTermTest {
    private final Solver solver = new Solver();
    private final IntTerm n = solver.integer("n");
    private final RealTerm x = solver.real("x");

    @Test
    void integersMixWithReals() {
        solver.add(x.pow(2).eq(50).and(x.lt(0)).and(n.eq(x.floor())));
        Model model = ((Result.Sat) solver.check().verified()).model();
        assertEquals(Map.of(n, BigInteger.valueOf(-8)), model.integers());
        assertEquals(BigInteger.valueOf(-3), model.value(n.div(3)));
        assertEquals(BigInteger.ONE, model.value(n.mod(-3)));
        assertEquals(
                BigInteger.valueOf(70),
                model.value(IntTerm.total(List.of(n.pow(2), n.abs().min(6)))));
        assertInstanceOf(
                Result.Unsat.class, solver.check(n.dividedBy(3).isWhole()).verified());
    }

    @Test
    void aNumeralIsAnIntTermOnlyAmongIntegers() {
        assertEquals(List.of(IntTerm.class, IntTerm.class), argumentTypes(solver.parseBool("(< n 1)")));
        assertEquals(List.of(RealTerm.class, RealTerm.class), argumentTypes(solver.parseBool("(< x 1)")));
        assertEquals(List.of(IntTerm.class, RealTerm.class), argumentTypes(n.lt(x)));
    }

    private static List<?> argumentTypes(Expression term) {
        return ((View.Application) term.view())
                .arguments().stream().map(Object::getClass).toList();
    }

    @Test
    void anIntVariableTakesNoRealReplacement() {
        assertEquals(solver.parseInt("(+ 2 1)"), n.plus(1).substitute(Map.of(n, IntTerm.of(2))));
        assertThrows(IllegalArgumentException.class, () -> n.plus(1).substitute(Map.of(n, x)));
    }
}
