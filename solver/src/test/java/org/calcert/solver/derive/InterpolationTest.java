package org.calcert.solver.derive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trees, long sequences and integers. The checker confirms each implication, and that the symbols are shared. */
class InterpolationTest {
    private static final int SEEDS = Integer.getInteger("derive.seeds", 18);

    private final Solver solver = new Solver();

    /** In the texts, @ stands for the number of a part and # for that of the one before. */
    private List<BoolTerm> chain(int length, String sort, String first, String middle, String last) {
        List<BoolTerm> parts = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            solver.load("(declare-const x@ S)(declare-const y@ S)(declare-const p@ Bool)"
                    .replace("@", "" + i)
                    .replace("S", sort));
            parts.add(solver.parseBool((i == 0 ? first : i < length - 1 ? middle : last)
                    .replace("@", "" + i)
                    .replace("#", "" + (i - 1))));
        }
        return parts;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            400; Real; (>= x0 0); (>= x@ (+ x# 1));                                     (< x# 398); x100 >= 100
            120; Real; (= x0 0);  (or (= x@ (+ x# 1)) (= x@ (+ x# 2)));                 (< x# 118); x100 >= 100
            120; Real; (>= x0 0); (or (< x# 0) (and p@ (>= x@ 1)) (and (not p@) (>= x@ 2))); (< x# 0); x100 >= 1
            120; Int;  (= x0 0);  (= x@ (+ x# (* 2 y@)));                               (= x# 7);   x100 % 2 == 0
            """)
    void aLongSequenceTakesWorkInProportion(
            int length, String sort, String first, String middle, String last, String hundredth) {
        List<BoolTerm> parts = chain(length, sort, first, middle, last);
        solver.setWorkLimit(30_000_000);
        assertEquals(hundredth, solver.interpolate(parts).verified().get(100).toInfix());
    }

    @Test
    void integerInterpolantsAreRounded() {
        List<BoolTerm> parts = chain(3, "Int", "(> (* 2 x0) 1)", "(> (* 3 x1) (* 3 x0))", "(< (* 2 x1) 4)");
        assertEquals(
                List.of("x0 >= 1", "x1 >= 2"),
                solver.interpolate(parts).verified().stream()
                        .map(BoolTerm::toInfix)
                        .toList());
    }

    @Test
    void randomTreesVerify() {
        List<List<Integer>> shapes = List.of(List.of(0, 1, 0, 3, 0), List.of(0, 1, 2, 1, 0), List.of(0, 0, 2, 2, 0));
        for (int seed = 0; seed < SEEDS; seed++) {
            Solver own = new Solver();
            own.load(RandomPresburger.declarations("abcdeijklm"));
            List<String> letters =
                    seed % 2 == 0 ? List.of("ab", "bc", "acd", "de", "bce") : List.of("ij", "jk", "ikl", "la", "jka");
            RandomPresburger random = new RandomPresburger(seed);
            List<BoolTerm> parts = new ArrayList<>(Collections.nCopies(letters.size(), BoolTerm.TRUE));
            for (int round = 0; own.check(parts) instanceof Result.Sat; round++) {
                int node = round % letters.size();
                BoolTerm more = parts.get(node).and(own.parseBool(random.formula(letters.get(node), round % 2)));
                parts.set(node, own.check(more) instanceof Result.Sat ? more : parts.get(node));
            }
            assertEquals(
                    4, own.interpolate(parts, shapes.get(seed % 3)).verified().size(), "seed " + seed);
        }
    }

    @Test
    void aNonlinearTreeIsLearned() {
        solver.load(RandomPresburger.declarations("abxy"));
        List<BoolTerm> parts = Stream.of("(= a (* x x))", "(= b (* y y))", "(< (* a b) 0)")
                .map(solver::parseBool)
                .toList();
        assertEquals(
                "[(>= a 0.0), (>= b 0.0)]",
                solver.interpolate(parts, List.of(0, 1, 0)).verified().toString());
        for (List<Integer> noTree : List.of(List.of(0, 0), List.of(0, 1, 1), List.of(0, 2, 0), List.of(-1, 1, 0))) {
            assertThrows(IllegalArgumentException.class, () -> solver.interpolate(parts, noTree));
        }
    }
}
