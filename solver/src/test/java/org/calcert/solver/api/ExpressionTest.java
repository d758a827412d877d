package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Comparing, viewing and substituting. The large terms here could not be handled in time or stack as trees. */
class ExpressionTest {
    private final Solver solver = new Solver();
    private final RealTerm x = solver.real("x");
    private final RealTerm y = solver.real("y");
    private final RealTerm z = solver.real("z");
    private final BoolTerm p = solver.bool("p");

    private static void assertAlike(Expression a, Expression b) {
        // On failure assertEquals would print both, and some are huge.
        assertTrue(a.equals(b) && b.equals(a) && a.hashCode() == b.hashCode());
    }

    private static <T> T iterate(T start, int times, UnaryOperator<T> step) {
        T value = start;
        for (int i = 0; i < times; i++) {
            value = step.apply(value);
        }
        return value;
    }

    @Test
    void termsAreEqualIfTheyAreWrittenAlike() {
        solver.load("(define-fun s () Real (+ x y))");
        assertAlike(x.plus(y).pow(2).gt(-1), solver.parseBool("(let ((a (+ x y))) (> (* a s) (- 1)))"));
        assertAlike(RealTerm.of(-2, 6), solver.parseReal("(- (/ 1 3))"));
        assertAlike(x.abs().min(y).sqrt(), solver.parseReal("(sqrt (min (abs x) y))"));
        assertAlike(RealTerm.variable("x"), x);
        assertNotEquals(x.plus(y), y.plus(x));
        assertNotEquals(x.min(y), x.max(y));
        assertNotEquals((Expression) x, BoolTerm.variable("x"));
    }

    @Test
    void termsWithOneHashAreToldApart() {
        RealTerm first = RealTerm.variable("Aa").plus(x).times(y);
        RealTerm second = RealTerm.variable("BB").plus(x).times(y);
        assertEquals(first.hashCode(), second.hashCode());
        assertNotEquals(first, second);
    }

    @Test
    void boundVariablesCompareByTheirPlace() {
        BoolTerm unbounded = BoolTerm.forall(List.of(x), BoolTerm.exists(List.of(y), y.gt(x)));
        assertAlike(unbounded, solver.parseBool("(forall ((y Real)) (exists ((x Real)) (> x y)))"));
        assertNotEquals(unbounded, BoolTerm.forall(List.of(x), BoolTerm.exists(List.of(y), x.gt(y))));
        assertNotEquals(BoolTerm.exists(List.of(x, y), x.gt(y)), BoolTerm.exists(List.of(y, x), x.gt(y)));
        assertNotEquals(BoolTerm.exists(List.of(x), y.gt(0)), BoolTerm.exists(List.of(p), y.gt(0)));
        assertEquals(Set.of(), unbounded.variables());
    }

    @Test
    void substitutionIsSimultaneous() {
        BoolTerm term = p.and(x.lt(y));
        assertAlike(z.gt(0).and(y.lt(x.plus(1))), term.substitute(Map.of(x, y, y, x.plus(1), p, z.gt(0))));
        assertEquals(List.of(p, x, y), List.copyOf(term.variables()));
        assertThrows(IllegalArgumentException.class, () -> term.substitute(Map.of(x, p)));
        assertThrows(IllegalArgumentException.class, () -> term.substitute(Map.of(x.lt(y), p)));
        assertThrows(IllegalArgumentException.class, () -> BoolTerm.forall(List.of(x.abs()), p));
    }

    @Test
    void aQuantifierCapturesNothing() {
        BoolTerm above = BoolTerm.exists(List.of(y), y.gt(x));
        BoolTerm moved = above.substitute(Map.of(x, y, y, z));
        assertAlike(BoolTerm.exists(List.of(z), z.gt(y)), moved);
        assertAlike(moved, solver.parseBool(moved.toString()));
        RealTerm renamed = RealTerm.variable("y!1");
        assertEquals(new View.Quantified(false, List.of(renamed), renamed.gt(y)), moved.view());
        assertEquals(new View.Quantified(false, List.of(y), y.gt(x)), above.view());
    }

