package org.calcert.solver.programs.cli;

import static org.calcert.solver.programs.cli.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.calcert.solver.programs.cli.Runs.Run;
import org.calcert.solver.search.portfolio.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing strategies, and their statistics. */
class StrategiesTest {
    private static final String REALS = "(declare-const x Real)(declare-const y Real)";
    private static final String ROOT = REALS + "(assert (= (* x x) 2))(assert (> (* x y) 1))(check-sat)";

    private static JsonObject statistics(Path folder, String script, String answer, String option, String list)
            throws IOException {
        Path file = folder.resolve("stats.json");
        assertEquals(new Run(0, answer + "\n", ""), run(script, option, list, "--stats", file));
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    private static long count(JsonObject statistics, String strategy, String key) {
        return statistics
                .getAsJsonObject("strategies")
                .getAsJsonObject(strategy)
                .get(key)
                .getAsLong();
    }

    @Test
    void anUnknownNameGetsTheList() {
        for (String list : new String[] {"magic", "coverings,", "coverings,Local"}) {
            Run run = run("", "--without", list);
            assertEquals(2, run.code());
            assertTrue(run.err().contains(String.join(", ", Registry.names())), run.err());
        }
    }

    @Test
    void theHelpAndTheManualListEveryStrategy() throws IOException {
        String help = run("", "--help").out();
        String manual = Files.readString(Path.of("../docs/techniques.md"));
        for (String name : Registry.names()) {
            assertTrue(help.contains("\n  " + name + " "), name);
            assertTrue(manual.contains("`" + name + "`"), name);
        }
    }

    @Test
    void aStrategyInsideAnotherIsCountedOnceAndUnderItsOwnName(@TempDir Path folder) throws IOException {
        JsonObject all = statistics(folder, ROOT, "sat", "--strategies", "coverings");
        assertEquals(Set.of("coverings"), all.getAsJsonObject("strategies").keySet());
        StringBuilder wide = new StringBuilder(REALS + "(assert (= (* x x) 2))");
        for (int i = 0; i < 20; i++) {
            wide.append("(declare-const z%d Real)(assert (> z%d x))".formatted(i, i));
        }
        all = statistics(folder, wide + "(check-sat)", "sat", "--strategies", "linearization,coverings");
        assertEquals(1, count(all, "linearization", "answers"));
        assertTrue(count(all, "coverings", "answers") > 0);
        assertTrue(count(all, "linearization", "work") + count(all, "coverings", "work")
                <= all.get("work").getAsLong());
    }

    @Test
    void whatIsLeftOutNeverRuns(@TempDir Path folder) throws IOException {
        JsonObject all = statistics(folder, ROOT, "sat", "--without", "coverings,simplex");
        assertFalse(all.getAsJsonObject("strategies").has("coverings"));
        assertFalse(all.getAsJsonObject("strategies").has("simplex"));
    }

    @Test
    void strategiesThatCannotDecideGiveUp(@TempDir Path folder) throws IOException {
        assertEquals(
                0, count(statistics(folder, ROOT, "unknown", "--strategies", "intervals"), "intervals", "answers"));
        String quantified = REALS + "(assert (forall ((z Real)) (> (* z z z z) (+ x (* z z z)))))(check-sat)";
        statistics(folder, quantified, "unknown", "--strategies", "intervals");
    }

    @Test
    void aFractionForAnIntIsNoAnswer() {
        String script =
                "(declare-const n Int)(declare-const x Real)(assert (< 0 x n 1))(assert (< (* x x) n))(check-sat)";
        Run run = run(script, "--strategies", "coverings");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().matches("(unknown|unsat)\n"), run.out());
    }
}
