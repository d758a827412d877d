package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    /** Checks the model x = 2, y = -3, p true and q false. */
    private static Result atPoint(String commands) {
        return Checker.check(DECLARE + "\n" + commands + "\n(check-sat)", point());
    }

    private static Result atPointAllowingSkipped(String commands) {
        return Checker.checkAllowingSkipped(DECLARE + "\n" + commands + "\n(check-sat)", point(), null);
    }

    private static String point() {
        Proof proof = new Proof();
        return proof.sat(of(proof.bool("p")), proof.value("x", "2"), proof.value("y", "-3"))
                .json();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(and)",
                "(not (or))",
                "(and p)",
                "(or q p q)",
                "(not (and p q))",
                "(=> q q q)",
                "(not (=> p p q))",
                "(xor p p p)",
                "(xor q p)",
                "(not (xor p p))",
                "(= q q q)",
                "(not (= p q q))",
                "(distinct p q)",
                "(not (distinct p q p))",
                "(ite p p q)",
                "(ite q q p)",
                "(not (ite p q p))",
                "(not false)",
                "(< y 0 x 3)",
                "(not (< y x x))",
                "(<= y x x)",
                "(not (<= x y))",
                "(> x 0 y)",
                "(not (> x x))",
                "(>= x 2 y)",
                "(not (>= y x))",
                "(= x 2 2. 2.00)",
                "(not (= x 2 3))",
                "(distinct x y 0)",
                "(not (distinct x y 2))",
                "(= (- x) (- 2))",
                "(=\t(+ x 7)\t9)",
                "(= (- 10 x y) 11)",
                "(= (+ x) (* x) 02)",
                "(= (* 0.5 x y 2 x) (- 12))",
                "(= (/ x 4 (- 2)) (- 0.25))",
                "(= (/ x (- (+ y 2) y)) 1)",
                "(= (* 0 z) (- z z))",
                "(= |x| (as x Real))",
                "(let ((x y) (y x)) (< x y))",
                "(and (let ((x 5)) (= x 5)) (= x 2))",
                "(let ((a 1)) (= (+ (let ((a 2)) a) a) 3))",
                "(let ((true false)) (not true))",
                "(and (! p :named n :pattern ((f x)) :flag) n)",
                "(let ((a (* (+ x y 1) (+ x y 2) (+ x y 3) (+ x y 4) (+ x y 5) x))) (let ((b (+ a x))) (= (- (* 3 b) b (+ b 1)) 1)))"
            })
    void trueTerms(String term) {
        assertEquals(List.of(), verified(atPoint("(assert " + term + ")")).notes());
        rejected("model", "is false", atPoint("(assert (not " + term + "))"));
    }

    /** Each leaves a name t that is true. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-const t Bool p)",
                "(define-fun f ((y Real) (b Bool)) Real (ite b (* x y) (* x y))) (define-fun t () Bool (or p (> (f 1 p) 0)))"
                        + "(reset)(define-const t Bool true)",
                "(define-fun f ((y Real)) Real (* x y)) (define-const t Bool (let ((x 7)) (= (f x) (* 7 (f 1)) 14)))",
                "(define-fun f ((a Bool) (b Bool)) Bool (and a (not b))) (define-const t Bool (and (f p q) (not (f q p))))",
                "(define-fun f ((a Real)) Real (+ a 1)) (define-fun g ((a Real)) Real (f (f a))) (define-const t Bool (= (g x) 4))",
                "(define-sort R () Real) (define-sort Second (A B) B) (define-const h (Second Bool R) 2) (define-const t Bool (= h x))",
                "(assert (or (! p :named t) q))",
                "(define-sort Id (A) A) (define-const t (Id Bool) p)",
                "(assert (! p :note \"a \"\" b\" :named t))",
                "(push)(declare-const t Real)(define-sort B () Real)(pop)(define-sort B () Bool)(define-const t B p)",
                "(set-option :global-declarations true)(push)(define-sort B () Bool)(define-const s B true)(pop)"
                        + "(reset-assertions)(define-const t B s)",
                "(set-option :global-declarations false)(push)(define-const t Bool q)(pop)(define-const t Bool p)",
                "(set-option :global-declarations true)(define-const t Bool q)(reset)(define-const t Bool true)",
                "(push)(define-sort B () Bool)(define-const s B p)(set-option :global-declarations true)"
                        + "(define-fun f ((a Bool)) Bool (as s B))(pop)(define-const s Bool q)(define-const t Bool (f q))",
                "(set-logic ALL)(set-info :status unsat)(set-option :x 1)(echo \"a \"\" )\")(get-model)(define-const |t| Bool p)"
            })
    void definitions(String commands) {
        assertEquals(List.of(), verified(atPoint(commands + "(assert t)")).notes());
        rejected("model", "is false", atPoint(commands + "(assert (not t))"));
    }

    /** Were any of these to take effect in part, the model would be wrong or t would be taken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ")",
                "stray",
                "()",
                "(frobnicate)",
                "(pop 1)",
                "(push x)",
                "(assert)",
                "(assert q q)",
                "(assert x)",
                "(assert u)",
                "(assert (> x --5))",
                "(assert (> 1e x))",
                "(assert (not q q))",
                "(assert (ite q q))",
                "(assert (=> q))",
                "(assert (= (+) 1))",
                "(assert (= p x))",
                "(assert (= x p))",
                "(assert (< p q))",
                "(assert (ite x q q))",
                "(assert (ite p q x))",
                "(assert (q))",
                "(assert (let ((not q)) (not p)))",
                "(assert (let ((5 q)) q))",
                "(assert (q p q))",
                "(declare-const 5 Real)",
                "(assert (let a q))",
                "(define-fun t x Bool q)",
                "(set-option :global-declarations true true)",
                "(assert :key)",
                "(assert (as q Real))",
                "(assert (let () q))",
                "(assert (let ((a q) (a q)) a))",
                "(assert (and (let ((a q)) a) a))",
                "(assert (! q))",
                "(assert (! q :named x))",
                "(assert (and (! q :named t) u))",
                "(assert (! q :named t :named t))",
                "(declare-const x Bool)",
                "(declare-const + Real)",
                "(declare-const t Real 1)",
                "(define-const t Real q)",
                "(define-const t Bool q q)",
                "(define-const t Bool (! q :named t))",
                "(define-fun t ((a Real)) Bool a)",
                "(define-fun t ((a Real)) Real u)",
                "(define-fun t ((a Real) (a Real)) Real a)",
                "(define-fun t ((a Bool)) Bool (! a :named n))",
                "(define-sort Real () Bool)",
                "(define-sort Int () Real)",
                "(set-option :global-declarations maybe)",
                "(check-sat-assuming (q x))",
                "(define-fun f ((a Bool)) Bool q)(assert (f q q))",
                "(define-fun f ((a Bool)) Bool q)(assert (f x))",
                "(define-fun f ((a Bool)) Bool q)(assert f)"
            })
    void aFaultyCommandChangesNothingAndReadingGoesOn(String command) {
        Result result = verified(atPointAllowingSkipped(command + "(define-const t Bool p)(assert t)"));
        assertEquals(1, result.notes().size(), result.notes().toString());
        assertTrue(
                result.notes().get(0).startsWith("line 2 column "),
                result.notes().get(0));
        rejected("model", "line 3 is false", atPointAllowingSkipped(command + "\n(assert q)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert (forall ((a String)) p))",
                "(assert (= (erf x) 2))",
                "(assert (= x #x02))",
                "(assert (= \"a\" \"b\"))",
                "(assert (= (_ bv1 8) x))",
                "(assert (= (as nil (List Real)) x))",
                "(declare-fun n () (_ BitVec 8))(assert (= n n))",
                "(declare-fun f (Real) String)(assert (= (f x) (f y)))",
                "(define-const n Bool (> (erf x) 0))(assert n)",
                "(define-const n String 1)(assert (> n 0))",
                "(define-fun f ((n String)) Bool p)(assert (f 1))",
                "(define-fun-rec n () Bool p)(assert n)",
                "(define-funs-rec ((m ((a Real)) Real) (n () Bool)) (a p))(assert n)",
                "(declare-sort U 1)(define-sort U () Real)(declare-const n U)(assert (= n n))",
                "(define-sort I (A) A)(declare-const n (I String))(assert (> n 0))",
                "(define-sort I (A) Real)(declare-const n I)(assert (> n 0))",
                "(declare-datatype C ((red) (green (shade Real))))(assert (= red red))",
                "(declare-datatypes ((C 0)) (((C) (green (shade Real)))))(assert (= C C))"
            })
    void anAssertionOutsideTheLogicBlocksSatUntilItIsPopped(String commands) {
        String later = "(push)(assert p)(pop)(assert p)";
        ends(Status.INCOMPLETE, "line 2 column ", atPoint(commands + later));
        ends(Status.INCOMPLETE, "is outside the logic", atPointAllowingSkipped(commands + later));
        verified(atPoint("(push)" + commands + "(pop)(declare-const n Real)"));
    }

    /** The solver that wrote such an entry skipped the assertion, so its model is no forgery. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert (forall ((a Int)) p))",
                "(assert ((_ divisible 2) x))",
                "(assert (is_int x))",
                "(assert (> (div x 2) 0))",
                "(assert (> (mod 2 0) 0))",
                "(assert (> (mod 2.5 2) 0))",
                "(declare-const n Int)(assert (> n 0))",
                "(declare-fun f (Real) Real)(assert (> (f x) 0))",
                "(declare-datatype C ((red) (green)))(assert (= red green))"
            })
    void anOlderEntrysModelThatFailsANewerAssertionIsNotRejected(String commands) {
        ends(Status.INCOMPLETE, "line 2 has an assertion that version 1 of the format skips", atPoint(commands));
        verified(atPoint("(push)" + commands + "(pop)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(assert (and p", "(echo \"open", "|open"})
    void anUnfinishedLastCommand(String rest) {
        Result result = verified(new Proof().sat(of()).check("(check-sat)\n " + rest));
        assertEquals(List.of("line 2 column 2: skipped: the script ends inside it"), result.notes());
    }

    @Test
    void aNameCannotPoseAsOutput() {
        assertEquals(
                List.of("line 2 column 1: skipped: '?verified unsat' is not a declared constant"),
                atPoint("(assert |\nverified unsat|)").notes());
    }

    /** The table "From script to formulas": an input step is accepted only for the very same formula. */
    @Test
    void termsBecomeTheDocumentedFormulas() {
        Map<String, Function<Proof, Integer>> table = new LinkedHashMap<>();
        table.put("(and p)", c -> c.and(1));
        table.put("(and p q)", c -> c.and(1, 2));
        table.put("(and q p)", c -> c.and(2, 1));
        table.put("(or p q)", c -> -c.and(-1, -2));
        table.put("(=> p q r)", c -> -c.and(1, 2, -3));
        table.put("(xor p q r)", c -> c.xor(c.xor(1, 2), 3));
        table.put("(= p q)", c -> -c.xor(1, 2));
        table.put("(distinct p q)", c -> c.xor(1, 2));
        table.put("(ite p q r)", c -> c.ite(1, 2, 3));
        table.put("(> x y)", c -> c.atom("2*y - 2*x <"));
        table.put("(< x y)", c -> c.atom("1/3*x - 1/3*y <"));
        table.put("(>= x y)", c -> c.atom("x - y >="));
        table.put("(= x y)", c -> c.atom("y - x ="));
        table.put("(<= x y z)", c -> c.and(c.atom("x - y <="), c.atom("y - z <=")));
        table.put("(distinct x y z)", c -> c.and(c.atom("x - y !="), c.atom("x - z !="), c.atom("y - z !=")));
        table.put("(> (/ x y) 0)", c -> c.atom("#" + c.quotient("2/2*x", "y") + " >"));
        table.put("(> (/ x (* 2 y)) 0)", c -> c.atom("#" + c.quotient("x", "2*y") + " >"));
        table.put("(> (/ (/ x 2) y) 0)", c -> c.atom("#" + c.quotient("1/2*x", "y") + " >"));
        table.put("(> (ite p x y) 0)", c -> c.atom("#" + c.choice(1, "x", "y") + " >"));
        table.put("(> (ite q x y) 0)", c -> c.atom("#" + c.choice(2, "x", "y") + " >"));
        table.forEach((written, formula) -> {
            Proof proof = new Proof();
            Stream.of("p", "q", "r").forEach(proof::bool);
            proof.unsat(proof.resolve(of(), proof.input(formula.apply(proof)), proof.input()));
            for (String term : table.keySet()) {
                Result result = proof.check(DECLARE + "(assert false)(assert " + term + ")(check-sat)");
                assertEquals(term.equals(written) ? Status.VERIFIED : Status.REJECTED, result.status(), written + term);
            }
        });
    }

    /** "Aa" and "BB" have one hash code, so only a full comparison tells what is built on them apart. */
    @Test
    void aHashCollisionIdentifiesNothing() {
        Proof proof = new Proof();
        proof.unsat(proof.resolve(of(), proof.input(proof.bool("Aa")), proof.input(-proof.bool("BB"))));
        rejected("resolution", "no conflict", proof.check("(check-sat)"));
    }
}
