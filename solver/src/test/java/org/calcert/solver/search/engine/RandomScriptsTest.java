package org.calcert.solver.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.fuzz.ChainScripts;
import org.calcert.solver.fuzz.Differential;
import org.calcert.solver.fuzz.Generators;
import org.calcert.solver.fuzz.RandomScripts;
import org.calcert.solver.fuzz.Techniques;
import org.calcert.solver.search.covering.Closure;
import org.junit.jupiter.api.Test;

class RandomScriptsTest {
    @Provide
    Arbitrary<String> scripts() {
        return Generators.scripts();
    }

    @Provide
    Arbitrary<String> problems() {
        return Generators.problems();
    }

    @Property(tries = 80, seed = "5")
    void generatedScriptsVerifyWithAndWithoutReuse(@ForAll("scripts") String script) {
        assertEquals(
                CertifiedRun.of(script, EngineOptions.DEFAULT, false, Long.MAX_VALUE)
                        .verified(),
                CertifiedRun.of(script, EngineOptions.DEFAULT).verified());
    }

    @Property(tries = 60, seed = "6")
    void coveringsAloneAgreeWithThePortfolio(@ForAll("problems") String script, @ForAll Closure closure) {
        assertEquals(
                CertifiedRun.of(script, EngineOptions.DEFAULT).verified(),
                CertifiedRun.of(script, new EngineOptions(closure, true, false, 1))
                        .verified());
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyAnswerVerifiesWithAndWithoutReuse(@ForAll @LongRange(max = 1_000_000) long seed) {
        String script = RandomScripts.any(seed);
        assertEquals(
                CertifiedRun.of(script, EngineOptions.DEFAULT, false, Long.MAX_VALUE)
                        .verified(),
                CertifiedRun.of(script, Differential.options(seed)).verified());
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void allModesAndOrdersAgree(@ForAll @LongRange(max = 1_000_000) long seed) {
        String script = RandomScripts.single(seed);
        List<String> expected = CertifiedRun.of(script, EngineOptions.DEFAULT).verified();
        Random random = new Random(seed);
        for (Closure closure : Closure.values()) {
            EngineOptions options = new EngineOptions(closure, true, true, 1);
            assertEquals(
                    expected,
                    CertifiedRun.of(shuffleDeclarations(script, random), options)
                            .verified());
        }
    }

    private static String shuffleDeclarations(String script, Random random) {
        List<String> lines = new ArrayList<>(script.lines().toList());
        int declarations =
                (int) script.lines().filter(line -> line.startsWith("(declare")).count();
        Collections.shuffle(lines.subList(1, 1 + declarations), random);
        return String.join("\n", lines);
    }

    @Property(tries = 40, seed = "3")
    void certificatesAreReproducible(@ForAll("scripts") String script) {
        assertEquals(
                CertifiedRun.of(script, EngineOptions.DEFAULT).certificate(),
                CertifiedRun.of(script, EngineOptions.DEFAULT).certificate());
    }

    @Property(tries = 16, seed = "4", shrinking = ShrinkingMode.OFF)
    void coveringsThatCiteTheirCellsVerify(@ForAll @LongRange(max = 1_000_000) long seed) {
        String script = ChainScripts.of(seed);
        EngineOptions options = new EngineOptions(Closure.values()[(int) (seed % 4)], true, true, 1);
        assertEquals(
                CertifiedRun.of(script, EngineOptions.DEFAULT).verified(),
                CertifiedRun.of(script, options).verified());
    }

    /** Joining the cases tries the negation of a side that is itself one of the cases. */
    @Test
    void eachTechniqueTakesACaseThatIsItsOwnSide() {
        String script = "(declare-const x Real)(assert (> (ite (< x 0) (+ (* 4 x) 0.5) x) 0))(check-sat)";
        List<Result> results = Techniques.checkEach(script);
        assertTrue(results.size() > 1, results::toString);
        results.forEach(result -> assertEquals(Status.VERIFIED, result.status()));
    }

    @Test
    void eachTechniqueAloneGivesVerifiedAnswers() {
        int findings = 0;
        for (long seed = 0; seed < 200; seed++) {
            String script = RandomScripts.single(seed);
            for (Result result : Techniques.checkEach(script)) {
                assertEquals(Status.VERIFIED, result.status(), result + "\n" + script);
                findings++;
            }
        }
        assertTrue(findings > 250, findings + " findings");
    }
}
