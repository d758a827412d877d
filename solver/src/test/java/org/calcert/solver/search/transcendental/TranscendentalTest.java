package org.calcert.solver.search.transcendental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.api.Operation;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;
import org.calcert.solver.api.View;
import org.calcert.solver.fuzz.Cases;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.TranscendentalScripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscendentalTest {
    private static final String HEADER =
            "(declare-const x Real)(declare-const y Real)(declare-const n Int)(declare-fun f (Real) Real)";

    private static CertifiedRun run(String script, long work) {
        return CertifiedRun.of(
                "(set-option :reproducible-resource-limit " + work + ")" + script, EngineOptions.DEFAULT);
    }

    private static List<String> verified(String commands) {
        return run(HEADER + commands, 100_000_000).verified();
    }

    @ParameterizedTest
    @ValueSource(strings = {"constants", "identities", "pendulum", "pi-constant", "roots", "tight"})
    void theCasesVerify(String name) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/transcendental", name + ".smt2"));
        assertEquals(Cases.statuses(script), run(script, 100_000_000).verified());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            unsat; (< (- 1) x 1) (< 0 y 2) (> (+ (* y (sin x)) (exp (- y))) 1.82)
            unsat; (<= 0 x 1) (<= (abs (- y (sin x))) 0.001) (> y (+ x 0.0011))
            unsat; (distinct (sin (/ pi 6)) 0.5)
            unsat; (distinct (sin (+ x (* 2 n pi))) (sin x))
            unsat; (> x 0) (> y 0) (distinct (log (* x y)) (+ (log x) (log y)))
            unsat; (distinct (- (* (cosh x) (cosh x)) (* (sinh x) (sinh x))) 1)
            unsat; (< x y) (>= (atan x) (atan y))
            unsat; (< (exp x) (* euler x))
            unsat; (distinct (^ (- 8) (/ 1 3)) (- 2))
            unsat; (> (sin 100000000000000000000) 0)
            unsat; (= x y) (distinct (log x) (log y))
            unsat; (= x 0) (distinct (f (exp x)) (f 1))
            unsat; (distinct (to_int pi) 3)
            unsat; (not (forall ((z Real)) (=> (<= 0 z 1) (<= (exp z) (+ 1 (* 2 z))))))
            sat;   (= (log x) 5) (< x 0)
            sat;   (= (asin 2) 7) (> (atan2 0 0) 4)
            sat;   (= (^ 2 x) 5) (= (atan2 y x) 1)
            sat;   (= x (cos y)) (= (+ (* x x) (* (sin y) (sin y))) 1) (< 1 y 2)
            sat;   (<= (exp x) (+ 1 x))
            sat;   (< 100000000000000000000 x 100000000000000000010) (= (sin x) 0.5)
            sat;   (> n 3) (> (sin n) 0.9) (= (f n) (exp x))
            sat;   (= n (to_int (exp 3)))
            sat;   (= (ite (> (sin x) 0) (exp x) (- x)) 2) (> (tan x) 0)
            sat;   (exists ((z Real)) (= (* z (exp z)) 1))
            sat;   (forall ((z Real)) (=> (<= 0 z 1) (< (sin z) 0.85)))
            """)
    void theAnswerIsVerified(String answer, String assertions) {
        assertEquals(List.of(answer), verified("(assert (and " + assertions + "))(check-sat)"));
    }

    @Test
    void valuesAreApproximateOnlyWhereTheyDependOnAFunction() {
        assertEquals(
                List.of(
                        "sat",
                        "((x 0.739085133215160641655312087674?) (y 2.0) ((to_int (* 10 x)) 7) ((> x 0.7) true))"),
                verified("(set-option :pp.decimal_precision 30)(assert (and (= (cos x) x) (= y 2)))(check-sat)"
                        + "(get-value (x y (to_int (* 10 x)) (> x 0.7)))"));
    }

    @Test
    void aModelOfChangesMayFollowAnInexactOne() {
        assertEquals(
                List.of("sat", "sat", "sat", "(((exp y) 7.3890560989?))", "sat"),
                verified("(assert (= y 2))(check-sat)(push)(assert (= (exp x) y))(check-sat)(pop)"
                        + "(assert (> x 3))(check-sat)(get-value ((exp y)))(check-sat)"));
    }

    @Test
    void aScriptsOwnNamesWin() {
        assertEquals(
                List.of("sat"),
                verified(
                        "(declare-const pi Real)(define-fun sin ((a Real)) Real (* 2 a))(assert (= (sin pi) 8))(check-sat)"));
    }

    @Test
    void anIdentityThatNoLawGivesIsUnknown() {
        String identity =
                "(assert (distinct (sin (* 40 x)) (* 2 (sin (* 20 x)) (cos (* 20 x)) (+ 1 (- (sin (* 41 x)) (sin (* 41 y)))))))";
        String script = HEADER + "(assert (= (* x x x) (* y y y)))" + identity + "(check-sat)";
        assertEquals(List.of("unknown"), run(script, 5_000_000).replies());
    }

    @Test
    void randomScriptsAgreeWithEvaluation() {
        int answered = 0;
        for (long seed = 0; seed < 30; seed++) {
            String script = TranscendentalScripts.of(seed);
            CertifiedRun run = run(script, 1_500_000);
            if (!run.replies().equals(List.of("unknown"))) {
                answered++;
                String answer = run.verified().get(0);
                assertEquals(
                        Objects.requireNonNullElse(TranscendentalScripts.evaluated(script), answer), answer, script);
            }
        }
        assertTrue(answered > 20, answered + " answers");
    }

    @Test
    void theApiBuildsTermsAndApproximatesValues() {
        Solver solver = new Solver();
        RealTerm x = solver.real("x");
        Result.Sat sat = (Result.Sat) solver.check(x.exp().eq(RealTerm.pi())).verified();
        Value value = sat.model().value(x, 20);
        assertEquals("1.14472988584940017414?", value.toString());
        assertFalse(value.isExact() || value.toRational().isPresent());
        assertEquals(Math.log(Math.PI), value.toDouble(), 1e-15);
        assertThrows(IllegalArgumentException.class, () -> RealTerm.of(value));
        assertEquals(
                new View.Application(Operation.ARCTAN2, List.of(x, RealTerm.pi())),
                x.atan2(RealTerm.pi()).view());
    }
}
