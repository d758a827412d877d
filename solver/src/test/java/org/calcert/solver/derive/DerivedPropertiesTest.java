package org.calcert.solver.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.NoResultException;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;

/**
 * Results on random inputs verify, have only the symbols that they may, and are plain. {@code -Dderive.seeds=N} runs
 * more of them, from {@code -Dderive.first}.
 */
class DerivedPropertiesTest {
    private static final int FIRST = Integer.getInteger("derive.first", 0);
    private static final int SEEDS = Integer.getInteger("derive.seeds", 40);
    private static final long WORK = 30_000_000;

    /** One case. False if it was of no use. */
    private interface Trial {
        boolean run(RandomFormulas random, Solver solver, boolean linear);
    }

    private static void forAllSeeds(Trial trial) {
        int useful = 0;
        for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
            Solver solver = new Solver();
            solver.setWorkLimit(WORK);
            try {
                useful += trial.run(new RandomFormulas(seed, seed % 2 == 0), solver, seed % 2 == 0) ? 1 : 0;
            } catch (NoResultException hard) {
                assertEquals(Result.Reason.TIMEOUT, hard.reason(), "seed " + seed);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
        assertTrue(useful >= SEEDS * 3 / 4, "only " + useful + " cases had a result");
    }

    private static void assertPlain(BoolTerm result, Collection<Expression> allowed, boolean linear) {
        String text = result.toString();
        assertTrue(allowed.containsAll(result.variables()), text);
        assertFalse(
                Pattern.compile("exists|forall|ite|xor|\\^|root|sqrt")
                        .matcher(text)
                        .find(),
                text);
        assertFalse(
                linear
                        && Pattern.compile("\\(\\* (\\S+ )?[a-z] [a-z]|\\(\\* (\\S+ )?\\(")
                                .matcher(text)
                                .find(),
                text);
    }

    @Test
    void eliminationsAreEquivalentAndHaveNoRedundantCondition() {
        forAllSeeds((random, solver, linear) -> {
            BoolTerm inner = random.quantified("yq", random.formula("axyq", 2));
            BoolTerm formula = random.quantified(
                    "x",
                    linear
                            ? random.formula("abxp", 3).and(inner)
                            : random.formula("abxp", 2).or(inner));
            BoolTerm result = solver.eliminate(formula).verified();
            assertPlain(result, formula.variables(), linear);
            String text = result.toString();
            // A check declares the variables, for the parser.
            assertInstanceOf(Result.Unsat.class, solver.check(result, result.not()));
            Matcher atom = Pattern.compile("\\((?:[<>]=?|=) ").matcher(text);
            while (atom.find()) {
                for (String constant : List.of("true", "false")) {
                    BoolTerm changed = solver.parseBool(replaced(text, atom.start(), constant));
                    assertFalse(solver.check(result.xor(changed)) instanceof Result.Unsat, text);
                }
            }
            return true;
        });
    }

    /** The text with something else for the term that starts here. */
    private static String replaced(String text, int start, String replacement) {
        int end = start;
        for (int depth = 0; end == start || depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return text.substring(0, start) + replacement + text.substring(end);
    }

    @Test
    void interpolantsFormASequenceOverSharedSymbols() {
        forAllSeeds((random, solver, linear) -> {
            List<String> letters = List.of("abxp", "xypq", "yzq");
            List<BoolTerm> parts = new ArrayList<>(Collections.nCopies(3, BoolTerm.TRUE));
            // Each part stays satisfiable, so that the contradiction needs several.
            for (int round = 0; solver.check(parts) instanceof Result.Sat; round++) {
                BoolTerm more = parts.get(round % 3).and(random.conjunction(letters.get(round % 3), 1));
                if (solver.check(more) instanceof Result.Sat) {
                    parts.set(round % 3, more);
                }
            }
            List<BoolTerm> interpolants = solver.interpolate(parts).verified();
            assertEquals(2, interpolants.size());
            for (int cut = 1; cut < 3; cut++) {
                Set<Expression> shared =
                        new HashSet<>(BoolTerm.all(parts.subList(0, cut)).variables());
                shared.retainAll(BoolTerm.all(parts.subList(cut, 3)).variables());
                assertPlain(interpolants.get(cut - 1), shared, linear);
            }
            return true;
        });
    }

    @Test
    void projectionsHoldInTheModelAndCanBeCompleted() {
        forAllSeeds((random, solver, linear) -> {
            BoolTerm formula = random.conjunction("abxypq", linear ? 5 : 3);
            if (!(solver.check(formula) instanceof Result.Sat sat)) {
                return false;
            }
            List<Expression> kept = RandomFormulas.variables("abp");
            BoolTerm result = solver.project(formula, sat.model(), kept).verified();
            assertPlain(result, kept, linear);
            assertTrue(sat.model().value(result));
            return true;
        });
    }
}
