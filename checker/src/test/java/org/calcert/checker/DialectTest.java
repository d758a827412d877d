package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.calcert.certificate.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that version 2 of the format reads. */
class DialectTest {
    private static final String POINT = point();

    /** The model x = 2, y = -3, p true and q false, with the variables that the tests' terms stand for. */
    private static String point() {
        Proof c = new Proof();
        int least = c.choice(c.atom("x - y <="), "x", "y");
        return c.sat(
                        of(c.bool("p")),
                        c.value("x", "2"),
                        c.value("y", "-3"),
                        c.value("#" + c.quotient("1", "x^2"), "1/4"),
                        c.value("#" + c.sqrt("2*x"), "2"),
                        c.value("#" + c.sqrt("y"), "-7"),
                        c.value("#" + c.choice(c.atom("y >="), "y", "-y"), "3"),
                        c.value("#" + least, "-3"),
                        c.value("#" + c.choice(c.atom("#" + least + " <="), "#" + least, "0"), "-3"),
                        c.value("#" + c.choice(c.atom("x - y >="), "x", "y"), "2"),
                        c.value("#" + c.choice(c.bool("p"), "1", "0"), "1"),
                        c.value("#" + c.choice(c.bool("q"), "1", "0"), "0"),
                        new Model.Indexed(
                                c.algebraic(2, -2, 0, 1), c.poly("#" + c.algebraic(2, -2, 0, 1) + "^2 - 2"), 2))
                .json();
    }

