package org.calcert.solver.search.cdclt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.Generators;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceBoundsTest {
    /** Step # goes from s@ to s#. */
    private static String chain(int length, String step, String query) {
        StringBuilder script = new StringBuilder(Generators.DECLARATIONS + "(declare-const s0 Real)(assert (= s0 0))");
        for (int i = 1; i <= length; i++) {
            script.append(("(declare-const s# Real)(declare-const u# Real)(declare-const b# Bool)" + step)
                    .replace("#", "" + i)
                    .replace("@", "" + (i - 1)));
        }
        return script + "(assert " + query.replace("#", "" + length) + ")(check-sat)";
    }

    @ParameterizedTest
    @CsvSource({
        "(assert (= s# (+ s@ (abs u#)))), (< s# 0)",
        "(assert (= s# (ite b# (+ s@ 2) (+ s@ 1)))), (> s# 200)",
        "(assert (< u# 1))(assert (= s# (ite (> u# s@) u# s@))), (>= s# 1)",
        "(assert (= s# (+ s@ (ite (> u# 3) 3 u#)))), (> s# 300)"
    })
    void aPileOfChoicesIsRefutedWithoutItsCases(String step, String query) {
        CertifiedRun run = CertifiedRun.of(chain(100, step, query), EngineOptions.DEFAULT);
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(run.statistics().get(Statistics.Counter.CONFLICTS) < 5);
    }

    @Provide
    Arbitrary<String> chains() {
        Arbitrary<String> terms = Arbitraries.of("s@", "u#", "1", "(+ s@ 1)", "(- u#)", "(* 0.5 s@)", "(- s@ u#)", "x");
        Arbitrary<String> conditions = Arbitraries.oneOf(Generators.atoms(terms), Arbitraries.of("b#"));
        Arbitrary<String> comparisons = Arbitraries.of("<", "<=", ">", ">=", "=");
        Arbitrary<String> numbers = Arbitraries.of("0", "1", "(- 1)", "2", "13");
        return Combinators.combine(
                        Generators.call(Arbitraries.of("ite"), conditions, terms, terms),
                        Generators.call(comparisons, Arbitraries.of("u#", "x"), numbers),
                        Generators.call(comparisons, Arbitraries.of("s#"), numbers))
                .as((choice, bound, query) -> chain(13, "(assert " + bound + ")(assert (= s# " + choice + "))", query));
    }

    @Property(tries = 60, seed = "1")
    void theBoundsAreValid(@ForAll("chains") String script) {
        assertEquals(
                1, CertifiedRun.of(script, EngineOptions.DEFAULT).verified().size());
    }
}
