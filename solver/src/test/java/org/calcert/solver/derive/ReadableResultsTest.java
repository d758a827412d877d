package org.calcert.solver.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results that an engineer can read, within a limit on work. */
class ReadableResultsTest {
    private final Solver solver = new Solver();

    ReadableResultsTest() {
        solver.load(RandomPresburger.declarations("abchrswin")
                + "(declare-const p Bool)(declare-const q Bool)(declare-fun f (Real) Real)");
        solver.setWorkLimit(40_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (and (> a 1) (> a 0) (or (< a 0) (> b a)));        1 < a < b
            (or (> a b) (= a b));                              a >= b
            (and (> a 0) (>= (* a (- b 1) (+ (* c c) 1)) 0));  a > 0 and b >= 1
            (and (> a 0) (> b 0) (> (+ (* a b) a) 0));         a > 0 and b > 0
            (or (and p q) (and p (not q)));                    p
            (and (> (* 2 n) 3) (< (* 3 n) 7));                 n == 2
            (and (> (f a) 1) (> (f a) 0));                     f(a) > 1
            (and (> (/ a b) 1) (> (/ a b) 2));                 a/b > 2
            (and (> (sin a) b) (>= (sin a) b));                b < sin(a)
            (xor p (> a 0));                                   p ^ (a > 0)
            """)
    void theSimplifierDropsWhatIsImplied(String formula, String expected) {
        assertEquals(
                expected, solver.simplify(solver.parseBool(formula)).verified().toInfix());
    }

    @Test
    void anAssumptionIsUsedAndNotRepeated() {
        BoolTerm formula = solver.parseBool("(exists ((x Real)) (= (+ (* a x x) (* b x) c) 0))");
        assertEquals(
                "4*a*c <= b**2",
                solver.eliminate(formula, solver.parseBool("(> a 0)"))
                        .verified()
                        .toInfix());
    }

    @Test
    void twoDiscsMeetByOneComparison() {
        BoolTerm formula = solver.parseBool("""
                (and (> r 0) (> s 0) (exists ((x Real) (y Real))
                  (and (<= (+ (* x x) (* y y)) (* s s)) (<= (+ (^ (- x a) 2) (^ (- y b) 2)) (* r r)))))""");
        assertEquals(
                "r > 0 and s > 0 and a**2 + b**2 <= (r + s)**2",
                solver.eliminate(formula).verified().toInfix());
    }

    /** The evidence needs the vertex of the quadratic, which is a quotient. */
    @Test
    void aRayHitsADiscByThreeComparisons() {
        BoolTerm formula = solver.parseBool(
                "(exists ((t Real)) (and (>= t 0) (<= (+ (^ (+ a (* t r)) 2) (^ (+ b (* t s)) 2)) 1)))");
        String result = solver.eliminate(formula).verified().toInfix();
        assertEquals(3, result.split(" and | or ", -1).length, result);
        assertTrue(result.contains("a*r + b*s < 0"), result);
    }

    @Test
    void theConnectivesOfALinearProblemStay() {
        BoolTerm formula = solver.parseBool(
                "(exists ((x Real)) (and (or p (< a x)) (or q (< b x)) (or (< c 0) (< c x)) (< x h)))");
        assertEquals(
                "(p or a < h) and (q or b < h) and (c < 0 or c < h)",
                solver.eliminate(formula).verified().toInfix());
    }

    @Test
    void boundsGiveTheirPairs() {
        RealTerm x = solver.real("x");
        List<BoolTerm> bounds = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            bounds.add(i % 3 == 0 ? x.ge(solver.real("low" + i)) : x.gt(solver.real("low" + i)));
            bounds.add(i % 2 == 0 ? x.le(solver.real("high" + i)) : x.lt(solver.real("high" + i)));
        }
        List<String> pairs = List.of(solver.eliminate(BoolTerm.exists(List.of(x), BoolTerm.all(bounds)))
                .verified()
                .toInfix()
                .split(" and "));
        assertEquals(144, pairs.size());
        assertEquals(24, pairs.stream().filter(pair -> pair.contains(">=")).count());
    }

    @Test
    void whatHasNoArithmeticResultIsRefused() {
        for (Map.Entry<String, String> refused : Map.of(
                        "(exists ((x Real)) (> (f x) a))",
                        "declared functions",
                        "(exists ((k Int)) (and (> k 1) (= (* k i) n)))",
                        "is not linear")
                .entrySet()) {
            BoolTerm formula = solver.parseBool(refused.getKey());
            String message = assertThrows(IllegalArgumentException.class, () -> solver.eliminate(formula))
                    .getMessage();
            assertTrue(message.contains(refused.getValue()), message);
        }
    }
}
