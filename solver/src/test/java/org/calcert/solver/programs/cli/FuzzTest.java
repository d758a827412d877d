package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.programs.cli.Runs.Run;
import org.calcert.solver.search.engine.EngineOptions;

/** Damaged scripts get replies, never a crash, and the checker takes them to mean what the solver does. */
class FuzzTest {
    private static final String DIALOGUE = """
            (set-logic QF_NRA) (set-option :produce-assertions true) (set-info :source |a ; b|)
            (define-sort R () Real) (define-sort Id (T) T) (declare-const x R) (declare-fun y () (Id Real))
            (declare-const p Bool) (define-fun f ((a Real) (q Bool)) Real (ite q (* a a) (- a))) (define-const c Real 1.5)
            (assert (! (let ((z (f x p)) (x y)) (< 0 z x 3.)) :named n)) (check-sat) (get-value (x (/ y 0) n))
            (push 1) (assert (=> n (xor p (distinct x (as y Real) c)))) (check-sat-assuming ((not p) (> x 0)))
            (get-unsat-core) (get-unsat-assumptions) (pop 1) (push) (declare-const i Int) (assert (> i #x0)) (check-sat)
            (pop) (assert (and (= (/ x y) 2) (or))) (check-sat) (get-proof) (reset-assertions) (echo "a""b")
            (declare-const x Bool) (assert x) (check-sat) (get-model) (get-assignment) (get-assertions)
            """;

    /** One command a line, none of which only asks or gets an error. */
    private static final List<String> COMMANDS = """
            (define-sort R () Real)
            (declare-const x R)
            (declare-fun y () Real)
            (declare-const p Bool)
            (declare-fun g (Int) Int)
            (define-fun k () Int (ite p (div 9 2) (mod -7 2)))
            (define-fun f ((a Real) (q Bool)) Real (if q (^ a 2) (abs a)))
            (assert (! (let ((z (f x p))) (implies (< -0.5 z 1E1) (> (max x y) (to_real k)))) :named n))
            (check-sat)
            (push 1)
            (assert (iff ((_ at-most 1) p n and) (= (sqrt y) (root-obj (- (* x x) 2) 2))))
            (check-sat n (< (pow y -1) (root-of-with-interval (coeffs -3 0 1) 1 2)))
            (pop 1)
            (assert (forall ((a Real) (b Bool)) (or b (exists ((c Real)) (< (min a x) c)))))
            (check-sat-assuming ((not p) (= (/ x 0) (as y Real))))
            (assert (< (* x x) 0))
            (check-sat-using smt)
            """.lines().toList();

    private static final Pattern TOKEN = Pattern.compile("[()]|\\|[^|]*\\||[^\\s()]+");
    private static final Pattern LINE = Pattern.compile("line (\\d+)");
    private static final List<String> STRANGERS = tokens(
            "forall _ -5 1e3 007 0 0.5 :global-declarations reset exit false |let| |x| sin Int #x0 \"s\" undeclared");

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String damaged(String text, List<String> others, int edits, Random random) {
        List<String> tokens = new ArrayList<>(tokens(text));
        for (int i = 0; i < edits && !tokens.isEmpty(); i++) {
            int at = random.nextInt(tokens.size());
            List<String> source = random.nextInt(4) == 0 ? STRANGERS : others;
            String other = source.get(random.nextInt(source.size()));
            switch (random.nextInt(3)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, other);
                default -> tokens.set(at, other);
            }
        }
        return String.join(" ", tokens);
    }

    @Property(tries = 120, seed = "1")
    void damagedTokens(@ForAll long seed) {
        Random random = new Random(seed);
        assertSurvives(damaged(DIALOGUE, tokens(DIALOGUE), 1 + random.nextInt(4), random)
                .getBytes(UTF_8));
    }

    @Property(tries = 60, seed = "2")
    void damagedBytes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = DIALOGUE.getBytes(UTF_8);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);
        }
        assertSurvives(bytes);
    }

    /** Every answer is verified, up to the place where the text becomes ambiguous. */
    private static void assertSurvives(byte[] script) {
        Run run = Runs.run(script, "--verify", "--allow-skipped", "--trace");
        String story = new String(script, UTF_8) + "\n" + run;
        assertFalse(run.err().contains("internal error"), story);
        assertNotEquals(Exit.DEFECT.code(), run.code(), story);
        List<String> answers =
                run.out().lines().filter(line -> line.matches("sat|unsat")).toList();
        List<String> verified = run.out()
                .lines()
                .filter(line -> line.startsWith("; verified "))
                .map(line -> line.substring("; verified ".length()))
                .toList();
        boolean ambiguous = run.out().contains(" is ambiguous: ");
        assertEquals(ambiguous ? answers.subList(0, verified.size()) : answers, verified, story);
    }

    @Property(tries = 300, seed = "3")
    void bothReadersSkipTheSameCommands(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> commands = new ArrayList<>(COMMANDS);
        List<String> others = tokens(String.join(" ", COMMANDS));
        for (int edits = 1 + random.nextInt(2); edits > 0; ) {
            int at = random.nextInt(commands.size());
            String command = damaged(commands.get(at), others, 1 + random.nextInt(2), random);
            if (isOneList(command)) {
                commands.set(at, command);
                edits--;
            }
        }
        String script = String.join("\n", commands);
        CertifiedRun run = CertifiedRun.of(script, EngineOptions.DEFAULT);
        Result lenient = Checker.checkAllowingSkipped(script, run.certificate(), null);
        Result strict = run.check();
        String story = script + "\n" + run.replies() + "\n" + lenient + "\n" + strict;
        assertNotEquals(Status.REJECTED, lenient.status(), story);
        assertNotEquals(Status.REJECTED, strict.status(), story);
        List<String> errors = run.replies().stream()
                .filter(reply -> reply.startsWith("(error"))
                .toList();
        assertEquals(lines(errors), lines(lenient.notes()), story);
        if (!lenient.message().contains(" is ambiguous: ")) {
            assertEquals(
                    run.replies().stream()
                            .filter(reply -> reply.matches("sat|unsat|unknown"))
                            .map(reply -> reply.equals("unknown") ? "unanswered" : "verified " + reply)
                            .toList(),
                    lenient.verdicts().stream().map(Verdict::toString).toList(),
                    story);
        }
        // Line 8 is the one assertion that stays active for every query.
        if (lines(errors).contains("8") && tokens(commands.get(7)).get(1).equals("assert")) {
            assertTrue(
                    strict.verdicts().stream().noneMatch(verdict -> verdict.outcome() == Verdict.Outcome.SAT), story);
        }
    }

    private static boolean isOneList(String command) {
        List<String> tokens = tokens(command);
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += tokens.get(i).equals("(") ? 1 : tokens.get(i).equals(")") ? -1 : 0;
            if ((depth <= 0) != (i == tokens.size() - 1)) {
                return false;
            }
        }
        return depth == 0 && !tokens.isEmpty();
    }

    private static List<String> lines(List<String> messages) {
        return messages.stream()
                .map(message -> LINE.matcher(message)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))
                .toList();
    }
}
