package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.resource;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Both readers turn any text into a result, never into a failure of their own. */
@PropertyDefaults(tries = 500, shrinking = ShrinkingMode.OFF)
class FuzzTest {
    private static final String SCRIPT = resource("version-1/steps.smt2");
    private static final String CERTIFICATE = resource("version-1/steps.smt2.json");
    private static final List<String> WORDS =
            List.of(("( ( ( ) ) ) () x y p 0 1. #b1 \" | ; \n \0 :named ! _ as let ite = / * - "
                            + "Real Bool Int assert push pop define-fun define-sort declare-fun declare-datatypes define-funs-rec "
                            + "check-sat-assuming set-option :global-declarations reset { } [ ] , : null true 1e9 -1 \\ \\u \"covering\" \"1/0\"")
                    .split(" "));

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int i = random.nextInt(4); i >= 0; i--) {
            int at = random.nextInt(damaged.length());
            int from = random.nextInt(text.length() - 30);
            String piece = random.nextInt(4) == 0
                    ? text.substring(from, from + random.nextInt(30))
                    : " " + WORDS.get(random.nextInt(WORDS.size())) + " ";
            damaged.replace(at, at + random.nextInt(4), random.nextInt(5) == 0 ? "" : piece);
        }
        return damaged.toString();
    }

    private static void survives(String script, String certificate) {
        Result result = Checker.check(script, certificate);
        assertFalse(result.message().contains("internal error"), result.message() + script + certificate);
        assertFalse(result.message().contains("\n"), result.message());
    }

    @Property(seed = "1")
    void damagedScripts(@ForAll long seed) {
        survives(damage(SCRIPT, new Random(seed)), CERTIFICATE);
    }

    @Property(seed = "2")
    void damagedCertificates(@ForAll long seed) {
        survives(SCRIPT, damage(CERTIFICATE, new Random(seed)));
    }

    @Property(seed = "3")
    void changedValues(@ForAll long seed) {
        survives(SCRIPT, Json.mutate(CERTIFICATE, new Random(seed)));
    }

    @Property(seed = "4", tries = 200)
    void commandsOfRandomWords(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder(DECLARE);
        for (int i = 0; i < 100; i++) {
            script.append('(')
                    .append(WORDS.get(random.nextInt(12) + WORDS.indexOf("assert")))
                    .append(soup(random, 3))
                    .append(')');
        }
        survives(script.toString(), new Proof().json());
    }

    /** Balanced, so that the commands are read and not only skipped. */
    private static String soup(Random random, int depth) {
        StringBuilder soup = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            String word = WORDS.get(random.nextInt(WORDS.indexOf("assert")));
            soup.append(' ')
                    .append(!"()\"|;".contains(word) ? word : depth == 0 ? "x" : "(" + soup(random, depth - 1) + ")");
        }
        return soup.toString();
    }
}