    private static Result atPoint(String commands) {
        return Checker.check(DECLARE + "\n" + commands + "(check-sat)", POINT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= y -3 -3.0 -3.)",
                "(= (* -0.5 x) -1)",
                "(= (* 1E-7 10000000) 1e0 0.01e+2 (- -10e-1))",
                "(= 2.5e2 250)",
                "(= (^ y 3) (pow y 3.0) (^ y (+ 1 2)) (- 27))",
                "(= (^ (/ y 2) 2) 2.25)",
                "(= (^ x -2) (^ x (- 2)) 0.25)",
                "(= (^ 0.5 -3) 8)",
                "(= (sqrt (* 2 x)) (^ (+ x x) 0.5) (pow (* x 2) (/ 1 2)) 2)",
                "(= (sqrt y) -7)",
                "(= (abs y) 3)",
                "(= (min x y) (min x y 0) (min y) y)",
                "(= (max x y) x)",
                "(= (to_real 2) (to_real x) x)",
                "(= (to_int -2.5) (div -5 2) (- (div -5 -2)) y)",
                "(= (mod -7 3) (mod -7 -3) (to_int 2.9) x)",
                "(and (is_int 2.0) (not (is_int 0.5)))",
                "(and (implies q q q) (not (implies p q)))",
                "(and (if q q p) (= (if p 1 0) 1))",
                "(and (iff q q) (equiv p p p) (not (iff p q)) (not (equiv p p q)))",
                "(and and (not or))",
                "(and ((_ at-most 1) p q) ((_ at-most 2) p q) (not ((_ at-most 1) p p q)))",
                "(and ((_ at-least 1) p q) ((_ at-least 0) q) (not ((_ at-least 2) p q)))",
                "(< 1.41 (root-obj (+ (^ x 2) (- 2)) 2) 1.42)",
                "(< 1.41 (root-obj (- 1 (* 0.5 x x)) 2) 1.42)",
                "(< 1.41 (root-of-with-interval (coeffs (- 2) 0 1) 0.0 2.0) 1.42)",
                "(let ((abs 5) (and q)) (= (ite and 1 0) (- abs 5)))"
            })
    void trueTerms(String term) {
        assertEquals(List.of(), verified(atPoint("(assert " + term + ")")).notes());
        rejected("model", "is false", atPoint("(assert (not " + term + "))"));
    }

    /** Each leaves a name t that is true. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-const n Int (ite p 1 0))(define-const t Bool (= (to_real n) 1))",
                "(define-fun f ((n Int)) Int (* n n))(define-const t Bool (= (f -2) (* x x (f (div 3 2)))))",
                "(define-fun f ((n Int)) Real (^ y n))(define-const t Bool (= (f 2) 9))",
                "(define-fun abs ((a Real)) Real (- a 1))(define-const t Bool (= (abs y) -4))",
                "(define-fun f ((a Real)) Real (abs a))(define-const abs Real 0)(define-const t Bool (= (f y) 3))",
                "(push)(define-fun max ((a Real) (b Real)) Real b)(pop)(define-const t Bool (= (max x y) x))",
                "(declare-const n Int)(declare-sort U 0)(declare-fun f (U) Real)(declare-datatype C ((red)))(define-const t Bool p)"
            })
    void definitions(String commands) {
        assertEquals(List.of(), verified(atPoint(commands + "(assert t)")).notes());
        rejected("model", "is false", atPoint(commands + "(assert (not t))"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(< u (erf x)); 'erf' is outside the logic",
                "(< p (not x x) (erf x)); 'erf' is outside the logic",
                "(> (^ x 10001) 0); degree",
                "(> (^ 2 1e30) 0); exponent",
                "(> 1e100001 0); digits",
                "(> (root-obj (- (^ x 1001) 2) 1) 0); degree of an algebraic number",
                "(> 1.2.3 0); malformed number",
                "(> (abs x y) 0); wrong number of arguments",
                "(iff x x); expected a Bool term",
                "((_ at-most 1) x); expected a Bool term",
                "((_ at-most 1.0) p); expected a numeral",
                "(> (as 1.0 Int) 0); expected an Int term",
                "(> (root-obj (+ (^ x 2) 2) 1) 0); no such root",
                "(> (root-obj (- (^ x 2) 2) 0) 0); no such root",
                "(> (root-obj (- (^ y 2) 2) 1) 0); 'y' is not a declared constant",
                "(> (root-obj 3 1) 0); constant",
                "(> (root-of-with-interval (coeffs -2 0 1) -2 2) 0); exactly one root",
                "(> (root-of-with-interval (coeffs -2 0 1) 2 3) 0); exactly one root",
                "(> (root-of-with-interval (coeffs -2.5 0 1) 0 2) 0); whole coefficient",
                "(forall () p); expected (",
                "(forall ((a Real)) a); expected a Bool term",
                "(forall ((a Real) (a Real)) p); bound twice",
                "(forall ((a Real)) (! (> a 0) :named n)); free bound variable"
            })
    void termsThatAreNotRead(String term, String why) {
        ends(Status.INCOMPLETE, why, atPoint("(assert " + term + ")"));
    }

    @Test
    void aSortWithANumeralIsNoReal() {
        ends(
                Status.INCOMPLETE,
                "outside",
                atPoint("(define-sort I (A) A)(define-const a (I 3 Real) 1)(assert (> a 0))"));
    }

    @Test
    void quantifiersNestAThousandDeep() {
        for (int depth : of(1000, 1001)) {
            String term = "(exists ((a Real)) ".repeat(depth) + "(> a 0)" + ")".repeat(depth);
            Result result = atPoint("(define-const t Bool " + term + ")(assert (or p t))");
            ends(depth == 1000 ? Status.VERIFIED : Status.INCOMPLETE, depth == 1000 ? "" : "quantifiers", result);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "(check-sat p (> x y)), (check-sat p q)",
        "(check-sat-using (then a b) :c 1), (assert q)(check-sat-using a)"
    })
    void queries(String right, String wrong) {
        verified(Checker.check(DECLARE + right, POINT));
        rejected("model", "is false", Checker.check(DECLARE + wrong, POINT));
    }

    /** An input step is accepted only for the very same formula. */
    @Test
    void termsBecomeTheDocumentedFormulas() {
        Map<String, ToIntFunction<Proof>> table = new LinkedHashMap<>();
        table.put("(exists ((x Real)) (> x y))", c -> c.exists("A", c.atom("A - y >")));
        table.put("(exists ((y Real)) (> y x))", c -> c.exists("A", c.atom("A - x >")));
        table.put("(forall ((x Real)) (> x y))", c -> -c.exists("A", c.atom("A - y <=")));
        table.put("(exists ((a Real) (b Real)) (> a b))", c -> c.exists("A B", c.atom("A - B >")));
        table.put("(exists ((b Real) (a Real)) (> a b))", c -> c.exists("B A", c.atom("A - B >")));
        table.put("(exists ((p Bool)) (and p q))", c -> c.exists("A", c.and(c.atom("A >"), c.bool("q"))));
        table.put("(exists ((a Real)) (above a))", c -> c.exists("A", c.exists("B", c.atom("B - A >"))));
        table.put("(exists ((b Real)) (above x))", c -> c.exists("A", c.exists("B", c.atom("B - x >"))));
        table.put("(let ((b x)) (exists ((x Real)) (< x b)))", c -> c.exists("A", c.atom("A - x <")));
        table.put("(> (sqrt 4) x)", c -> c.atom("#" + c.sqrt("4") + " - x >"));
        table.put("(> (root-obj (- (* x x) 4) 2) x)", c -> c.atom("#" + c.algebraic(2, -4, 0, 1) + " - x >"));
        table.put(
                "(> (root-of-with-interval (coeffs -4 0 1) -2 -2) x)",
                c -> c.atom("#" + c.algebraic(1, -4, 0, 1) + " - x >"));
        String before = DECLARE + "(define-fun above ((b Real)) Bool (exists ((a Real)) (> a b)))(assert false)";
        table.forEach((written, formula) -> {
            Proof proof = new Proof();
            proof.unsat(proof.resolve(of(), proof.input(formula.applyAsInt(proof)), proof.input()));
            for (String term : table.keySet()) {
                Result result = proof.check(before + "(assert " + term + ")(check-sat)");
                assertEquals(term.equals(written) ? Status.VERIFIED : Status.REJECTED, result.status(), written + term);
            }
        });
    }
}
