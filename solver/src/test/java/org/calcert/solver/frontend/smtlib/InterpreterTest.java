package org.calcert.solver.frontend.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
    private static final String HEADER = "(declare-const x Real) (declare-const y Real) (declare-const p Bool)\n";

    /** The replies joined by spaces, each error cut down to the word. */
    private static String run(String script) {
        return String.join(
                " ",
                Scripts.replies(HEADER + script).stream()
                        .map(reply -> reply.startsWith("(error \"line ") ? "error" : reply)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            (frobnicate 1 (2));                          column 1: unknown command frobnicate
            );                                           column 1: expected a command but found )
            (assert (and false w));                      column 20: undeclared constant w
            (assert (and false (> x |-5|)));             undeclared constant |-5|
            (assert (and false x));                      column 9: argument 2 of and must be Bool, not Real
            (assert (not false true));                   not takes 1 argument(s), not 2
            (assert (< x));                              < takes at least 2 argument(s), not 1
            (assert (= x p));                            argument 1 of = must be Bool, not Real
            (assert (ite x false false));                argument 1 of ite must be Bool
            (assert x);                                  expected a term of sort Bool, not Real
            (assert false false);                        column 15: expected ) but found false
            (assert (> (x 1) x));                        x is a constant, not a function
            (assert (> 1e3x x));                         the invalid token 1e3x
            (assert (let ((a false) (a false)) a));      let binds a twice
            (assert (let () false));                     expected a binding
            (assert (! false :named p));                 p is already declared
            (assert (! false :named n) 1);               expected )
            (assert (as x Bool));                        the constant is Real, not Bool
            (declare-const x Int);                       x is already declared
            (declare-const and Bool);                    and is already declared
            (define-fun n ((a Real) (a Real)) Real a);   the parameter a occurs twice
            (define-fun n () Bool x);                    expected a term of sort Bool
            (define-fun f ((a Bool)) Bool (! a :named n)); inside a function with parameters
            (define-sort Real () Bool);                  the sort Real is already declared
            (pop);                                       cannot pop more than the 0 open level(s)
            (push 1.5);                                  expected a number of levels
            (check-sat x);                               expected a term of sort Bool
            (check-sat-assuming (x));                    expected a term of sort Bool
            (set-option :print-success 2);               expected true or false
            (get-model);                                 get-model needs the answer sat
            (get-assertions);                            :produce-assertions
            """)
    void aFaultyCommandNamesPlaceAndCauseAndChangesNothing(String command, String message) {
        List<String> replies = Scripts.replies(HEADER + command + "\n(declare-const n Real) (check-sat)");
        assertEquals(2, replies.size(), replies.toString());
        assertTrue(replies.get(0).startsWith("(error \"line 2 column "), replies.get(0));
        assertTrue(replies.get(0).contains(message), replies.get(0));
        assertEquals("sat", replies.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            (assert (forall ((a String)) (> a x)));                                    the sort String
            (assert (< w (erf x)));                                                 the function erf
            (assert (= #x1f #b1));                                                  a bit-vector literal
            (assert (= "a)" "b"));                                                  a string literal
            (assert ((_ extract 2 1) x));                                           an indexed identifier
            (declare-const i String) (assert (> i 0));                                 the sort String
            (declare-const v (_ BitVec 8)) (assert (= v v));                        an indexed sort
            (define-sort I () String) (declare-const i I) (assert (> i 0));            the sort I
            (declare-sort U 1) (declare-const u U) (assert (= u u));                the sort U
            (declare-fun f (Real) (Array Int Int)) (assert (= (f x) (f 0)));        arrays
            (define-fun s () Real (erf x)) (define-const t Real s) (assert (> t 0)); the function erf
            (define-fun-rec f () Bool f) (assert f);                                a recursive function
            (define-funs-rec ((f () Bool) (g () Bool)) (g f)) (assert g);           a recursive function
            (declare-datatype C ((red) (blue (v Int)))) (assert (= red red));       a datatype
            (declare-datatypes ((C 0)) (((red) (blue (v C))))) (assert (= red red)); a datatype
            (define-const b Bool (! (> (erf x) 0) :named n)) (assert n);            the function erf
            """)
    void anAssertionOutsideTheLogicForbidsSatUntilItIsPopped(String commands, String feature) {
        List<String> replies = Scripts.replies(HEADER + "(push)" + commands
                + "(check-sat) (get-info :reason-unknown) (check-sat-assuming (false)) (pop) (check-sat)");
        int last = replies.size() - 5;
        assertTrue(replies.get(last).contains(feature), replies.get(last));
        assertEquals(
                List.of("unknown", "(:reason-unknown incomplete)", "unsat", "sat"),
                replies.subList(last + 1, replies.size()));
    }

    @Test
    void anUnusedDeclarationOutsideTheLogicLeavesSat() {
        assertEquals("sat", run("(declare-const i Int) (check-sat)"));
    }

    @Test
    void anUnfinishedCommandIsReportedWhereItStarts() {
        assertEquals(
                List.of("sat", "(error \"line 2 column 3: the input ends before this command's closing )\")"),
                Scripts.replies("(check-sat)\r\n  (check-sat"));
    }

    @Test
    void acknowledgesOnRequest() {
        assertEquals("success success unsupported \"success\" true success false", run("""
                    (set-option :print-success true) (set-info :source |a ( b|) (set-option :frob (1 2))
                    (echo "success") (get-option :print-success) (reset) (get-option :print-success) (exit) (oops)
                    """));
    }

    @Test
    void namesEndWithTheirScopeUnlessGlobal() {
        assertEquals("error", run("(push 2) (declare-const a Bool) (pop 1) (assert a)"));
        assertEquals("error sat", run("(assert false) (reset-assertions) (assert p) (check-sat)"));
        assertEquals("sat error", run("""
                (set-option :global-declarations true) (push) (declare-const a Bool) (define-sort R () Real) (pop)
                (reset-assertions) (declare-const b R) (check-sat-assuming (a (> b 0))) (reset) (assert a)
                """));
    }

    @Test
    void aHugePushCostsNothing() {
        assertEquals("unsat sat (:assertion-stack-levels 99999999999999999999)", run("""
                (push 100000000000000000000) (assert false) (push 0) (push 2) (pop 2) (check-sat) (pop) (check-sat)
                (get-info :assertion-stack-levels)
                """));
    }

    @Test
    void sortsMayHaveParameters() {
        assertEquals("sat", run("""
                (define-sort Second (A B) B) (define-sort Same (T) (Second Bool T))
                (declare-const a (Same Real)) (check-sat-assuming ((> a 0)))
                """));
    }

    @Test
    void givesValuesOfAnyTermsInTheScriptsOwnWords() {
        assertEquals("sat ((x (- (/ 1.0 3.0))) ((* 3 |x|) (- 1.0)) ((ite p 2. x) 2.0) ((< x 0) true)) error", run("""
                (assert (and p (= (* 3 x) (- 1)))) (check-sat)
                (get-value (x ( * 3 |x| ) (ite p 2. x) (< x 0))) (assert p) (get-value (x))
                """));
    }

    @Test
    void printsAlgebraicValuesInThreeForms() {
        List<String> replies = Scripts.replies(HEADER + """
                (assert (and (= (* x x) 2) (< x 0))) (check-sat) (get-value (x)) (get-value ((* x x) (/ 2 (* x x))))
                (set-option :value-format root-obj) (get-value (x (+ x 2)))
                (set-option :pp.decimal true) (set-option :pp.decimal_precision 5) (get-value (x 0.25 (/ 2 3) 7))
                """);
        assertEquals("((x (root-of-with-interval (coeffs (- 2) 0 1) (- 2.0) 0.0)))", replies.get(1));
        assertEquals(
                List.of(
                        "(((* x x) 2.0) ((/ 2 (* x x)) 1.0))",
                        "((x (root-obj (+ (^ x 2) (- 2)) 1)) ((+ x 2) (root-obj (+ (^ x 2) (* (- 4) x) 2) 1)))",
                        "((x (- 1.41421?)) (0.25 0.25) ((/ 2 3) 0.66666?) (7 7.0))"),
                replies.subList(2, 5));
    }

    @Test
    void aModelFixesDivisionByZeroOnceForEachNumerator() {
        assertEquals("""
                sat (((/ (+ 1 2) (- x 3)) 7.0) ((/ 4 y) 0.0)) (
                  (define-fun x () Real 3.0)
                  (define-fun y () Real 0.0)
                  (define-fun p () Bool true)
                  (define-fun /0 ((x Real) (y Real)) Real (ite (= x 3.0) 7.0 (ite (= x 4.0) 0.0 0.0)))
                )""", run("""
                (assert (and p (= x 3) (= y 0) (= (/ x y) 7))) (check-sat)
                (get-value ((/ (+ 1 2) (- x 3)) (/ 4 y))) (get-model)
                """));
    }

    @Test
    void valuesIgnoreQuotientsOfPoppedAssertions() {
        assertEquals("sat sat (((= (/ x y) (/ 3 0)) true))", run("""
                (assert (and (= x 3) (= y 0))) (push) (assert (= (/ x y) 7)) (check-sat) (pop)
                (assert (= (/ 3 0) 5)) (check-sat) (get-value ((= (/ x y) (/ 3 0))))
                """));
    }

    @Test
    void givesTheAssignmentAndTheAssertions() {
        assertEquals("sat ((a false) (|b c| true)) ((not (! p :named a))\n (! (> x 1.) :named |b c|))", run("""
                (set-option :produce-assertions true) (assert (not (! p :named a))) (push) (assert false) (pop)
                (assert (! (> x 1.) ; why
                  :named |b c|)) (check-sat) (get-assignment) (get-assertions)
                """));
    }

    @Test
    void givesMinimalCoresAndAssumptions() {
        assertEquals("unsat (big) ((not p)) error", run("""
                (set-option :minimal-unsat-cores true) (assert (! (> y 0) :named idle)) (assert (! (> x 1) :named big))
                (assert (or p (< (* x x) 1))) (check-sat-assuming ((> y 1) (not p)))
                (get-unsat-core) (get-unsat-assumptions) (get-model)
                """));
    }

    @Test
    void aResourceLimitEndsACheck() {
        assertEquals("unknown (:reason-unknown resourceout) unsat", run("""
                (assert (< (+ (* x x) (* y y)) 1)) (assert (> (* x y) 1))
                (set-option :reproducible-resource-limit 1) (check-sat) (get-info :reason-unknown)
                (set-option :reproducible-resource-limit 0) (check-sat)
                """));
    }
}
