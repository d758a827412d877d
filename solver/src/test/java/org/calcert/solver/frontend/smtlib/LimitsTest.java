package org.calcert.solver.frontend.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.calcert.solver.frontend.term.Limits;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final String HEADER = "(declare-const x Real) (declare-const p Bool)";

    private static void assertRefused(String definitions, String term, String limit) {
        List<String> replies =
                Scripts.replies(HEADER + definitions + "(push) (assert " + term + ") (check-sat) (pop) (check-sat)");
        assertTrue(replies.get(0).contains("limit exceeded") && replies.get(0).contains(limit), replies.get(0));
        assertEquals(List.of("unknown", "sat"), replies.subList(1, replies.size()));
    }

    private static String squared(String base, int times) {
        return "(let ((a " + base + ")) " + "(let ((a (* a a))) ".repeat(times) + "(> a 0)" + ")".repeat(times + 1);
    }

    @Test
    void deepNestsAreSolved() {
        int depth = 100_000;
        String lets = "(let ((x (+ x 1))) ".repeat(depth) + "(= x 0)" + ")".repeat(depth);
        String ands = "(and p ".repeat(depth) + "p" + ")".repeat(depth);
        assertEquals(
                List.of("sat", "((x (- 100000.0)) (p true))"),
                Scripts.replies(HEADER + "(assert " + lets + ") (assert " + ands + ") (check-sat) (get-value (x p))"));
    }

    @Test
    void theDepthCountsEveryOpenParenthesis() {
        int depth = Limits.DEPTH - 1;
        String deepest = "(not ".repeat(depth) + "true" + ")".repeat(depth);
        assertEquals(List.of("unsat"), Scripts.replies("(assert " + deepest + ") (check-sat)"));
        assertRefused("", "(not " + deepest + ")", "nesting");
    }

    @Test
    void digitsAndBitsAndDegreeAreLimited() {
        assertRefused("", "(> x " + "7".repeat(Limits.DIGITS + 1) + ")", "digits");
        assertRefused("", squared("3", 40), "bits");
        assertRefused("", squared("x", 40), "degree");
    }

    @Test
    void aCostlyProductIsRefusedBeforeItIsComputed() {
        assertRefused("", squared("(+ x 1" + "0".repeat(30) + ")", 13), "a product takes too much work");
    }

    @Test
    void theDegreeIsThatAfterCancellation() {
        String power = "(* " + "x ".repeat(6000) + ")";
        assertEquals(
                List.of("unsat"),
                Scripts.replies(HEADER + "(assert (let ((a " + power + ")) (< (* (- a a) a) 0))) (check-sat)"));
    }

    @Test
    void expandedTermsAndPairsAreLimited() {
        StringBuilder declarations = new StringBuilder();
        StringBuilder variables = new StringBuilder();
        for (int i = 0; i < 1500; i++) {
            declarations.append("(declare-const v").append(i).append(" Real)");
            variables.append(" v").append(i);
        }
        assertRefused(declarations.toString(), squared("(+" + variables + ")", 1), "terms");
        assertRefused(declarations.toString(), "(distinct" + variables + ")", "pairs");
    }

    @Test
    void functionsThatUnfoldExponentiallyAreLimited() {
        StringBuilder functions = new StringBuilder("(define-fun f0 ((a Bool)) Bool (and a))");
        for (int i = 0; i < 60; i++) {
            functions.append("(define-fun f%d ((a Bool)) Bool (f%d (f%2$d a)))".formatted(i + 1, i));
        }
        assertRefused(functions.toString(), "(f60 p)", "calls");
    }
}
