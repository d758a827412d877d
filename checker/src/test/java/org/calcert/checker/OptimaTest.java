package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.calcert.checker.Proof.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.Model;
import org.calcert.certificate.Optimum;
import org.calcert.certificate.Query;
import org.calcert.certificate.Sort;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objectives, and the evidence for their optima. */
class OptimaTest {
    private static final String ABOVE_ONE = "(assert (>= x 1))";

    private final Proof proof = new Proof().declare(Sort.INT, "n");

    private Model model(String values) {
        return new Model(of(), List.of(proof.values(values)));
    }

    /** Refutes constraints, each of which is an input, whose sum is a constant that is not positive. */
    private int refute(String constraints, String slack) {
        int[] literals = proof.atoms(constraints);
        List<Step.Summand> summands = new ArrayList<>();
        IntStream.of(literals).forEach(literal -> summands.add(new Step.Summand(q("1"), 0, of(literal))));
        if (!slack.equals("0")) {
            summands.add(new Step.Summand(q(slack), 0, of()));
        }
        int[] clause = IntStream.of(literals).map(literal -> -literal).toArray();
        int lemma = proof.step(id -> new Step.Combination(id, clause, summands, List.of()));
        return proof.resolve(
                of(),
                IntStream.concat(IntStream.of(literals).map(proof::input), IntStream.of(lemma))
                        .toArray());
    }

    /** The least value of a variable that is at least 1. */
    private Optimum leastIsOne(String variable, Model model) {
        return new Optimum.Attained(proof.poly("1"), model, refute(variable + " - 1 >= | " + variable + " - 1 <", "0"));
    }

    /** Moves are written like {@code x:1/2:-1}, which adds 1/2 times 1/t to x. */
    private Optimum.Path path(String values, String moves) {
        return new Optimum.Path(
                model(values),
                Stream.of(moves.split(" ", -1))
                        .map(move -> move.split(":", -1))
                        .map(move -> new Optimum.Move(proof.real(move[0]), q(move[1]), Integer.parseInt(move[2])))
                        .toList());
    }

    private Result check(String commands, String values, Optimum... optima) {
        proof.answer(new Query.Sat(model(values), List.of(optima)));
        return Checker.check(script(commands), proof.third());
    }

    private static String script(String commands) {
        return DECLARE + "(declare-const n Int)" + commands + (commands.contains("(check-sat-") ? "" : "(check-sat)");
    }

