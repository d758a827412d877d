package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfixTest {
    private static final String CONSTANTS = """
            (declare-const a Real)(declare-const b Real)(declare-const n Int)(declare-const p Bool)(declare-const |x!1| Real)
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (- a (- b 1) (* 2 (+ a b)));                 a - (b - 1) - 2*(a + b)
            (/ (* a a b) (* b 2));                       a**2*b/(b*2)
            (- (^ (- a) 2));                             -(-a)**2
            (* a (/ 1 b) 0.5);                           a*(1/b)*(1/2)
            (* 2 (mod (+ n 1) 3) (div n 2));             2*((n + 1) % 3)*(n // 2)
            (+ (mod n (- 3)) (div n n) (to_int a));      n % abs(-3) + n // abs(n)*sign(n) + floor(a)
            (+ (ite p a b) |x!1|);                       (a if p else b) + Symbol("x!1")
            (or p (and (> a 0) (<= a b) (distinct a 1))); p or (0 < a <= b and a != 1)
            (=> (< a b 1) (= p (> a 0)));                not (a < b < 1) or p == (a > 0)
            (forall ((y Real)) (> y a));                 (forall ((y Real)) (> y a))
            """)
    void termsGetTheParenthesesThatPythonNeeds(String term, String expected) {
        Solver solver = new Solver();
        solver.load(CONSTANTS);
        boolean formula = term.matches("\\((or|=>|forall) .*");
        assertEquals(expected, (formula ? solver.parseBool(term) : solver.parseReal(term)).toInfix());
    }

    @Test
    void whatIsUsedTwiceGetsALine() {
        Solver solver = new Solver();
        solver.load(CONSTANTS + "(declare-const t1 Real)");
        assertEquals(
                "t2 = a + t1\nt2*b > t2",
                solver.parseBool("(let ((s (+ a t1))) (> (* s b) s))").toInfix());
    }

    @Test
    void theFlagPrintsResultsAndValuesAndLeavesTheEvidence() {
        Runs.Run run = Runs.run(CONSTANTS + """
                (get-qe (exists ((y Real)) (= (+ (* y y) (* a y) b) 0)))
                (assert (and (= (* a a) (+ a 1)) (> a 0) (= (* b b b) 2) (= n (- 3)) p (= (* 2 |x!1|) n)))
                (check-sat)(get-model)(get-value ((* 2 a) (> a b)))
                (set-option :pp.decimal true)(get-value (|x!1|))
                (set-option :pp.infix false)(get-value (n))
                """, "--infix", "--verify");
        assertEquals("""
                a**2 >= 4*b
                sat
                a = (1 + sqrt(5))/2
                b = CRootOf(x**3 - 2, 0)
                n = -3
                p = True
                Symbol("x!1") = -3/2
                2*a = 1 + sqrt(5)
                a > b = True
                Symbol("x!1") = -1.5
                ((n (- 3)))
                """, run.out().replaceAll("; verified.*\n", ""));
        assertEquals(0, run.code());
    }
}
