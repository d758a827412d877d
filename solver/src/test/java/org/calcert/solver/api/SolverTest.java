package org.calcert.solver.api;

import static org.calcert.solver.programs.cli.Checks.assertVerified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SolverTest {
    private final Solver solver = new Solver();
    private final RealTerm x = solver.real("x");
    private final RealTerm y = solver.real("y");

    private Model model(BoolTerm... assumptions) {
        Result result = solver.check(assumptions);
        assertVerified(result);
        return assertInstanceOf(Result.Sat.class, result).model();
    }

    private Core core(BoolTerm... assumptions) {
        Result result = solver.check(assumptions);
        assertVerified(result);
        return assertInstanceOf(Result.Unsat.class, result).core();
    }

    private static void assertRefused(String message, Executable call) {
        String actual = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void anIrrationalValueConvertsToAnyPrecision() {
        Model model = model(x.pow(2).eq(2), x.gt(0), y.pow(2).eq(x), y.lt(0));
        assertEquals(Optional.empty(), model.value(x).toRational());
        assertEquals(Math.sqrt(2), model.value(x).toDouble());
        Apfloat fourthRoot = ApfloatMath.root(new Apfloat(2, 520), 4).negate();
        assertTrue(model.value(y).toApfloat(500).equalDigits(fourthRoot) >= 499);
        assertEquals(500, model.value(y).toApfloat(500).precision());
        assertEquals(model.value(x), model.value(y.times(y)));
        assertEquals(
                Optional.of(new Aprational("2/3")),
                model.value(y.pow(4).dividedBy(3)).toRational());
        assertTrue(model.value(y.lt(-1)));
        assertEquals(0, model.value(x.minus(y.pow(2))).toApfloat(10).signum());
    }

    @Test
    void aTinyValueKeepsItsRelativePrecision() {
        Model model = model(x.pow(2).eq(RealTerm.of(new BigDecimal("2e-400"))), x.gt(0));
        assertEquals(1.414213562373095e-200, model.value(x).toDouble(), 1e-215);
    }

    @Test
    void aResultOutlivesItsScope() {
        Result result;
        try (Solver.Scope unused = solver.scope()) {
            solver.add(x.times(3).eq(1));
            result = solver.check();
            solver.push();
            solver.add(BoolTerm.FALSE);
        }
        assertEquals(5.0, model(x.eq(5)).value(x).toDouble());
        assertEquals(1.0 / 3, ((Result.Sat) result).model().value(x).toDouble());
        assertVerified(result);
        assertThrows(IllegalStateException.class, solver::pop);
    }

    @Test
    void closingAPoppedScopeLeavesALaterOneAlone() {
        Solver.Scope scope = solver.scope();
        solver.pop();
        solver.push();
        solver.add(BoolTerm.FALSE);
        scope.close();
        assertEquals(List.of(BoolTerm.FALSE), core().assertions());
    }

    @Test
    void aMinimalCoreHasJustWhatIsNeeded() {
        solver.setMinimalCores(true);
        BoolTerm disc = x.pow(2).plus(y.pow(2)).lt(1);
        BoolTerm right = x.gt(0);
        BoolTerm far = x.times(y).gt(1);
        solver.add("right", right);
        solver.add("the disc", disc);
        solver.add(y.gt(0));
        assertEquals(new Core(List.of(disc), List.of("the disc"), List.of(far)), core(x.ne(y), far));
    }

    @Test
    void textAndTermsMix() {
        solver.load("""
                (set-logic QF_NRA) (declare-const t!1 Real)
                (define-fun sq ((a Real)) Real (let ((b (+ a t!1)) (c (* x 2))) (* b b c c)))
                (define-fun both ((a Real) (p Bool)) Real (ite p (sq (sq a)) (sq y)))
                (assert (! (and (= t!1 1) (= x 0.5)) :named t!2)) (check-sat) (get-model)
                """);
        RealTerm parsed = solver.parseReal("(both (both 1 true) (and))");
        assertEquals(458329.0, model(solver.parseBool("(= y 3)")).value(parsed).toDouble());
        assertEquals(List.of("t!2"), core(parsed.ne(458329)).names());
    }

    @Test
    void anExponentiallySharedTermHasShortEvidence() {
        RealTerm term = x;
        for (int i = 0; i < 300; i++) {
            term = term.plus(term);
        }
        Result result = solver.check(term.eq(1));
        assertVerified(result);
        assertTrue(result.evidence().script().length() < 20_000);
        assertEquals("(let ((t!1 (+ x 1.0))) (* t!1 t!1))", x.plus(1).pow(2).toString());
    }

    @Test
    void aSearchOverThousandsOfVariablesNeedsNoStackFromItsCaller() throws InterruptedException {
        for (int i = 0; i < 2000; i++) {
            solver.add(solver.real("v" + i).pow(2).gt(i));
        }
        Result[] result = new Result[1];
        Thread caller = new Thread(null, () -> result[0] = solver.check(), "small", 128 << 10);
        caller.start();
        caller.join();
        assertInstanceOf(Result.Sat.class, result[0]);
    }

    @Test
    void badInputIsRefusedAndAssertsNothing() {
        BoolTerm foreign = new Solver().bool("x");
        solver.add("n", BoolTerm.TRUE);
        assertRefused("x is already in use", () -> solver.bool("x"));
        assertRefused("x is already in use", () -> solver.add(foreign.and(BoolTerm.FALSE)));
        assertRefused("x is already in use", () -> solver.check(foreign));
        assertRefused("both as Real and as Bool", () -> solver.add(foreign.and(x.gt(x))));
        assertRefused("n is already in use", () -> solver.add("n", BoolTerm.FALSE));
        assertRefused("+ is already in use", () -> solver.real("+"));
        assertRefused("without |", () -> solver.real("a|b"));
        assertRefused("line 1 column 6: undeclared constant w", () -> solver.parseBool("(> x w)"));
        assertRefused("the end of the text", () -> solver.parseReal("x y"));
        assertRefused("push is no declaration", () -> solver.load("(push 1) (assert false)"));
        assertRefused("degree", () -> solver.add(x.pow(20_000).lt(0)));
        assertRefused("digits", () -> RealTerm.of(new BigDecimal("1e999999999")));
        assertRefused("zero", () -> RealTerm.of(1, 0));
        assertFalse(model().value(x.pow(2).lt(0)));
    }

    @Test
    void aRefusedScriptLeavesNothingBehind() {
        solver.add(x.gt(0));
        for (String refused : List.of("(assert (> (erf x) 0))", "(assert (> (^ x 20000) 0))", "(assert w)", "(a")) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> solver.load("(declare-const z Real) (declare-const n Int) (assert false)" + refused));
            assertEquals(List.of(x.gt(0)), solver.assertions());
            assertEquals(1, model().value(x).signum());
        }
        solver.load("(declare-const z Bool) (declare-const n Real)");
    }

    @Test
    void aLoadedScriptGoesWithItsScope() {
        solver.load("(assert (> x 0))");
        assertThrows(IllegalStateException.class, solver::pop);
        solver.push();
        solver.load("(declare-const z Real) (assert (> z x))");
        solver.add(y.gt(0));
        assertEquals("[(> x 0.0), (> z x), (> y 0.0)]", solver.assertions().toString());
        solver.pop();
        assertEquals(List.of(x.gt(0)), solver.assertions());
        assertRefused("undeclared constant z", () -> solver.parseReal("z"));
    }

    @Test
    void aCoreIsFoundByTermsBuiltAgain() {
        solver.load("(assert (< (* x x x) 0))");
        Core core = core(y.gt(0), x.gt(0));
        assertTrue(core.assumptions().contains(x.gt(0)));
        assertEquals(List.of(solver.parseBool("(< (* x x x) 0)")), core.assertions());
    }

    @Test
    void valuesCompareAndBecomeTerms() {
        solver.add(x.pow(3).minus(x.times(3)).eq(1));
        SortedSet<Value> roots = new TreeSet<>();
        while (solver.check().verified() instanceof Result.Sat sat) {
            Value root = sat.model().value(x);
            assertTrue(roots.add(root));
            assertEquals(RealTerm.of(root), solver.parseReal(root.toString()));
            assertEquals(new View.Numeral(root), RealTerm.of(root).view());
            roots.add(sat.model().value(RealTerm.of(root).plus(RealTerm.of(new BigDecimal("1e-40")))));
            roots.add(sat.model().value(RealTerm.of(-1, 3)));
            solver.add(x.ne(RealTerm.of(root)));
        }
        assertEquals(
                List.of(-153L, -153L, -35L, -35L, -33L, 188L, 188L),
                roots.stream().map(root -> Math.round(100 * root.toDouble())).toList());
    }

    @Test
    void aModelListsTheVariablesOfItsQuery() {
        solver.add(solver.bool("p").and(y.times(2).eq(-1)));
        Model model = model(solver.bool("q r").not(), x.eq(3));
        solver.add(solver.real("later").gt(0));
        assertEquals(List.of(y, x), List.copyOf(model.reals().keySet()));
        assertEquals(Map.of(solver.bool("p"), true, solver.bool("q r"), false), model.bools());
        assertEquals("{y = (- (/ 1.0 2.0)), x = 3.0, p = true, |q r| = false}", model.toString());
    }

    @Test
    void functionsHaveTheirUsualValues() {
        Model model = model(x.eq(-3), y.sqrt().eq(2), RealTerm.distinct(List.of(x, y, x.abs())));
        assertEquals(
                List.of(3.0, -3.0, 4.0, 1.0, 0.0, Math.sqrt(3)),
                Stream.of(
                                x.abs(),
                                x.min(y),
                                x.max(y),
                                y.min(1),
                                x.max(0),
                                x.abs().sqrt())
                        .map(term -> model.value(term).toDouble())
                        .toList());
        core(RealTerm.distinct(List.of(x, x.negate(), x.abs())));
        assertEquals(BoolTerm.TRUE, RealTerm.distinct(List.of(x)));
    }

    @Test
    void aResetSolverIsLikeANewOneWithTheSameSettings() {
        solver.setWorkLimit(1);
        Solver.Scope stale = solver.scope();
        solver.add("n", BoolTerm.FALSE);
        solver.reset();
        assertEquals(List.of(), solver.assertions());
        assertEquals(0, solver.statistics().get("checks"));
        solver.push();
        solver.add("n", solver.bool("x").and(y.pow(3).eq(2)));
        stale.close();
        assertEquals(1, solver.assertions().size());
        assertInstanceOf(Result.Unknown.class, solver.check());
    }

    @Test
    void aWorkLimitAndATimeoutHoldTogether() {
        solver.add(x.pow(4).plus(y.pow(4)).lt(1).and(x.times(y).gt(RealTerm.of(3, 4))));
        solver.setWorkLimit(1000);
        solver.setTimeout(Duration.ofHours(1));
        assertEquals(
                Result.Reason.TIMEOUT,
                assertInstanceOf(Result.Unknown.class, solver.check().verified())
                        .reason());
        solver.setWorkLimit(0);
        core();
        assertEquals(2, solver.statistics().get("checks"));
        assertTrue(solver.statistics().get("work") > 1000);
        assertRefused("negative", () -> solver.setWorkLimit(-1));
    }

    @Test
    void theClosureModeReachesTheSearch() {
        for (ClosureMode mode : ClosureMode.values()) {
            Solver closing = new Solver(1, mode);
            closing.add(x.pow(4).plus(y.pow(4)).plus(x.times(y)).lt(1));
            closing.add(x.pow(3).times(y).minus(y.pow(2).times(x)).gt(3));
            assertInstanceOf(Result.Unsat.class, closing.check().verified());
            assertEquals(mode != ClosureMode.NONE, closing.statistics().get("closed_cells") > 0, mode.name());
        }
    }

    @Test
    void solversInDifferentThreadsShareTermsAndGiveIdenticalEvidence() {
        BoolTerm shared = x.pow(4).plus(y.pow(4)).lt(1).and(x.times(y).gt(RealTerm.of(3, 4)));
        List<Evidence> all = IntStream.range(0, 8)
                .parallel()
                .mapToObj(unused -> new Solver().check(shared).evidence())
                .toList();
        assertEquals(
                List.of(solver.check(shared).evidence()),
                all.stream().distinct().toList());
    }
}
