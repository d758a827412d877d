package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.verified;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.calcert.checker.Verdict.Outcome;

/** No change to a certificate or its script makes a false answer pass, or the checker fail. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class MutationTest {
    private static final List<String> RULES =
            List.of("bounds", "coefficients", "discriminant", "leading", "overlap", "section", "strictness");

    private static String honest(String script) {
        return Search.certificate(script, Search.Cheat.NONE, 0);
    }

    private static Outcome truth(String script) {
        return verified(Checker.check(script, honest(script))).verdicts().get(0).outcome();
    }

    private static void neverFalse(Outcome truth, String script, String certificate) {
        Result result = Checker.check(script, certificate);
        assertFalse(result.message().contains("internal error"), result.message() + certificate);
        for (Verdict verdict : result.verdicts()) {
            assertNotEquals(
                    truth == Outcome.SAT ? Outcome.UNSAT : Outcome.SAT, verdict.outcome(), script + certificate);
        }
    }

    private static String problem(Outcome wanted, Random random) {
        return Stream.generate(() -> Problems.script(random))
                .filter(s -> truth(s) == wanted)
                .findFirst()
                .orElseThrow();
    }

    /** The search derives the duties apart from the checker, so this shows that the checker asks for no less. */
    static void assertEveryEntryIsNeeded(String script, String certificate) {
        JsonElement root = JsonParser.parseString(certificate);
        for (JsonElement container : Json.containers(root)) {
            if (container instanceof JsonObject covering && covering.get("projection") instanceof JsonArray entries) {
                for (int i = 0; i < entries.size(); i++) {
                    JsonElement entry = entries.remove(0);
                    if (!entry.toString().contains("constraint")) {
                        ends(Status.REJECTED, "the projection lacks", Checker.check(script, root.toString()));
                    }
                    entries.add(entry);
                }
            }
        }
    }

    @Property(tries = 30, seed = "1")
    void everyEntryOfAnHonestProofIsNeeded(@ForAll long seed) {
        String script = problem(Outcome.UNSAT, new Random(seed));
        assertEveryEntryIsNeeded(script, honest(script));
    }

    @Property(tries = 30, seed = "2")
    void aSearchThatCheatsRefutesNothingSatisfiable(@ForAll long seed) {
        Random random = new Random(seed);
        String script = problem(Outcome.SAT, random);
        for (String rule : RULES) {
            String forged = Search.certificate(script, new Search.Cheat(rule, random.nextBoolean()), seed);
            neverFalse(Outcome.SAT, script, forged);
            for (int i = 0; i < 10 && forged.contains("unsat"); i++) {
                neverFalse(Outcome.SAT, script, Json.mutate(forged, random));
            }
        }
    }

    @Property(tries = 30, seed = "3")
    void aNeighbourWithTheOtherAnswerIsNotVerified(@ForAll long seed, @ForAll boolean sat) {
        Random random = new Random(seed);
        String script = problem(sat ? Outcome.SAT : Outcome.UNSAT, random);
        String certificate = honest(script);
        for (int i = 0; i < 4; i++) {
            String neighbour = Problems.neighbour(script, random);
            Outcome truth = truth(neighbour);
            String together = Search.transplanted(script, neighbour);
            neverFalse(truth, neighbour, certificate);
            for (int j = 0; j < 8; j++) {
                neverFalse(truth, neighbour, j == 0 ? together : Json.mutate(together, random));
            }
        }
    }
}
