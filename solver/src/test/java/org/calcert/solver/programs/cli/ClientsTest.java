package org.calcert.solver.programs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.calcert.solver.programs.cli.Runs.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What tools send when they take Calcert for Z3 or cvc5. */
class ClientsTest {
    private static final String ROOT = "(declare-const x Real) (assert (= (* x x) 2)) (assert (> x 0)) (check-sat)";

    /** In these dialogues, worked out from each tool's source, a comment that starts with > is the expected reply. */
    @ParameterizedTest
    @ValueSource(strings = {"jkind", "kind2", "rosette"})
    void aDialogueGetsItsRepliesAndIsVerified(String client) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/clients", client + ".smt2"));
        String replies = script.lines()
                .filter(line -> line.startsWith(";> "))
                .map(line -> line.substring(3) + "\n")
                .collect(Collectors.joining());
        assertEquals(new Run(0, replies, ""), Runs.run(script, "-smt2", "-in"));
        assertEquals(0, Runs.run(script, "--verify").code());
    }

    /** These were recorded from the tools themselves. */
    @ParameterizedTest
    @ValueSource(strings = {"jkind-bmc", "kind2-bmc", "kind2-ic3ia", "rosette", "boogie"})
    void aRecordedDialogueGetsZ3sVerdictsAndIsVerified(String name) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/clients/recorded", name + ".smt2"));
        Run run = Runs.run(script, "--as-z3", "-smt2", "-in", "--verify");
        assertEquals(0, run.code(), run.out());
        String verdicts = run.out()
                .lines()
                .filter(line -> line.matches("sat|unsat|unknown"))
                .collect(Collectors.joining(" "));
        assertEquals(script.lines().toList().get(1), "; Z3 answers: " + verdicts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-nw -in -smt2",
                "-smt2 -in -T:600 -memory:4000 -v:0",
                "smt.random_seed=7 auto_config=false MODEL=true timeout=600000",
                "-L smt2 --nl-cov --no-nl-cov-var-elim --nl-ext none --seed=3 -i -q --produce-unsat-cores"
            })
    void tuningFlagsHaveNoEffect(String flags) {
        String script = ROOT + "(eval x)";
        assertEquals(Runs.run(script), Runs.run(script, (Object[]) flags.split(" ", -1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--verfy", "--certificat=c.json", "--no-reus", "--threds=2", "-verify", "threads=2"})
    void aMisspeltFlagOfOursIsAnError(String flag) {
        Run run = Runs.run(ROOT, flag);
        assertEquals(2, run.code());
        assertEquals("", run.out());
    }

    @Test
    void flagsThatWeHaveUnderAnotherNameTakeEffect() {
        assertEquals(Runs.run("", "--version"), Runs.run("", "-version"));
        assertEquals(
                "sat\n1.41?\n",
                Runs.run(ROOT + "(eval x)", "pp.decimal=true", "pp.decimal_precision=2")
                        .out());
        assertEquals("success\n", Runs.run("(push)", "--print-success").out());
        assertEquals(
                "7\n", Runs.run("(set-option :TIMEOUT 7) (get-option :timeout)").out());
    }

    @Test
    void asZ3TheRepliesHaveItsForms() {
        assertTrue(Runs.run("", "--as-z3", "-version").out().matches("Z3 version 4\\.13\\.0 - 64 bit .*Calcert .*\n"));
        String script = ROOT + """
                (get-model) (get-value (x (> x 0))) (echo "a b") (get-info :version)
                (declare-const p Bool) (assert (! (not p) :named n)) (check-sat-assuming (p)) (get-unsat-core)
                (set-option :smtlib2_compliant 1) (echo "a b")
                """;
        assertEquals(new Run(0, """
                sat
                (
                  (define-fun x () Real
                    (root-obj (+ (^ x 2) (- 2)) 2))
                )
                ((x (root-obj (+ (^ x 2) (- 2)) 2))
                 ((> x 0) true))
                a b
                (:version "4.13.0")
                unsat
                (n p)
                success
                "a b"
                """, ""), Runs.run(script, "--as-z3"));
    }

    @Test
    void weightedConstraintsAreReadAlikeBySolverAndChecker() {
        String constants = "(declare-const p Bool) (declare-const q Bool) (declare-const r Bool)";
        Run run = Runs.run(constants + """
                (assert ((_ pbeq 5 2 3 4) p q r)) (check-sat) (get-value (p q r))
                (check-sat-assuming (((_ pble 2 1 2) p q))) (check-sat-assuming (((_ pbge 3 1 2 9) p q r)))
                """, "--verify");
        assertEquals(0, run.code(), run.out());
        assertTrue(run.out().startsWith("sat\n((p true) (q true) (r false))\nunsat\nsat\n"), run.out());
        for (String faulty :
                List.of("(_ pble 1 1) p q", "(_ pble 1 1 1) p", "(_ pble 1) 1 p", "(_ pble 1 1) 2", "(_ pble) p")) {
            Run refused = Runs.run(constants + "(assert (" + faulty + ")) (check-sat)", "--verify", "--allow-skipped");
            assertEquals(1, refused.code(), faulty + refused);
        }
    }

    @Test
    void aFunctionsNameHasItsTableAsValue() {
        Run run = Runs.run("(declare-fun f (Int) Int) (assert (= (f 1) 7)) (check-sat) (get-value (f (f 1) |f|))");
        String table = "(lambda ((x!0 Int)) (ite (= x!0 1) 7 0))";
        assertEquals("sat\n((f " + table + ") ((f 1) 7) (|f| " + table + "))\n", run.out());
    }

    @Test
    void eachIndependentObjectiveHasItsModel() {
        Run run = Runs.run("""
                (set-option :opt.priority box) (declare-const n Int) (assert (< 0 n 5)) (minimize n) (maximize n) (check-sat)
                (get-value (n) :model_index 0) (get-value (n) :model_index 1) (get-value (n) :model_index 2)
                """);
        assertTrue(run.out().startsWith("sat\n((n 1))\n((n 4))\n(error"), run.out());
    }

    @Test
    void tuningOptionsAreAcceptedAndOthersAreNot() {
        Run run = Runs.run("""
                (set-option :print-success true) (set-option :rlimit 1) (set-option :smt.qi.cost "(+ a b)")
                (set-option :pp.max_depth 9) (set-option :nl-cov true) (set-option :global-decls true) (check-sat)
                """);
        assertEquals("success\n".repeat(5) + "unsupported\nsat\n", run.out());
    }

    @Test
    void onlyAClientOfZ3ThatTurnsDecimalsOffGetsItsFormOfARoot() {
        String asked = "(set-option :pp.decimal false)" + ROOT + "(eval x)";
        String tuned = "(set-option :smtlib2_compliant true)";
        assertEquals(
                "sat\n(root-obj (+ (^ x 2) (- 2)) 2)\n", Runs.run(tuned + asked).out());
        Run usual = Runs.run(ROOT + "(eval x)");
        assertEquals(usual, Runs.run(asked));
        assertEquals(usual, Runs.run(tuned + ROOT + "(eval x)"));
        assertEquals(usual, Runs.run(tuned + asked, "--values=root-of-with-interval"));
    }
}
