package org.calcert.solver.frontend.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringTest {
    private static final String HEADER = """
            (declare-const x Real) (declare-const y Real) (declare-const z Real)
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
            """;

    private static List<Literal> lower(String definitions, String a, String b) {
        return Scripts.load(HEADER + definitions + "(assert " + a + ") (assert " + b + ")")
                .activeLiterals();
    }

    private static void assertLowerAlike(String definitions, String a, String b) {
        List<Literal> both = lower(definitions, a, b);
        assertSame(both.get(0), both.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            false;                          (not true)
            (or p q);                       (not (and (not p) (not q)))
            (or);                           (not (and))
            (=> p q r);                     (not (and p q (not r)))
            (xor p q r);                    (xor (xor p q) r)
            (= p q);                        (not (xor p q))
            (= p q r);                      (and (= p q) (= q r))
            (distinct p q);                 (xor p q)
            (distinct x y z);               (and (not (= x y)) (not (= x z)) (not (= y z)))
            (< x y z);                      (and (> y x) (> z y))
            (<= x y);                       (not (> (* 2 x) (+ y y)))
            (>= x y);                       (not (< (- x y) 0))
            (> (/ x 2 (+ 1 1.)) 0.25);      (> x 1)
            (> (/ x (- y y)) 0);            (> (/ x 0) 0)
            (> (- x y z) (- x));            (> (* x 2) (+ (* y) (+ z)))
            (< 1 2);                        true
            (let ((x y) (y x)) (< x y));    (< y x)
            (! (as p Bool) :weight 2 :w);   p
            """)
    void followsTheCertificateFormat(String term, String meaning) {
        assertLowerAlike("", term, meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (and p);                 p
            (and p q);               (and q p)
            (and p true);            (and p)
            (ite true p q);          p
            (> (ite p x x) 0);       (> x 0)
            (> (/ (* x y) y) 0);     (> x 0)
            """)
    void simplifiesNothingElse(String term, String simpler) {
        List<Literal> both = lower("", term, simpler);
        assertNotSame(both.get(0), both.get(1));
    }

    @Test
    void choicesAndQuotientsAreVariables() {
        Session session = Scripts.load(HEADER + "(assert (> (ite p x (/ x y)) 0))");
        Formulas formulas = session.formulas();
        int quotient = formulas.quotient(variable(0), variable(1));
        int choice = formulas.choice(formulas.bool("p"), variable(0), variable(quotient));
        assertEquals(List.of(formulas.positive(Polynomial.variable(choice))), session.activeLiterals());
    }

    private static RationalPolynomial variable(int index) {
        return RationalPolynomial.of(Polynomial.variable(index));
    }

    @Test
    void eachCallHasItsOwnLetBindings() {
        assertLowerAlike(
                "(define-fun f ((x Real) (p Bool)) Real (let ((s (* x y))) (ite p s (+ s s))))",
                "(> (f z q) (f (f 1 r) p))",
                "(> (ite q (* z y) (* 2 z y)) (let ((i (ite r y (* 2 y)))) (ite p (* i y) (* 2 i y))))");
    }

    @Test
    void sharingThroughLetAndDefineFunIsNotUnfolded() {
        StringBuilder functions = new StringBuilder("(define-fun f0 ((a Real)) Real a)");
        for (int i = 0; i < 200; i++) {
            functions.append("(define-fun f%d ((a Real)) Real (+ (f%d (+ a 0)) (f%2$d a)))".formatted(i + 1, i));
        }
        String lets = "(let ((a x)) " + "(let ((a (+ a a))) ".repeat(200) + "(> a 1)" + ")".repeat(201);
        assertLowerAlike(functions.toString(), "(> (f200 x) 1)", lets);
    }

    @Test
    void aDeepSumOfDifferentVariablesTakesNearlyLinearWork() {
        int depth = 30_000;
        StringBuilder declarations = new StringBuilder();
        StringBuilder nest = new StringBuilder();
        StringBuilder flat = new StringBuilder();
        for (int i = 0; i < depth; i++) {
            declarations.append("(declare-const v").append(i).append(" Real)");
            nest.append("(let ((x (- v").append(i).append(" x))) ");
            flat.append(i % 2 == 0 ? " (- v" : " (+ v").append(i).append(')');
        }
        long before = Work.spent();
        assertLowerAlike(declarations.toString(), nest + "(> x 0)" + ")".repeat(depth), "(> (+ x" + flat + ") 0)");
        assertTrue(Work.spent() - before < 1000L * depth);
    }
}