    private static void says(String line, Result result) {
        assertEquals(line, result.verdicts().get(0).toString(), result.message());
        assertEquals(line.startsWith("verified") ? Status.VERIFIED : Status.INCOMPLETE, result.status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (minimize x); 1; ;
            (minimize (! x :named a) :id b)(get-objectives); 1; ;
            (push)(maximize y)(pop)(minimize x); 1; ;
            (minimize x); 2; model; does not reach the value
            (minimize (- x 1)); 1; input; may not assume
            (maximize x); 1; input; may not assume
            (push)(minimize x)(pop); 1; optimum; more optima than objectives
            (minimize x)(reset-assertions); 1; optimum; more optima than objectives
            (push)(minimize x)(pop)(minimize (* 2 x)); 1; model; does not reach the value
            """)
    void anAttainedMinimum(String commands, String x, String rule, String fault) {
        Result result = check(ABOVE_ONE + commands, "x=" + x, leastIsOne("x", null));
        verifiedUnless(rule, fault, result);
        assertEquals(
                fault == null ? "minimum of line 1: 1" : "",
                result.verdicts().get(0).optima());
    }

    @Test
    void aMaximumUnderAnAssumption() {
        Optimum most = new Optimum.Attained(proof.poly("-3/2"), model("x=3/2"), refute("x - 3/2 >= | x - 3/2 <", "0"));
        says(
                "verified sat; maximum of line 2: -3/2",
                check("\n(maximize (- x))(check-sat-assuming ((>= x 1.5)))", "x=7", most));
    }

    @Test
    void itsModelIsASolution() {
        Optimum least = leastIsOne("x", model("x=0"));
        rejected(
                "model",
                "objective 1: the assertion on line 1 is false",
                check(ABOVE_ONE + "(minimize x)", "x=1", least));
    }

    @Test
    void itsRefutationIsEmpty() {
        Optimum least = new Optimum.Attained(proof.poly("1"), null, proof.input(proof.atom("x - 1 >=")));
        rejected("optimum", "not empty", check(ABOVE_ONE + "(minimize x)", "x=1", least));
    }

    @Test
    void aMinimumIsNotProvedByRefutingTheValueItself() {
        Optimum least = new Optimum.Attained(proof.poly("1"), null, refute("x - 2 >= | x - 1 <=", "1"));
        rejected("input", "may not assume", check(ABOVE_ONE + "(minimize x)", "x=1", least));
    }

    @Test
    void theObjectivesVariablesFit() {
        int abs = proof.choice(proof.atom("x >="), "x", "-x");
        Optimum least = new Optimum.Between(proof.poly("0"), null, 0, 0);
        rejected("model", "selected branch", check(ABOVE_ONE + "(minimize (abs x))", "x=1 #" + abs + "=0", least));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "2*a", "a + 1"})
    void aValueIsANumber(String value) {
        proof.call("a", proof.algebraic(2, -2, 0, 1));
        rejected(
                "optimum",
                "no number",
                check("(minimize x)", "x=1", new Optimum.Between(proof.poly(value), null, 0, 0)));
    }

    @Test
    void anIrrationalValueIsWrittenWithItsPolynomial() {
        int root = proof.call("a", proof.algebraic(1, 1, -4, 0, 2));
        Model model = new Model(
                of(), List.of(proof.value("x", "-2"), new Model.Indexed(root, proof.poly("2*a^3 - 4*a + 1"), 1)));
        says(
                "unanswered; infimum of line 1: at most -1.525687... (root 1 of 2*x^3 - 4*x + 1)",
                check("(minimize x)", "x=0", new Optimum.Between(proof.poly("a"), model, 0, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/2 | 0 | x < | 1 | 0 | unanswered; infimum of line 1: between 0 and 3/2
            3/2 | 0 | x <= | 1 | 1.5 | verified sat; infimum of line 1: between 0 and 3/2
            3/2 | 0 | x <= | 1 | 14e-1 | unanswered; infimum of line 1: between 0 and 3/2
            3/2 | 0 | x <= | 1 | -2 | unanswered; infimum of line 1: between 0 and 3/2
            | 1 | x - 1 < | 0 | 9 | unanswered; infimum of line 1: at least 1
            2 | | | | 9 | unanswered; infimum of line 1: at most 2
            | | | | 9 | unanswered; line 1 is open
            """)
    void bounds(String value, String bound, String refuted, String slack, String tolerance, String line) {
        Optimum between = new Optimum.Between(
                value == null ? 0 : proof.poly(value),
                null,
                bound == null ? 0 : proof.poly(bound),
                bound == null ? 0 : refute("x - 1 >= | " + refuted, slack));
        says(
                line,
                check("(set-option :opt.tolerance " + tolerance + ")" + ABOVE_ONE + "(minimize x)", "x=3/2", between));
    }

    @ParameterizedTest
    @CsvSource({"-1,", "-2, may not assume"})
    void boundsOfAMaximum(String bound, String fault) {
        Optimum between =
                new Optimum.Between(proof.poly("-3"), null, proof.poly(bound), refute("x - 1 >= | x - 1 <", "0"));
        Result result = check(ABOVE_ONE + "(maximize (- x))", "x=3", between);
        if (fault == null) {
            says("unanswered; supremum of line 1: between -3 and -1", result);
        } else {
            rejected("input", fault, result);
        }
    }

    /** With x + y at least 3 and x at least 1, y is at least 2 only where x is least. */
    @ParameterizedTest
    @CsvSource({
        "lex, x=1 y=2, ,",
        "box, x=1 y=2, input, objective 2",
        "lex, x=2 y=2, model, an earlier objective's value"
    })
    void laterObjectivesKeepEarlierOptimaOnlyInLexicographicOrder(
            String priority, String values, String rule, String fault) {
        Optimum second =
                new Optimum.Attained(proof.poly("2"), model(values), refute("x + y - 3 >= | x - 1 <= | y - 2 <", "0"));
        Result result = check(
                "(set-option :opt.priority " + priority + ")" + ABOVE_ONE
                        + "(assert (>= (+ x y) 3))(minimize x)\n(minimize y)",
                "x=1 y=9",
                leastIsOne("x", null),
                second);
        verifiedUnless(rule, fault, result);
        assertEquals(
                fault == null ? "minimum of line 1: 1; then minimum of line 2: 2" : "",
                result.verdicts().get(0).optima());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lex | 1 | verified sat; line 1 is unbounded above; then line 2 is undefined; then line 3 is undefined
            box | 1 | unanswered; line 1 is unbounded above; line 2 is open; line 3 is open
            box | 2 | unanswered; line 1 is unbounded above; minimum of line 2: 1; line 3 is open
            lex | 2 | rejected
            """)
    void afterAnOptimumThatIsNotAttained(String priority, int count, String line) {
        Optimum[] optima = {new Optimum.Unbounded(path("x=1", "x:1:1")), leastIsOne("x", null)};
        Result result = check(
                "(set-option :opt.priority " + priority + ")" + ABOVE_ONE + "(maximize x)\n(minimize x)\n(minimize y)",
                "x=1",
                Arrays.copyOf(optima, count));
        assertEquals(line, result.verdicts().get(0).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert-soft p :weight 2)(assert-soft q); 3;
            (assert-soft p :id g :dweight (- 0.5))(assert-soft q :id |g|); 1/2;
            (assert-soft p :weight 2)(push)(assert-soft q)(pop); 2;
            (assert-soft p :weight 2)(assert-soft q); 2; does not reach
            (assert-soft p :weight 2 :id g)(minimize x)(assert-soft q :id g); 2; does not reach
            (assert-soft p :weight 2 :id g)(assert-soft q); 2;
            """)
    void aGroupCostsTheWeightOfItsFalseMembers(String commands, String cost, String fault) {
        String values =
                "#" + proof.choice(proof.bool("p"), "0", "1") + "=1 #" + proof.choice(proof.bool("q"), "0", "1") + "=1";
        Result result = check(commands, values, new Optimum.Between(proof.poly(cost), null, 0, 0));
        if (fault == null) {
            assertTrue(
                    result.verdicts().get(0).optima().startsWith("infimum of line 1: at most " + cost),
                    result.message());
        } else {
            rejected("model", fault, result);
        }
    }

    @Test
    void aSoftConstraintIsNoAssertion() {
        proof.unsat(refute("x > | x <", "0"));
        rejected("input", "not an active", proof.check(script("(assert (> x 0))(assert-soft (< x 0))")));
    }

    @Test
    void aLaterUnsatMayNotRestOnABound() {
        Optimum.Attained least = (Optimum.Attained) leastIsOne("x", null);
        proof.answer(new Query.Sat(model("x=1"), List.of(least))).unsat(least.refutation());
        assertEquals(
                2,
                rejected("input", "not an active", proof.check(script(ABOVE_ONE + "(minimize x)(check-sat)")))
                        .query());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x >; x <=; 0; 0; x=0; x:1:-1; ;
            x >; x <=; 0; 0; x=0; x:1:-2 x:1:1 x:-1:1; ;
            x >; x <=; 0; 0; x=0; x:-1:-1; model; is false
            x >; x <=; 0; 0; x=0; x:1:-1 x:1:1; optimum; does not tend
            x - 1 >=; x <=; 1; 0; x=1; x:1:-1; optimum; does not tend
            x - 1 >=; x - 1 <; 0; 1; x=1; x:1:-1; input; may not assume
            n >; n <=; 0; 0; n=0; n:1:-1; model; outside its sort
            x >; x <=; 0; 0; x=0; x:1:-1 y:1:1; optimum; has no value
            x >; x <=; 0; 0; x=1; x:1:0; optimum; the power 0
            """)
    void anInfimumAlongAPath(
            String asserted,
            String refuted,
            String slack,
            String value,
            String values,
            String moves,
            String rule,
            String fault) {
        String variable = asserted.substring(0, 1);
        Optimum infimum = new Optimum.Approached(
                proof.poly(value), refute(asserted + " | " + refuted, slack), path(values, moves));
        Result result = check(
                (asserted.endsWith(">") ? "(assert (> V 0))" : ABOVE_ONE)
                        .concat("(minimize V)")
                        .replace("V", variable),
                variable + "=5",
                infimum);
        verifiedUnless(rule, fault, result);
        assertEquals(
                fault == null ? "infimum of line 1: 0, not attained" : "",
                result.verdicts().get(0).optima());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (= y (* x x)))(maximize y); ; x=0 y=0; x:1:1 y:1:2; ;
            (assert (= y (* x x)))(minimize y); ; x=0 y=0; x:1:1 y:1:2; optimum; does not pass
            (assert (= y (* x x)))(maximize y); ; x=0 y=0; x:1:1 y:1:1; model; is false
            (assert (< x 1000000))(maximize x); ; x=0; x:1/1000000:1; model; is false
            (maximize x); ; x=1; x:1:-1; optimum; does not pass
            (maximize (* x y)); ; x=0 y=0; x:1:-1 y:1:1; optimum; does not pass
            (maximize (/ 1 x)); v=quotient(1,x); x=0 v=0; x:1:-1 v:1:1; ;
            (maximize (/ 1 x)); v=quotient(1,x); x=1 v=1; v:1:1; model; wrong value
            (maximize (- (/ 1 x) (/ 1 y))); v=quotient(1,x) w=quotient(1,y); x=0 y=0 v=0 w=0; v:1:1; model; two values
            (maximize (sin x)); v=sin(x); x=0 v=0; v:1:1; model; no exact value
            (minimize n); ; n=0; n:-1:1; ;
            (minimize n); ; n=0; n:-1/2:1; model; outside its sort
            (maximize (to_int x)); v=floor(x); x=1/2 v=0; x:1:1 v:1:1; ;
            (maximize (mod n 3)); v=mod(n,3); n=0 v=0; n:3:1 v:3:1; model; wrong value
            (maximize (+ n (mod n 3))); v=mod(n,3); n=1 v=1; n:3:1; ;
            (maximize (+ n (mod n 3))); v=mod(n,3); n=1 v=1; n:2:1; model; wrong value
            (maximize (mod (- 1) n)); v=mod(-1,n); n=0 v=-1; n:1:1 v:1:1; ;
            (maximize (mod (- 1) n)); v=mod(-1,n); n=0 v=0; n:2:1 v:1:1; model; wrong value
            """)
    void noBoundAlongAPath(String commands, String variables, String values, String moves, String rule, String fault) {
        proof.let(variables == null ? "" : variables);
        verifiedUnless(rule, fault, check(commands, "x=0 y=0", new Optimum.Unbounded(path(values, moves))));
    }

    /** The frozen sample's last query has a limit over the constants 9, 1 and 27. Each row changes it or its script. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [9,1,27]; [9,1]; input; may not assume
            [9,1,27]; [9,1,27,9]; optimum; twice
            [9,1,27]; [9,1,-27]; reference; not an earlier
            [9,1,27]; [9,1,33]; optimum; no constant
            [9,1,27]; []; optimum; no constant
            "refutation":92; "refutation":63; input; may not assume
            ((not p) (not p)); ((not p)); input; may not assume
            (assert (or p; (assert (< x 0.5))(assert (or p; input; may not assume
            """)
    void aLimit(String old, String changed, String rule, String fault) {
        String script = Expect.resource("version-3/optima.smt2");
        String json = Expect.resource("version-3/optima.smt2.json");
        assertTrue((script + json).contains(old));
        assertEquals(
                3,
                rejected(rule, fault, Checker.check(script.replace(old, changed), json.replace(old, changed)))
                        .query());
    }

    /** Refutes that a bound on a variable holds for all its values, by the instance t - 1 for the threshold t. */
    @ParameterizedTest
    @CsvSource({"x,", "n, may not assume"})
    void aLimitBindsEachConstantWithItsSort(String constant, String fault) {
        int body = proof.and(proof.atom("Y - T <"));
        int better = proof.exists("Y", body);
        int bounded = proof.exists("T", -better);
        int below = proof.and(proof.atom("-1 <"));
        int instance = proof.instance(proof.defining(better, better, -body), of(better, -below), "Y", "T - 1");
        int always = proof.resolve(of(better), proof.defining(below, below, -proof.truth()), instance);
        int refutation = proof.resolve(of(), proof.input(bounded), proof.generalize(bounded, always, -bounded));
        Optimum unbounded = new Optimum.Unbounded(new Optimum.Limit(of(proof.real(constant)), refutation));
        verifiedUnless("input", fault, check("(minimize " + constant + ")", "x=0", unbounded));
    }

    @Test
    void aTranscendentalObjectiveIsBoundedByItsRange() {
        Inexact inexact = new Inexact(53, List.of(), of(), List.of(), List.of(), List.of());
        Model model = new Model(of(), List.of(proof.value("x", "1")), List.of(), false, of(), inexact);
        says(
                "unanswered; infimum of line 1: at most 11/4",
                check("(minimize (exp x))", "x=0", new Optimum.Between(proof.poly("11/4"), model, 0, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (minimize p); expected a Real term
            (assert-soft p :weight x); not constant
            (assert-soft p :weight 1 :dweight 1); repeated
            (minimize x :id a :id b); repeated
            (minimize x :id); expected a symbol
            (minimize x y); expected an attribute
            (maximize x :weight 1); outside the logic
            (minimize x)(minimize y)(set-option :opt.priority pareto); neither lex nor box
            (minimize x)(minimize y)(set-option :OPT.priority box); neither lex nor box
            (minimize x); says nothing of the objective on line 1
            """)
    void whatKeepsAPlainSatFromBeingVerified(String commands, String why) {
        says("unanswered", ends(Status.INCOMPLETE, why, check(commands, "x=0")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(set-option :opt.priority pareto)",
                "(push)(minimize p)(pop)",
                "(set-option :opt.tolerance small)"
            })
    void whatDoesNotBlockOneObjective(String commands) {
        verified(check(commands + ABOVE_ONE + "(minimize x)", "x=1", leastIsOne("x", null)));
    }

    @Test
    void aResetRestoresTheOptions() {
        Optimum between =
                new Optimum.Between(proof.poly("2"), null, proof.poly("1"), refute("x - 1 >= | x - 1 <", "0"));
        String commands = "(set-option :opt.tolerance 1)(reset)" + DECLARE + ABOVE_ONE + "(minimize x)";
        says("unanswered; infimum of line 1: between 1 and 2", check(commands, "x=2", between));
    }

    @Test
    void anEarlierVersionsWriterSkippedTheObjectives() {
        String json = new Proof().sat(of()).json();
        ends(Status.INCOMPLETE, "says nothing", Checker.check(script("(minimize x)"), json));
        Result lenient = verified(Checker.checkAllowingSkipped(script("(minimize x)"), json, null));
        assertEquals(List.of("query 1: skipped: version 1 of the format has no objectives"), lenient.notes());
    }

    /** The value is just below e, too close for the enclosure to tell. */
    @Test
    void aValueThatMayBeReachedIsNotReached() {
        Inexact inexact = new Inexact(53, List.of(), of(), List.of(), List.of(), List.of());
        Model model = new Model(of(), List.of(proof.value("x", "1")), List.of(), false, of(), inexact);
        Optimum close = new Optimum.Between(proof.poly("2718281828459045235360287/1" + "0".repeat(24)), model, 0, 0);
        rejected("model", "does not reach the value", check("(minimize (exp x))", "x=0", close));
    }

    @Test
    void anIrrationalValueIsComparedWithItsBound() {
        int root = proof.call("a", proof.algebraic(2, -2, 0, 1));
        Model model =
                new Model(of(), List.of(proof.value("x", "1"), new Model.Indexed(root, proof.poly("a^2 - 2"), 2)));
        Optimum gap = new Optimum.Between(proof.poly("a"), model, proof.poly("1"), refute("x - 1 >= | x - 1 <", "0"));
        says(
                "unanswered; infimum of line 1: between 1 and 1.414213... (root 2 of x^2 - 2)",
                check(ABOVE_ONE + "(minimize x)", "x=1", gap));
    }

    @Test
    void version3OwesItsOptimaEvenInADialogue() {
        Result result = Checker.checkAllowingSkipped(
                script("(minimize x)"), proof.sat(of()).third(), null);
        Expect.ends(Status.INCOMPLETE, "says nothing of the objective", result);
    }

    @Test
    void anAttainedOptimumDoesNotSettleTheNext() {
        Expect.ends(
                Status.INCOMPLETE,
                "not settled",
                check(ABOVE_ONE + "(minimize x)(minimize y)", "x=1 y=0", leastIsOne("x", null)));
    }

    @Test
    void anEarlierValueThatMayBeKeptIsNotKept() {
        Inexact inexact = new Inexact(53, List.of(), of(), List.of(), List.of(), List.of());
        Model low = new Model(of(), List.of(proof.values("x=0 y=0")), List.of(), false, of(), inexact);
        Model close = new Model(of(), List.of(proof.values("x=1 y=0")), List.of(), false, of(), inexact);
        Optimum first = new Optimum.Between(proof.poly("2718281828459045235360287/1" + "0".repeat(24)), low, 0, 0);
        Optimum second = new Optimum.Between(proof.poly("0"), close, 0, 0);
        rejected("model", "earlier objective's value", check("(minimize (exp x))(minimize y)", "x=0", first, second));
    }

    @Test
    void anElementDoesNotMove() {
        proof.declare(proof.sort("U"), "u");
        rejected(
                "optimum",
                "not Real or Int",
                check("(minimize x)", "x=0", new Optimum.Unbounded(path("x=0 u=0", "x:-1:1 u:1:1"))));
    }

    @Test
    void aPathIsExact() {
        Inexact inexact = new Inexact(53, List.of(), of(), List.of(), List.of(), List.of());
        Model model = new Model(of(), List.of(proof.values("x=0")), List.of(), false, of(), inexact);
        Optimum.Path path = new Optimum.Path(model, path("x=0", "x:-1:1").moves());
        rejected("optimum", "is inexact", check("(minimize x)", "x=0", new Optimum.Unbounded(path)));
    }
}
