package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.calcert.solver.programs.cli.Runs.Run;

/** Damaged scripts get replies, never a crash, and the checker takes them to mean what the solver does. */
class FuzzTest {
    private static final String SCRIPT = """
            (set-logic QF_NRA) (set-option :produce-assertions true) (set-info :source |a ; b|)
            (define-sort R () Real) (define-sort Id (T) T) (declare-const x R) (declare-fun y () (Id Real))
            (declare-const p Bool) (define-fun f ((a Real) (q Bool)) Real (ite q (* a a) (- a))) (define-const c Real 1.5)
            (assert (! (let ((z (f x p)) (x y)) (< 0 z x 3.)) :named n)) (check-sat) (get-value (x (/ y 0) n))
            (push 1) (assert (=> n (xor p (distinct x (as y Real) c)))) (check-sat-assuming ((not p) (> x 0)))
            (get-unsat-core) (get-unsat-assumptions) (pop 1) (push) (declare-const i Int) (assert (> i #x0)) (check-sat)
            (pop) (assert (and (= (/ x y) 2) (or))) (check-sat) (get-proof) (reset-assertions) (echo "a""b")
            (declare-const x Bool) (assert x) (check-sat) (get-model) (get-assignment) (get-assertions)
            """;
    private static final List<String> TOKENS = Pattern.compile("[()]|\\|[^|]*\\||[^\\s()]+")
            .matcher(SCRIPT)
            .results()
            .map(MatchResult::group)
            .toList();
    private static final List<String> STRANGERS = List.of(
            "forall", "_", "-5", "1e3", "007", ":global-declarations", "reset", "exit", "false", "|let|", "sin");

    @Property(tries = 120, seed = "1")
    void damagedTokens(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tokens = new ArrayList<>(TOKENS);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            List<String> source = random.nextInt(4) == 0 ? STRANGERS : TOKENS;
            String other = source.get(random.nextInt(source.size()));
            switch (random.nextInt(3)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, other);
                default -> tokens.set(at, other);
            }
        }
        assertSurvives(String.join(" ", tokens).getBytes(UTF_8));
    }

    @Property(tries = 60, seed = "2")
    void damagedBytes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = SCRIPT.getBytes(UTF_8);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);
        }
        assertSurvives(bytes);
    }

    private static void assertSurvives(byte[] script) {
        Run run = Runs.run(script, "--verify", "--trace");
        String story = new String(script, UTF_8) + "\n" + run;
        assertFalse(run.err().contains("internal error"), story);
        assertTrue(run.code() != Exit.DEFECT.code(), story);
        List<String> lines = run.out().lines().toList();
        assertEquals(
                lines.stream().filter(line -> line.matches("sat|unsat")).toList(),
                lines.stream()
                        .filter(line -> line.startsWith("; verified "))
                        .map(line -> line.substring("; verified ".length()))
                        .toList(),
                story);
    }
}
