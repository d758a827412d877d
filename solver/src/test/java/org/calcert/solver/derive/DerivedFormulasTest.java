package org.calcert.solver.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Derived;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Model;
import org.calcert.solver.api.NoResultException;
import org.calcert.solver.api.NotVerifiedException;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;

/** Known results, and what happens when there is none. */
class DerivedFormulasTest {
    private final Solver solver = new Solver();

    DerivedFormulasTest() {
        "abcxyz".chars().forEach(letter -> solver.real(Character.toString(letter)));
        solver.bool("p");
    }

    private String eliminated(String formula) {
        return solver.eliminate(solver.parseBool(formula)).verified().toString().replace(".0", "");
    }

    private List<BoolTerm> parsed(String... parts) {
        return Stream.of(parts).map(solver::parseBool).toList();
    }

    private String interpolants(String... parts) {
        return solver.interpolate(parsed(parts)).verified().toString().replace(".0", "");
    }

    @Test
    void eliminationsAreShort() {
        assertEquals("(>= (* b b) (* 4 c))", eliminated("(exists ((x Real)) (= (+ (* x x) (* b x) c) 0))"));
        assertEquals("(and (> a 0) (< a 4))", eliminated("(forall ((x Real)) (> (+ (* x x) (* a x) a) 0))"));
        assertEquals("(< (* a a) 2)", eliminated("(exists ((x Real)) (< (+ (* x x) (* a a)) 2))"));
        assertEquals("true", eliminated("(forall ((x Real)) (exists ((y Real)) (> (* y y y) x)))"));
        assertEquals("false", eliminated("(exists ((y Real)) (forall ((x Real)) (> (+ y a) x)))"));
        assertEquals("p", eliminated("(forall ((q Bool)) (or p (and q (> a 0))))"));
    }

    @Test
    void aProductStandsForTheCasesOfItsSigns() {
        assertEquals(
                "(> (* a (- b 1)) 0)",
                eliminated("(exists ((x Real)) (and (> x 0) (distinct a 0) (= (* a x) (- b 1))))"));
    }

    @Test
    void twoUsesOfOneQuantifierGetTheirOwnWitnesses() {
        solver.load(
                "(define-fun root ((v Real)) Bool (exists ((y Real)) (exists ((z Real)) (and (= y z) (= (* z z) v)))))");
        assertEquals("(>= a 1)", eliminated("(exists ((x Real)) (and (= x a) (root x) (root (- x 1))))"));
    }

    @Test
    void definedTermsAreEliminatedToo() {
        assertEquals("(> b 1)", eliminated("(exists ((x Real)) (and (> x 1) (= (sqrt x) b)))"));
        assertEquals("(> a 1)", eliminated("(and (> a 0) (< (/ 1 a) 1))"));
        IllegalArgumentException refusal =
                assertThrows(IllegalArgumentException.class, () -> eliminated("(> (/ a b) 0)"));
        assertTrue(refusal.getMessage().contains("division by zero"), refusal.getMessage());
    }

    @Test
    void aLinearInterpolantIsTheSumOfAFarkasStep() {
        assertEquals("[(<= a c)]", interpolants("(and (<= a b) (<= b c))", "(and (< c x) (< x a))"));
    }

    @Test
    void nonlinearInterpolantsHaveOnlySharedSymbols() {
        assertEquals("[(>= y 0)]", interpolants("(= y (* x x))", "(= (* y z z) (- 1))"));
        assertEquals(
                "[(>= y 0)]", interpolants("(exists ((x Real)) (= y (* x x)))", "(forall ((z Real)) (< y (* z z)))"));
        assertEquals("[false, false]", interpolants("(< (* x x) 0)", "(> x 0)", "p"));
    }

    @Test
    void whatHasNoInterpolantIsRefused() {
        for (Map.Entry<String, List<BoolTerm>> refused : Map.of(
                        "at least two", parsed("false"),
                        "do not contradict", parsed("(> x 0)", "(< (* x y) 0)"),
                        "division by zero", parsed("(and (= y 0) (> (/ x y) 0))", "(< (/ x y) 0)"))
                .entrySet()) {
            String message = assertThrows(IllegalArgumentException.class, () -> solver.interpolate(refused.getValue()))
                    .getMessage();
            assertTrue(message.contains(refused.getKey()), message);
        }
    }

    @Test
    void aProjectionKeepsAnIrrationalModelAndNeedsOneOfItsFormula() {
        BoolTerm formula = solver.parseBool("(and (= (* x x) 2) (= (* y x) 1) (> a y))");
        Model model = assertInstanceOf(Result.Sat.class, solver.check(formula)).model();
        List<RealTerm> kept = List.of(solver.real("x"));
        assertEquals(
                "(= (* x x) 2.0)",
                solver.project(formula, model, kept).verified().toString());
        assertThrows(IllegalArgumentException.class, () -> solver.project(formula.not(), model, kept));
        assertThrows(IllegalArgumentException.class, () -> solver.project(formula, model, List.of(RealTerm.of(1))));
    }

    @Test
    void aStoppedDerivationOrEvidenceCanBeAskedForAgain() {
        BoolTerm formula = solver.parseBool("(forall ((x Real)) (>= (+ (* x x x x) (* a x x) b) 0))");
        solver.setWorkLimit(100);
        assertEquals(
                Result.Reason.TIMEOUT,
                assertThrows(NoResultException.class, () -> solver.eliminate(formula))
                        .reason());
        solver.setWorkLimit(0);
        Derived<BoolTerm> derived = solver.eliminate(formula);
        solver.setTimeout(Duration.ofNanos(1));
        assertEquals(
                Result.Reason.TIMEOUT,
                assertThrows(NoResultException.class, derived::evidence).reason());
        solver.setTimeout(Duration.ZERO);
        assertEquals(derived.value(), derived.verified());
        assertEquals(List.of(), solver.assertions());
    }

    @Test
    void cancellingEndsAHopelessElimination() throws InterruptedException {
        BoolTerm formula = solver.parseBool("""
                (forall ((x Real) (y Real) (z Real)) (> (+ (^ x 8) (^ y 8) (^ z 8) (* a (^ x 3) y z z)
                  (* b x (^ y 3) z) (* c x y (^ z 5)) (* a b x) (* b c y) (* a c z) 1) 0))""");
        Thread canceller = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                solver.cancel();
                LockSupport.parkNanos(20_000_000);
            }
        });
        canceller.start();
        try {
            assertEquals(
                    Result.Reason.CANCELLED,
                    assertThrows(NoResultException.class, () -> solver.eliminate(formula))
                            .reason());
        } finally {
            canceller.interrupt();
            canceller.join();
        }
    }

    @Test
    void theEvidenceKeepsItsNamesApartFromTheConstants() {
        RealTerm given = solver.real("given");
        RealTerm result = solver.real("result");
        BoolTerm formula = BoolTerm.exists(
                List.of(solver.real("x")),
                solver.real("x").gt(given).and(solver.real("x").lt(result)));
        Derived<BoolTerm> derived = solver.eliminate(formula);
        assertEquals(given.lt(result), derived.verified());
        String script = derived.evidence().script();
        assertTrue(script.endsWith("(get-qe given_2)\n"), script);
        Evidence wrong = new Evidence(script, derived.evidence().certificate().replace("(< given", "(<= given"));
        assertThrows(NotVerifiedException.class, wrong::verify);
    }
}