    @Test
    void definedFunctionsAreLookedInto() {
        solver.load("""
                (define-fun shift ((a Real)) Real (+ a x))
                (define-fun twice ((a Real) (q Bool)) Bool (and q (> (shift (shift a)) 0)))
                """);
        BoolTerm call = solver.parseBool("(twice y p)");
        assertEquals(Set.of(x, y, p), call.variables());
        assertEquals(
                new View.Application(Operation.PLUS, List.of(y, z)),
                solver.parseReal("(shift y)").substitute(Map.of(x, z)).view());
        BoolTerm swapped = call.substitute(Map.of(x, y, y, x));
        assertAlike(call, swapped.substitute(Map.of(x, y, y, x)));
        BoolTerm meant = p.and(x.plus(y.times(2)).gt(0));
        assertInstanceOf(Result.Unsat.class, solver.check(swapped.xor(meant)).verified());
        BoolTerm bound = BoolTerm.forall(List.of(x, p), call);
        assertEquals(Set.of(y), bound.variables());
        assertAlike(BoolTerm.forall(List.of(x, p), p.and(y.plus(x).plus(x).gt(0))), RandomTerms.rebuilt(bound));
    }

    @Test
    void aTowerOfDefinitionsIsNeverExpanded() {
        StringBuilder tower = new StringBuilder("(define-fun f0 ((a Real)) Real (- x a))");
        for (int i = 1; i <= 200; i++) {
            tower.append("(define-fun f%d ((a Real)) Real (f%d (f%<d a)))".formatted(i, i - 1));
        }
        Solver other = new Solver();
        other.load("(declare-const x Real) (declare-const y Real)" + tower);
        solver.load(tower.toString());
        RealTerm top = solver.parseReal("(f200 y)");
        assertAlike(top, other.parseReal("(f200 y)"));
        assertEquals(Set.of(y, z), top.substitute(Map.of(x, z)).variables());
        assertEquals(Set.of(y), BoolTerm.exists(List.of(x), top.gt(0)).variables());
        assertEquals(Operation.MINUS, ((View.Application) top.view()).operation());
        assertInstanceOf(
                Result.Unsat.class, solver.check(top.substitute(Map.of(x, z)).ne(y)));
    }

    @Test
    void sharingKeepsTheCostLinear() {
        RealTerm doubled = iterate(x, 5000, term -> term.plus(term));
        String lets = "(let ((x (+ x x))) ".repeat(5000) + "x" + ")".repeat(5000);
        assertAlike(doubled, solver.parseReal(lets));
        assertAlike(iterate(y, 5000, term -> term.plus(term)), doubled.substitute(Map.of(x, y)));
        assertTrue(BoolTerm.exists(List.of(x), doubled.gt(y)).toScript().length() < 200_000);
    }

    @Test
    void depthNeedsNoStack() {
        int depth = 100_000;
        RealTerm parsed = solver.parseReal("(+ y ".repeat(depth) + "x" + ")".repeat(depth));
        assertAlike(iterate(x, depth, y::plus), parsed);
        assertAlike(iterate(z, depth, y::plus), parsed.substitute(Map.of(x, z)));
        Expression innermost = iterate(
                parsed,
                depth,
                (Expression term) ->
                        ((View.Application) term.view()).arguments().get(1));
        assertEquals(new View.Variable("x"), innermost.view());
    }

    @Test
    void quantifiersNestedTooDeeplyAreRefused() {
        BoolTerm deepest = iterate(x.gt(0), 1000, body -> BoolTerm.exists(List.of(x), body));
        String message = assertThrows(IllegalArgumentException.class, () -> BoolTerm.exists(List.of(x), deepest))
                .getMessage();
        assertEquals("limit exceeded: quantifiers nested deeper than 1000", message);
    }

    @Test
    void everyOperationIsViewedAsItWasApplied() {
        Set<Operation> logical = Set.of(Operation.AND, Operation.OR, Operation.IMPLIES, Operation.XOR);
        for (Operation operation : Operation.values()) {
            List<Expression> arguments =
                    switch (operation) {
                        case NOT -> List.of(p);
                        case ITE -> List.of(p, x, y);
                        case ABS, SQUARE_ROOT, TO_INT, IS_INT -> List.of(x);
                        case TO_REAL -> List.of(x.floor());
                        case PI -> List.of();
                        case ARCTAN2 -> List.of(x, y);
                        default ->
                            operation.compareTo(Operation.PI) > 0
                                    ? List.of(x)
                                    : logical.contains(operation) ? List.of(p, x.gt(0)) : List.of(x, RealTerm.of(2));
                    };
            assertEquals(
                    new View.Application(operation, arguments),
                    operation.apply(arguments).view());
        }
        assertThrows(IllegalArgumentException.class, () -> Operation.PLUS.apply(List.of(p)));
        assertEquals(new View.Truth(false), BoolTerm.FALSE.view());
        assertEquals(RealTerm.of(3).view(), solver.parseReal("(div 7 2)").view());
        assertEquals(new View.Truth(true), solver.parseBool("(is_int 2.0)").view());
    }
}
