package org.calcert.solver.search.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.Solver;
import org.calcert.solver.fuzz.Cases;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.IntegerScripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "casts",
                "counter-and-rotation",
                "euclid",
                "one-name-two-sorts",
                "quantified",
                "squares",
                "thin-strip"
            })
    void aCaseIsSolvedAndVerified(String name) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/integers", name + ".smt2"));
        assertEquals(
                Cases.statuses(script),
                CertifiedRun.of(script, EngineOptions.DEFAULT).verified());
    }

    @Test
    void randomScriptsAreVerified() {
        int unknown = 0;
        for (long seed = 0; seed < 150; seed++) {
            String script = IntegerScripts.of(seed);
            CertifiedRun run = CertifiedRun.of(script, EngineOptions.DEFAULT, true, 2_000_000_000L);
            if (run.replies().contains("unknown")) {
                unknown++;
            } else {
                assertEquals(3, run.verified().size(), script);
            }
        }
        assertTrue(unknown <= 8, unknown + " scripts are unanswered");
    }

    /** The points of a small box are few enough to try them all. */
    @Test
    void denseSystemsAgreeWithEnumeration() {
        Random random = new Random(1);
        Set<String> rules = new HashSet<>();
        for (int trial = 0; trial < 60; trial++) {
            int[][] rows = new int[5][];
            StringBuilder script = new StringBuilder();
            for (int i = 0; i < 4; i++) {
                script.append("(declare-const x" + i + " Int)(assert (<= 0 x" + i + " 7))");
            }
            for (int r = 0; r < rows.length; r++) {
                int[] row = random.ints(5, -40, 41).toArray();
                row[4] = (row[0] + row[1] + row[2] + row[3]) * 7 / 2;
                rows[r] = row;
                script.append("(assert (<= (- 25) (+ (* %d x0) (* %d x1) (* %d x2) (* %d x3) %d) 25))"
                        .formatted(row[0], row[1], row[2], row[3], -row[4]));
            }
            boolean solvable = IntStream.range(0, 8 * 8 * 8 * 8)
                    .anyMatch(p -> Arrays.stream(rows)
                            .allMatch(row -> Math.abs(row[0] * (p & 7)
                                            + row[1] * (p >> 3 & 7)
                                            + row[2] * (p >> 6 & 7)
                                            + row[3] * (p >> 9)
                                            - row[4])
                                    <= 25));
            CertifiedRun run = CertifiedRun.of(script + "(check-sat)", EngineOptions.DEFAULT);
            assertEquals(List.of(solvable ? "sat" : "unsat"), run.verified());
            Stream.of("branch", "rounded").filter(run.certificate()::contains).forEach(rules::add);
        }
        assertEquals(Set.of("branch", "rounded"), rules);
    }

    /** The quotients are unbounded, and only their difference is not. */
    @Test
    void remaindersOfEqualNumbersAreEqual() {
        String script =
                "(declare-const a Int)(declare-const b Int)(assert (= a b))(assert (<= (mod a 4294967296) 2))(assert (> (mod b 4294967296) 2))(check-sat)";
        assertEquals(
                List.of("unsat"), CertifiedRun.of(script, EngineOptions.DEFAULT).verified());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(distinct (div (* a b) b) a)",
                "(distinct (mod (* a b) b) 0)",
                "(distinct (mod (+ (* c b) a) b) (mod a b))",
                "(and (<= 0 c) (< c b) (distinct (div (+ (* a b) c) b) a))"
            })
    void productsThatShareAFactorAreCompared(String denial) {
        String script = "(declare-const a Int)(declare-const b Int)(declare-const c Int)(assert (> b 0))(assert "
                + denial + ")(check-sat)";
        assertEquals(
                List.of("unsat"), CertifiedRun.of(script, EngineOptions.DEFAULT).verified());
    }

    @Test
    void aRefutationOverTheRealsNeedsNoIntegerRule() {
        CertifiedRun run = CertifiedRun.of(
                "(declare-const a Int)(declare-const b Int)(assert (< a b a))(check-sat)", EngineOptions.DEFAULT);
        assertEquals(List.of("unsat"), run.verified());
        assertFalse(run.certificate().contains("rounded"));
    }

    @Test
    void anEndlessSearchEndsWithItsBudget() {
        Solver solver = new Solver();
        IntTerm a = solver.integer("a");
        IntTerm b = solver.integer("b");
        solver.add(a.gt(0)
                .and(b.gt(0))
                .and(a.pow(3).plus(b.pow(3)).eq(solver.integer("c").pow(3))));
        solver.setWorkLimit(20_000_000);
        assertInstanceOf(org.calcert.solver.api.Result.Unknown.class, solver.check());
    }
}
